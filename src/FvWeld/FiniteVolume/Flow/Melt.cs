using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>What the temperature makes of the metal in the flow's box: how much of it is liquid, how hot, and how hard to move.</summary>
internal sealed class Melt(EnergyState energy, GridBox box, FlowState state, double mushyConstant)
{
    // Carman and Kozeny's drag is finite in the solid by this much.
    private const double LeastPermeability = 1e-3;

    // In W/m: a node this near to the solidus is as good as on it.
    private const double LeastExcess = 1e-3;

    // The potential above the solidus's, and that below it.
    private readonly Lines<float> excess = state.NewField<float>(), shortfall = state.NewField<float>();

    /// <summary>f.</summary>
    public Lines<float> Fraction { get; } = state.NewField<float>();

    /// <summary>T less the liquidus, K, wherever the metal is not solid.</summary>
    public Lines<float> Superheat { get; } = state.NewField<float>();

    /// <summary>The range of a grid in which metal is above the solidus, or null if none is.</summary>
    public static GridRange? RangeOf(EnergyState energy)
    {
        var (tops, stations, solidus) = (energy.Mesh.Tops, energy.Grid.X.Length, energy.Metal.Solidus);
        var range = new GridRange(stations, -1, tops.Length, -1, int.MaxValue);
        for (int j = 0; j < tops.Length; j++)
        {
            for (int node = tops[j].FirstNode; node <= tops[j].TopNode; node++)
            {
                var potential = energy.Potential[node];
                if (IsBelow(potential, solidus))
                {
                    continue;
                }

                int first = 0, last = stations - 1;
                while (first < last && potential[first] < solidus)
                {
                    first++;
                }

                while (first < last && potential[last] < solidus)
                {
                    last--;
                }

                range = new(
                    Math.Min(range.FirstStation, first), Math.Max(range.LastStation, last), Math.Min(range.FirstTop, j), j,
                    Math.Min(range.LowestLayer, tops[j].LowestLayer + node - tops[j].FirstNode));
            }
        }

        return range.LastTop < 0 ? null : range;
    }

    /// <summary>Follows the energy's state and the viscosity.</summary>
    public void Update()
    {
        state.ForNodes((_, node) => SetPhase(node));
        state.ForNodes((_, node) => SetDrag(node));
    }

    private static bool IsBelow(Line<double> potential, double level)
    {
        Wide<double> highest = double.MinValue;
        foreach (var i in potential.Packs)
        {
            highest = Max(highest, potential[i]);
        }

        return (highest < level).Everywhere;
    }

    // The conductivity is linear in f, so the potential is quadratic in it.
    private void SetPhase(int node)
    {
        var (table, metal) = (energy.Metal, energy.Metal.Material);
        var potential = box.Window(energy.Potential, node);
        var converted = excess[node].As<double>();
        foreach (var i in potential.Packs)
        {
            converted[i] = potential[i] - table.Solidus;
        }

        double solid = metal.Conductivity.At(metal.Solidus), liquid = metal.MeltConductivity;
        Wide<float> range = metal.Liquidus - metal.Solidus, mushy = table.Liquidus - table.Solidus, perLiquid = 1 / liquid;
        Line<float> above = excess[node], below = shortfall[node], fraction = Fraction[node], superheat = Superheat[node];
        Line<float> isLiquid = state.IsLiquid[node], length = state.Metrics.Length;
        foreach (var i in above.Packs)
        {
            var melted = Clamp(above[i], 0, mushy) / range;
            fraction[i] = 2 * melted / (solid + Sqrt(solid * solid + 2 * (liquid - solid) * melted));
            superheat[i] = (fraction[i] - 1) * range + Max(above[i] - mushy, 0) * perLiquid;
            below[i] = Max(-above[i], 0);
            isLiquid[i] = Where<float>(above[i] > 0 & length[i] > 0, 1, 0);
        }
    }

    // The liquid stops at the solidus, not at the solid node beyond it. Carried on to that node, its velocity would be negative in the
    // ratio of the two potentials, which is a drag. Without it the pool's wall would be first order, and jump from node to node.
    private void SetDrag(int node)
    {
        Line<float> drag = state.Drag[node], above = excess[node], fraction = Fraction[node], volume = state.Faces.Volume[node];
        Wide<float> viscosity = state.Viscosity, mushy = mushyConstant;
        drag.Clear();
        state.Conductances.Laplacian.AddDifferences(node, shortfall, drag);
        foreach (var i in drag.Packs)
        {
            Wide<float> liquid = fraction[i], solid = 1 - liquid;
            var byWall = viscosity * Max(drag[i], 0) / Max(above[i], LeastExcess);
            drag[i] = byWall + volume[i] * mushy * solid * solid / (liquid * liquid * liquid + LeastPermeability);
        }
    }
}
