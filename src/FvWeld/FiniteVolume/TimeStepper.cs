using System.Runtime.CompilerServices;
using FvWeld.FiniteVolume.Energy;
using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The second-order backward difference in enthalpy, with variable steps. A step's error is judged by its distance from the parabola
/// through the three states before it. After a jump in the power the past is no guide, and it starts again with a backward Euler step.
/// </summary>
internal sealed class TimeStepper
{
    // With equal steps the scheme's error is this share of the distance from the parabola.
    private const double ErrorShare = 2.0 / 11;

    // A step that needs more is better taken again, shorter.
    private const int MostNewtonSteps = 20;
    private readonly EnergyEquation energy;
    private readonly EnergyState state;
    private readonly Storage storage;
    private readonly EnergySolver solver;
    private readonly Lines<double>[] potentials, enthalpies;
    private readonly Line<float> weights;
    private readonly double[] errorByRange = new double[EnergyState.Ranges], sizeByRange = new double[EnergyState.Ranges];

    // The accepted steps since the last start, newest first; and the state's weights in the present prediction and history.
    private readonly List<double> steps = [];
    private readonly double[] prediction = new double[3];
    private double tried, older, lost, lostBefore, absorbed, absorbedBefore;
    private SolverWork earlierWork = new(0, 0);

    /// <summary>
    /// For a transient equation that has been fitted to its grid, and holds the first state. In a step's error, each station counts
    /// <paramref name="weight"/> times; by default once.
    /// </summary>
    public TimeStepper(EnergyEquation energy, Func<int, double>? weight = null)
    {
        (this.energy, state, storage) = (energy, energy.State, energy.Storage!);
        weights = state.Arena.Line(weight ?? (_ => 1));
        solver = new(energy);
        solver.Refresh();
        Lines<double> Field(int _) => state.NewField<double>();
        (potentials, enthalpies) = ([.. Enumerable.Range(0, 3).Select(Field)], [.. Enumerable.Range(0, 2).Select(Field)]);
        Store();
    }

    /// <summary>Of the last accepted state.</summary>
    public Lines<double> AcceptedEnthalpy => enthalpies[0];

    /// <summary>The heat lost so far, J, integrated by the same formula as the enthalpy.</summary>
    public double Lost => lost;

    public double Absorbed => absorbed;

    public SolverWork Work => new(earlierWork.NewtonSteps + solver.NewtonSteps, earlierWork.Cycles + solver.Cycles);

    public void Restart() => steps.Clear();

    /// <summary>A stepper that goes on from the accepted states, with all of their heat, for an equation on other stations.</summary>
    public TimeStepper ContinuedOn(EnergyEquation other, Func<int, double> weight)
    {
        var next = new TimeStepper(other, weight) { earlierWork = Work };
        (next.lost, next.lostBefore, next.absorbed, next.absorbedBefore) = (lost, lostBefore, absorbed, absorbedBefore);
        next.steps.AddRange(steps);
        var transfer = new StationTransfer(state.Grid, other.State.Grid);
        Lines<double>[] sources = [.. potentials, .. enthalpies], targets = [.. next.potentials, .. next.enthalpies];
        state.ForNodes((_, node) =>
        {
            for (int n = 0; n < sources.Length; n++)
            {
                transfer.Carry(sources[n][node], targets[n][node]);
            }
        });
        return next;
    }

    /// <summary>
    /// Solves one step to a residual of <paramref name="tolerance"/> W. Returns its error as a share of the field, in the
    /// root mean square over the nodes; NaN while there is too little past to tell, and infinity if it did not converge.
    /// </summary>
    public double Try(double step, double tolerance, CancellationToken cancellation)
    {
        double ratio = steps.Count > 0 ? step / steps[0] : 0;
        (tried, older) = (step, ratio * ratio / (1 + 2 * ratio));
        storage.Rate = (1 + 2 * ratio) / (1 + ratio) / step;
        double[] past = [0, .. steps.Take(2).Select((_, n) => -steps.Take(n + 1).Sum())];
        for (int n = 0; n < prediction.Length; n++)
        {
            prediction[n] = n < past.Length
                ? past.Where((_, m) => m != n).Aggregate(1.0, (product, time) => product * (step - time) / (past[n] - time)) : 0;
        }

        state.ForColumns((_, column) => Predict(column));
        solver.Refresh();
        if (!(solver.Solve(new(tolerance, Reduction: 0, MostNewtonSteps), cancellation) <= tolerance))
        {
            return double.PositiveInfinity;
        }

        Array.Clear(errorByRange);
        Array.Clear(sizeByRange);
        state.ForColumns(Compare);
        return steps.Count < 2 ? double.NaN : ErrorShare * Math.Sqrt(errorByRange.Total() / (sizeByRange.Total() + 1e-300));
    }

    public void Accept()
    {
        (lostBefore, lost) = (lost, lost + older * (lost - lostBefore) + energy.Loss / storage.Rate);
        (absorbedBefore, absorbed) =
            (absorbed, absorbed + older * (absorbed - absorbedBefore) + energy.Arc.Power * energy.Arc.Total / storage.Rate);
        steps.Insert(0, tried);
        steps.RemoveRange(Math.Min(2, steps.Count), Math.Max(0, steps.Count - 2));
        Store();
    }

    /// <summary>The heat in the metal, J.</summary>
    public double Stored()
    {
        double heat = 0;
        foreach (var column in state.Mesh.Columns)
        {
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                for (int i = 0; i < state.Grid.X.Length; i++)
                {
                    heat += storage.Mass(column, node, i) * state.Enthalpy[node][i];
                }
            }
        }

        return heat;
    }

    private void Store()
    {
        (potentials[0], potentials[1], potentials[2]) = (potentials[2], potentials[0], potentials[1]);
        (enthalpies[0], enthalpies[1]) = (enthalpies[1], enthalpies[0]);
        state.ForColumns((_, column) =>
        {
            state.Potential.Of(column).CopyTo(potentials[0].Of(column));
            state.Enthalpy.Of(column).CopyTo(enthalpies[0].Of(column));
        });
    }

    private void Predict(Column column)
    {
        Line<double> u = state.Potential.Of(column).Joined, pastEnthalpy = storage.PastEnthalpy.Of(column).Joined;
        Line<double> lastEnthalpy = enthalpies[0].Of(column).Joined, olderEnthalpy = enthalpies[1].Of(column).Joined;
        var predicted = new Prediction(this, column.Nodes);
        Wide<double> olderWeight = older;
        foreach (var i in u.Packs)
        {
            u[i] = predicted[i];
            pastEnthalpy[i] = (1 + olderWeight) * lastEnthalpy[i] - olderWeight * olderEnthalpy[i];
        }
    }

    private void Compare(int range, Column column)
    {
        var weight = weights.As<double>();
        Wide<double> error = 0, size = 0;
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            var u = state.Potential[node];
            var predicted = new Prediction(this, node);
            foreach (var i in u.Packs)
            {
                var miss = u[i] - predicted[i];
                error += weight[i] * miss * miss;
                size += weight[i] * u[i] * u[i];
            }
        }

        errorByRange[range] += Sum(error);
        sizeByRange[range] += Sum(size);
    }

    // The parabola through some nodes' last three states, at the end of the step.
    private readonly struct Prediction(TimeStepper stepper, Run nodes)
    {
        private readonly Line<double> last = stepper.potentials[0][nodes];
        private readonly Line<double> older = stepper.potentials[1][nodes], oldest = stepper.potentials[2][nodes];
        private readonly double[] weights = stepper.prediction;

        public Wide<double> this[Pack<double> i]
        {
            [MethodImpl(Jit.Inline)]
            get => weights[0] * last[i] + weights[1] * older[i] + weights[2] * oldest[i];
        }
    }
}
