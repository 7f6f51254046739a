using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.FiniteVolume.Energy.RoughJacobian;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>The liquid's flow in a box, as the energy equation needs it.</summary>
/// <param name="Box">Where the box lies.</param>
/// <param name="Lines">Its memory.</param>
/// <param name="Faces">Its faces.</param>
/// <param name="Fluxes">The mass that crosses them relative to the work, kg/s.</param>
/// <param name="Inertia">Added to each node's own loss in the Jacobian alone, so that a step is shorter than Newton's, m.</param>
internal sealed record Currents(GridBox Box, GridLines Lines, Faces Faces, Lines<float>[] Fluxes, Lines<float> Inertia);

/// <summary>
/// The enthalpy that the liquid carries as it moves relative to the work. Mass that enters or leaves it has its node's enthalpy.
/// </summary>
internal sealed class Stirring(EnergyState state, Conductances conduction) : EnergyTerm
{
    private Stirred? stirred;

    // The fluxes change from step to step, so the Jacobian does too.
    public override bool IsLinear => false;

    /// <summary>The sum of the heat at the last evaluation: what the filler's mass brought into the liquid, W.</summary>
    public double Brought { get; private set; }

    /// <summary>The same for the last change.</summary>
    public double ChangeBrought { get; private set; }

    /// <summary>Takes the fluxes as they now are.</summary>
    public void Follow(Currents currents)
    {
        var carriage = (stirred = stirred?.Currents == currents ? stirred : new(currents)).Carriage;
        currents.Lines.ForColumns((_, column) => carriage.Set(column, currents.Fluxes, drift: 0));
    }

    public override void PrepareHeat() => Brought = stirred?.Carry(stirred.Enthalpy, stirred.Heat, (node, enthalpy) =>
    {
        var source = stirred.Box.Window(state.Enthalpy, node);
        foreach (var i in enthalpy.Packs)
        {
            enthalpy[i] = source[i];
        }
    }) ?? 0;

    public override void AddHeat(Column column, Lines<double> gain) => stirred?.Add(column, stirred.Heat, gain);

    public override void PrepareChange(Lines<float> potentialChange) =>
        ChangeBrought = stirred?.Carry(stirred.EnthalpyChange, stirred.HeatChange, (node, change) =>
        {
            Line<float> du = stirred.Box.Window(potentialChange, node), slope = stirred.Box.Window(state.EnthalpySlope, node);
            foreach (var i in change.Packs)
            {
                change[i] = slope[i] * du[i];
            }
        }) ?? 0;

    public override void AddChange(Column column, Change change, Lines<float> gain)
    {
        if (stirred?.Box.PartOf(column) is not { } part)
        {
            return;
        }

        stirred.Add(column, stirred.HeatChange, gain);
        for (int node = part.FirstNode; node <= part.TopNode; node++)
        {
            Line<float> heat = stirred.Box.Window(gain, node), du = stirred.Box.Window(change.Potential, node);
            var inertia = stirred.Currents.Inertia[node];
            foreach (var i in heat.Packs)
            {
                heat[i] -= inertia[i] * du[i];
            }
        }
    }

    public override void AddSlopes(Column column, RoughJacobian jacobian)
    {
        if (stirred?.Box.PartOf(column) is not { } part)
        {
            return;
        }

        var (box, faces) = (stirred.Box, stirred.Currents.Faces);
        var (own, upward, sideways) = jacobian.InColumn(column);
        for (int node = part.FirstNode; node <= part.TopNode; node++)
        {
            Line<float> held = box.Window(jacobian.Own, node), inertia = stirred.Currents.Inertia[node];
            foreach (var i in held.Packs)
            {
                held[i] += inertia[i];
            }

            AddSlopes(node, faces.Along, 1, conduction.Forward, jacobian.Own, box.Window(jacobian.FromAhead, node));
            AddSlopes(node, faces.Along, -1, conduction.Forward, jacobian.Own, box.Window(jacobian.FromBehind, node));
            AddSlopes(node, faces.Across, conduction.Sideways, own, sideways);
            AddSlopes(node, faces.Upward, conduction.Upward, own, upward);
        }
    }

    private void AddSlopes(int node, FaceFamily family, Lines<float> links, Lines<float> own, LinkPair pair)
    {
        var (box, none) = (stirred!.Box, stirred.Currents.Faces.None);
        if (family.Next[node] != none)
        {
            AddSlopes(node, family, 1, links, own, box.Window(pair.FromNext, node));
        }

        if (family.Previous[node] != none)
        {
            AddSlopes(node, family, -1, links, own, box.Window(pair.ToNext, family.Previous[node]));
        }
    }

    // Of the face after a node (side 1) or before it (−1). It is as central as diagonal dominance allows.
    private void AddSlopes(int node, FaceFamily family, int side, Lines<float> links, Lines<float> ownLoss, Line<float> fromOther)
    {
        var box = stirred!.Box;
        int other = side > 0 ? family.Next[node] : family.Previous[node], face = side > 0 ? node : other, shift = side * family.Shift;
        Line<float> flux = stirred.Currents.Fluxes[family.Index][face].Shifted(Math.Min(shift, 0));
        Line<float> link = box.Window(links, face).Shifted(Math.Min(shift, 0)), own = box.Window(ownLoss, node);
        Line<float> slope = box.Window(state.EnthalpySlope, node), otherSlope = box.Window(state.EnthalpySlope, other).Shifted(shift);
        foreach (var i in own.Packs)
        {
            Wide<float> outwards = side * flux[i], leaving = Max(outwards, 0), entering = leaving - outwards;
            var downwind = Downwind(leaving, otherSlope[i], link[i]) + Downwind(entering, slope[i], link[i]);
            fromOther[i] += (entering - downwind) * otherSlope[i];
            own[i] += (leaving - downwind) * slope[i];
        }
    }

    // The fields that live in the box.
    private sealed class Stirred(Currents currents)
    {
        public Currents Currents => currents;

        public GridBox Box => currents.Box;

        public Carriage Carriage { get; } = new(currents.Lines, currents.Faces);

        public Lines<double> Enthalpy { get; } = currents.Lines.NewField<double>();

        public Lines<double> Heat { get; } = currents.Lines.NewField<double>();

        public Lines<float> EnthalpyChange { get; } = currents.Lines.NewField<float>();

        public Lines<float> HeatChange { get; } = currents.Lines.NewField<float>();

        // Fills the values, then the heat that each node gains by them, and returns its sum.
        public double Carry<T>(Lines<T> values, Lines<T> heat, Action<int, Line<T>> fill)
            where T : unmanaged
        {
            currents.Lines.ForNodes((_, node) => fill(node, values[node]));
            return currents.Lines.SumOverNodes((_, node) =>
            {
                var gain = heat[node];
                gain.Clear();
                Carriage.Stencil.AddDifferences(node, values, gain);
                return gain.Total();
            });
        }

        public void Add<T>(Column column, Lines<T> heat, Lines<T> gain)
            where T : unmanaged
        {
            var part = Box.PartOf(column);
            for (int node = part?.FirstNode ?? 0; node <= part?.TopNode; node++)
            {
                Line<T> target = Box.Window(gain, node), source = heat[node];
                foreach (var i in source.Packs)
                {
                    target[i] += source[i];
                }
            }
        }
    }
}
