using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;
using static System.Numerics.Vector;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The second-order backward difference in enthalpy, with variable steps. A step's error is judged by its distance from the parabola
/// through the three states before it. After a jump in the power the past is no guide, and it starts again with a backward Euler step.
/// </summary>
internal sealed unsafe class TimeStepper
{
    private readonly EnergyEquation energy;
    private readonly EnergySolver solver;
    private readonly Lines<double>[] potentials, enthalpies;
    private readonly double[] errorByRange = new double[EnergyEquation.Ranges], sizeByRange = new double[EnergyEquation.Ranges];

    // The accepted steps since the last start, newest first; and the state's weights in the present prediction and history.
    private readonly List<double> steps = [];
    private readonly double[] prediction = new double[3];
    private double tried, older, lost, lostBefore, absorbed, absorbedBefore;

    /// <summary>For an equation that has been fitted to its grid, and holds the first state.</summary>
    public TimeStepper(EnergyEquation energy)
    {
        this.energy = energy;
        solver = new(energy);
        solver.Refresh();
        Lines<double> Field(int _) => energy.Arena.Lines<double>(energy.Potential.Count);
        (potentials, enthalpies) = ([.. Enumerable.Range(0, 3).Select(Field)], [.. Enumerable.Range(0, 2).Select(Field)]);
        Store();
    }

    /// <summary>The last accepted state.</summary>
    public Lines<double> Accepted => potentials[0];

    /// <summary>The heat lost so far, J, integrated by the same formula as the enthalpy.</summary>
    public double Lost => lost;

    public double Absorbed => absorbed;

    public SolverWork Work => new(solver.NewtonSteps, solver.Cycles);

    public void Restart() => steps.Clear();

    /// <summary>
    /// Solves one step to a residual of <paramref name="tolerance"/> W. Returns its error as a share of the field, in the
    /// root mean square over the nodes; NaN while there is too little past to tell, and infinity if it did not converge.
    /// </summary>
    public double Try(double step, double tolerance, CancellationToken cancellation)
    {
        double ratio = steps.Count > 0 ? step / steps[0] : 0;
        (tried, older) = (step, ratio * ratio / (1 + 2 * ratio));
        energy.StorageRate = (1 + 2 * ratio) / (1 + ratio) / step;
        double[] past = [0, .. steps.Take(2).Select((_, n) => -steps.Take(n + 1).Sum())];
        for (int n = 0; n < prediction.Length; n++)
        {
            prediction[n] = n < past.Length
                ? past.Where((_, m) => m != n).Aggregate(1.0, (product, time) => product * (step - time) / (past[n] - time)) : 0;
        }

        energy.ForColumns((_, column) => Predict(column));
        solver.Refresh();
        if (!(solver.Solve(tolerance, 0, 20, cancellation) <= tolerance))
        {
            return double.PositiveInfinity;
        }

        Array.Clear(errorByRange);
        Array.Clear(sizeByRange);
        energy.ForColumns(Compare);

        // With equal steps the scheme's error is 2/11 of that distance.
        return steps.Count < 2 ? double.NaN : 2.0 / 11 * Math.Sqrt(errorByRange.Total() / (sizeByRange.Total() + 1e-300));
    }

    public void Accept()
    {
        (lostBefore, lost) = (lost, lost + older * (lost - lostBefore) + energy.SurfaceLoss / energy.StorageRate);
        (absorbedBefore, absorbed) =
            (absorbed, absorbed + older * (absorbed - absorbedBefore) + energy.ArcPower * energy.Arc.Total / energy.StorageRate);
        steps.Insert(0, tried);
        steps.RemoveRange(Math.Min(2, steps.Count), Math.Max(0, steps.Count - 2));
        Store();
    }

    /// <summary>The heat in the metal, J.</summary>
    public double Stored()
    {
        double heat = 0;
        foreach (var column in energy.Grid.Section.Columns)
        {
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                for (int i = 0; i < energy.Arena.Length; i++)
                {
                    heat += energy.MassPerLength(column, node) * energy.Metrics.Length[i] * energy.Enthalpy[node][i];
                }
            }
        }

        return heat;
    }

    private void Store()
    {
        (potentials[0], potentials[1], potentials[2]) = (potentials[2], potentials[0], potentials[1]);
        (enthalpies[0], enthalpies[1]) = (enthalpies[1], enthalpies[0]);
        energy.ForColumns((_, column) =>
        {
            energy.Potential.Span(column.FirstNode, column.Count).CopyTo(potentials[0].Span(column.FirstNode, column.Count));
            energy.Enthalpy.Span(column.FirstNode, column.Count).CopyTo(enthalpies[0].Span(column.FirstNode, column.Count));
        });
    }

    [MethodImpl(Simd.Inline)]
    private Vector<double> Predicted(nint n) =>
        prediction[0] * Load(potentials[0].Start + n) + prediction[1] * Load(potentials[1].Start + n)
            + prediction[2] * Load(potentials[2].Start + n);

    private void Predict(Column column)
    {
        nint stride = energy.Arena.Stride;
        for (nint n = column.FirstNode * stride; n < (column.TopNode + 1) * stride; n += Vector<double>.Count)
        {
            Predicted(n).Store(energy.Potential.Start + n);
            ((1 + older) * Load(enthalpies[0].Start + n) - older * Load(enthalpies[1].Start + n)).Store(energy.PastEnthalpy.Start + n);
        }
    }

    private void Compare(int range, Column column)
    {
        nint stride = energy.Arena.Stride;
        Vector<double> error = default, size = default;
        for (nint n = column.FirstNode * stride; n < (column.TopNode + 1) * stride; n += Vector<double>.Count)
        {
            Vector<double> u = Load(energy.Potential.Start + n), miss = u - Predicted(n);
            (error, size) = (error + miss * miss, size + u * u);
        }

        errorByRange[range] += Sum(error);
        sizeByRange[range] += Sum(size);
    }
}
