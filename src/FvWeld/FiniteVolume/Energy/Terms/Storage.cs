using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>−ρ V ∂H/∂t, with ∂H/∂t = <see cref="Rate"/> (H − <see cref="PastEnthalpy"/>).</summary>
internal sealed class Storage(EnergyState state, double density) : EnergyTerm
{
    /// <summary>1/s.</summary>
    public double Rate { get; set; }

    public Lines<double> PastEnthalpy { get; } = state.NewField<double>();

    /// <summary>Of one control volume, kg.</summary>
    public double Mass(Column column, int node, nint station) => density * new Volumes<double>(state.Metrics, column, node)[station];

    public override void AddHeat(Column column, Lines<double> gain)
    {
        Wide<double> densityRate = density * Rate;
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Line<double> heat = gain[node], enthalpy = state.Enthalpy[node], pastEnthalpy = PastEnthalpy[node];
            var volume = new Volumes<double>(state.Metrics, column, node);
            foreach (var i in heat.Packs)
            {
                heat[i] -= densityRate * volume[i] * (enthalpy[i] - pastEnthalpy[i]);
            }
        }
    }

    public override void AddChange(Column column, Change change, Lines<float> gain) => Add(column, -Rate, change.Enthalpy, gain);

    public override void AddSlopes(Column column, RoughJacobian jacobian) => Add(column, Rate, state.EnthalpySlope, jacobian.Own);

    // sums += rate × mass × values
    private void Add(Column column, double rate, Lines<float> values, Lines<float> sums)
    {
        Wide<float> densityRate = density * rate;
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Line<float> sum = sums[node], value = values[node];
            var volume = new Volumes<float>(state.Metrics, column, node);
            foreach (var i in sum.Packs)
            {
                sum[i] += densityRate * volume[i] * value[i];
            }
        }
    }
}
