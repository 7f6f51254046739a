using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>Moves u by a Newton step, and keeps H and dH/du in step with it.</summary>
internal sealed class StateUpdate(EnergyEquation equation)
{
    // A node's neighbours melt with it, so only about a third of its conductances resist a change.
    private const double Inertia = 3;

    // H(u) has a kink between two points whose slopes differ by this factor.
    private const double Kink = 1.5;

    // Of the search across a kink: its tolerance as a share of the solidus's potential, and enough bisections to reach that.
    private const double KinkTolerance = 1e-9;
    private const int MostKinkSteps = 40;
    private readonly EnergyState state = equation.State;

    /// <summary>δu.</summary>
    public Lines<float> Step { get; } = equation.State.NewField<float>();

    public void TakeStep() => state.ForColumns((_, column) => Advance(column, moved: true));

    public void Refresh() => state.ForColumns((_, column) => Advance(column, moved: false));

    // Where H is proportional to u before and after the step, a whole pack is done at once.
    private void Advance(Column column, bool moved)
    {
        var metal = state.Metal;
        Wide<double> proportionalBelow = metal.ProportionalBelow, solidSlope = metal.SolidSlope, stepShare = moved ? 1 : 0;
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Line<double> u = state.Potential[node], h = state.Enthalpy[node];
            ConvertedLine<double> step = Step[node].As<double>(), slope = state.EnthalpySlope[node].As<double>();
            foreach (var i in u.Packs)
            {
                var next = u[i] + stepShare * step[i];
                if ((u[i] < proportionalBelow & next < proportionalBelow).Everywhere)
                {
                    u[i] = next;
                    h[i] = solidSlope * next;
                    slope[i] = solidSlope;
                }
                else
                {
                    AdvanceEach(column, node, i, moved);
                }
            }
        }
    }

    private void AdvanceEach(Column column, int node, Pack<double> stations, bool moved)
    {
        var metal = state.Metal;
        Line<double> u = state.Potential[node], h = state.Enthalpy[node];
        Line<float> step = Step[node], slope = state.EnthalpySlope[node];
        for (nint i = stations.First; i < stations.End; i++)
        {
            double next = moved ? u[i] + step[i] : u[i], enthalpy = metal.Enthalpy(next, out double nextSlope);
            bool bends = nextSlope > Kink * slope[i] || slope[i] > Kink * nextSlope || (next < metal.Solidus) != (u[i] < metal.Solidus);
            if (moved && bends)
            {
                next = AcrossKink(u[i], next, h[i] + slope[i] * (next - u[i]), EnthalpyWeight(column, node, i));
                enthalpy = metal.Enthalpy(next, out nextSlope);
            }

            u[i] = next;
            h[i] = enthalpy;
            slope[i] = (float)nextSlope;
        }
    }

    // β: what a unit of enthalpy weighs in a node's balance beside a unit of potential.
    private double EnthalpyWeight(Column column, int node, nint i)
    {
        double carried = equation.Advection?.Fluxes.Rearward[node][i] ?? 0;
        double stored = equation.Storage is { } storage ? storage.Rate * storage.Mass(column, node, i) : 0;
        double conducted = equation.Conductances.SumInSection[node][i] + 2 * equation.Conductances.Forward[node][i];
        return Inertia * (carried + stored) / (conducted + Tiny);
    }

    // Where H(u) bends, Newton's step is kept in w = u + β H rather than in u: a node that starts to melt stops just past the
    // solidus, and one that freezes gives up its latent heat.
    private double AcrossKink(double from, double to, double predictedEnthalpy, double beta)
    {
        var metal = state.Metal;
        double target = to + beta * predictedEnthalpy;
        double excess = to + beta * metal.Enthalpy(to, out _) - target;
        var (low, high) = excess < 0 ? (to, to - excess) : to > from ? (from, to) : (to - excess, to);
        for (int step = 0; step < MostKinkSteps; step++)
        {
            excess = to + beta * metal.Enthalpy(to, out double slope) - target;
            if (Math.Abs(excess) < KinkTolerance * metal.Solidus)
            {
                break;
            }

            (low, high) = excess < 0 ? (to, high) : (low, to);
            to -= excess / (1 + beta * slope);
            to = to > low && to < high ? to : (low + high) / 2;
        }

        return to;
    }
}
