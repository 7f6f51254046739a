using System.Numerics;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;
using static System.Numerics.Vector;

namespace FvWeld.FiniteVolume;

/// <summary>
/// ∇²u + ρ v ∂H/∂x + S = ρ ∂H/∂t over each control volume: the heat that it gains, in W, and that gain's derivative. A quasi-steady
/// weld has the second term and a transient one the last. The residual is in double precision, its derivative in single.
/// </summary>
internal sealed unsafe class EnergyEquation : IDisposable
{
    /// <summary>Runs of columns for the threads; fixed, so that sums do not depend on them.</summary>
    public const int Ranges = 16;

    private readonly Lines<double> gainScratch;
    private readonly Lines<float> enthalpyScratch;
    private readonly int tallest;
    private readonly double density;
    private readonly double[] imbalanceByRange = new double[Ranges], lossByRange = new double[Ranges];

    public EnergyEquation(WeldCase weld, WeldGrid grid, MetalTable metal, Workers workers)
    {
        (Grid, Metal, Workers, density) = (grid, metal, workers, weld.Material.Density);
        int nodes = grid.Section.Nodes;
        Arena = new(grid.X.Length);
        Metrics = new(Arena, grid);
        if (weld.Joint.ContactConductance is { } conductance && weld.Joint.Section() is { FayingFace: { } face } joint
            && face.End != face.Root && !grid.IsHalf)
        {
            Contact = new(Arena, Metrics, joint, conductance, weld.Material.MeanSolid(weld.Process.InitialTemperature).Conductivity);
        }

        Conduction = new(Arena, Metrics, Contact, deforms: weld.Wire is not null);
        double massSpeed = density * weld.Process.TravelSpeed;
        Advection = weld.Path is null ? new(Arena, Metrics, new(Arena, Metrics, massSpeed), 1 / (massSpeed * metal.SolidSlope)) : null;
        Losses = new(Arena, Metrics, metal, weld);
        (Arc, Droplets) = (new(Arena, nodes), new(Arena, nodes));
        (Potential, Enthalpy, EnthalpySlope, Residual) =
            (Arena.Lines<double>(nodes), Arena.Lines<double>(nodes), Arena.Lines<float>(nodes), Arena.Lines<float>(nodes));
        PastEnthalpy = weld.Path is null ? default : Arena.Lines<double>(nodes);
        tallest = grid.Section.Patches[0].Layers + 1;
        (gainScratch, enthalpyScratch) = (Arena.Lines<double>(Ranges * tallest), Arena.Lines<float>(Ranges * tallest));
    }

    public WeldGrid Grid { get; }

    public MetalTable Metal { get; }

    public Workers Workers { get; }

    public Arena Arena { get; }

    public GridMetrics Metrics { get; }

    public Conduction Conduction { get; }

    public FayingContact? Contact { get; }

    public Advection? Advection { get; }

    public SurfaceLosses Losses { get; }

    public HeatInput Arc { get; }

    public HeatInput Droplets { get; }

    /// <summary>What multiplies <see cref="Arc"/>'s shares, W.</summary>
    public double ArcPower { get; set; }

    /// <summary>The filler's heat on this grid, W. The droplets' cylinder gets what does not enter with the rising surface.</summary>
    public double FillerPower { get; set; }

    /// <summary>∂H/∂t = StorageRate (H − <see cref="PastEnthalpy"/>).</summary>
    public double StorageRate { get; set; }

    public Lines<double> PastEnthalpy { get; }

    /// <summary>The unknown, u.</summary>
    public Lines<double> Potential { get; }

    /// <summary>H(u); whoever changes u keeps it, and its slope, in step.</summary>
    public Lines<double> Enthalpy { get; }

    public Lines<float> EnthalpySlope { get; }

    public Lines<float> Residual { get; }

    /// <summary>At the last evaluation, W.</summary>
    public double SurfaceLoss { get; private set; }

    /// <summary>The sum of all the moves that the equation has been fitted to, m.</summary>
    public double Drift { get; private set; }

    /// <summary>Fits the coefficients to a surface, or a fused face, that has moved by <paramref name="moved"/> at the most.</summary>
    public void Regrid(double moved = 0)
    {
        Drift += moved;
        Metrics.Update();
        Conduction.Update(Workers);
        Advection?.Fluxes.Update(Workers);
        Losses.UpdateAreas(Workers);
    }

    /// <summary>Runs a body on every column, with the index of its range.</summary>
    public void ForColumns(Action<int, Column> body) =>
        Workers.ForRanges(Grid.Section.Columns.Length, Ranges, (range, first, end) =>
        {
            for (int c = first; c < end; c++)
            {
                body(range, Grid.Section.Columns[c]);
            }
        });

    /// <summary>Fills <see cref="Residual"/>, and returns the sum of its magnitudes.</summary>
    public double Evaluate()
    {
        Array.Clear(imbalanceByRange);
        Array.Clear(lossByRange);
        double cylinder = FillerPower > 0 ? (FillerPower - SurfaceInflow(null)) / Droplets.Total : 0;
        ForColumns((range, column) => Evaluate(range, column, cylinder));
        SurfaceLoss = lossByRange.Total();
        return imbalanceByRange.Total();
    }

    /// <summary>What each node loses when u changes by <paramref name="change"/>: minus the residual's derivative.</summary>
    public void Derivative(Lines<float> change, Lines<float> loss)
    {
        double cylinder = FillerPower > 0 ? -SurfaceInflow(change.Start) / Droplets.Total : 0;
        ForColumns((range, column) => Derivative(range, column, change, loss, (float)cylinder));
    }

    /// <summary>The mass of a node's control volume for each unit of length along x, on a fixed grid.</summary>
    public double MassPerLength(Column column, int node) => density * column.Width * SectionMesh.HalfSpan(Grid.Section.Z, column, node);

    /// <summary>The potential without its lines' padding, in memory that outlives the solve.</summary>
    public NodalField Snapshot()
    {
        float[] values = GC.AllocateUninitializedArray<float>(Potential.Count * Arena.Length);
        ForColumns((_, column) =>
        {
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                double* source = Potential[node];
                var target = values.AsSpan(node * Arena.Length, Arena.Length);
                for (int i = 0; i < target.Length; i++)
                {
                    target[i] = (float)source[i];
                }
            }
        });
        return new(Grid, values);
    }

    public void Dispose() => Arena.Dispose();

    // The enthalpy that enters with the surface, or the change in it.
    private double SurfaceInflow(float* change)
    {
        var outflow = Vector<double>.Zero;
        foreach (var column in Grid.Section.Tops)
        {
            int p = column.TopNode;
            float* flux = Advection!.Fluxes.Upward[p];
            for (nint i = 0, count = Metrics.IsLifted(column) ? Arena.Stride : 0; i < count; i += Vector<double>.Count)
            {
                outflow += Simd.Coefficients<double>(flux + i) * (change is null
                    ? Load(Enthalpy[p] + i)
                    : Simd.Coefficients<double>(EnthalpySlope[p] + i) * Simd.Coefficients<double>(change + p * Arena.Stride + i));
            }
        }

        return -Sum(outflow);
    }

    private void Evaluate(int range, Column column, double cylinder)
    {
        int stride = Arena.Stride, count = column.Count * stride;
        double* gain = gainScratch[range * tallest];
        new Span<double>(gain, count).Clear();
        for (int k = 0, p = column.FirstNode; k < column.Count; k++, p++)
        {
            double* sum = gain + k * stride;
            Conduction.Operator.AddDifferences(p, Potential.Start, sum);
            double stored = StorageRate * MassPerLength(column, p);
            for (nint i = 0; stored > 0 && i < stride; i += Vector<double>.Count)
            {
                var warming = Load(Enthalpy[p] + i) - Load(PastEnthalpy[p] + i);
                (Load(sum + i) - stored * Simd.Coefficients<double>(Metrics.Length + i) * warming).Store(sum + i);
            }
        }

        Advection?.Add(column, Enthalpy[column.FirstNode], gain);
        Arc.AddTo(column, ArcPower, gain);
        Droplets.AddTo(column, cylinder, gain);
        lossByRange[range] += Losses.Subtract(column, Potential, gain);

        var magnitude = Vector<float>.Zero;
        float* residual = Residual[column.FirstNode];
        for (nint n = 0; n < count; n += Vector<float>.Count)
        {
            var narrowed = Narrow(Load(gain + n), Load(gain + n + Vector<double>.Count));
            narrowed.Store(residual + n);
            magnitude += Abs(narrowed);
        }

        imbalanceByRange[range] += Sum(magnitude);
    }

    private void Derivative(int range, Column column, Lines<float> change, Lines<float> loss, float cylinder)
    {
        int stride = Arena.Stride, count = column.Count * stride;
        float* gain = loss[column.FirstNode], enthalpy = enthalpyScratch[range * tallest];
        for (int k = 0, p = column.FirstNode; k < column.Count; k++, p++)
        {
            float* sum = gain + k * stride, own = change[p], slope = EnthalpySlope[p];
            float* lossSlope = Losses.Slope(column, k > 0);
            float stored = (float)(StorageRate * MassPerLength(column, p)), exposed = k == 0 || p == column.TopNode ? 1 : 0;
            for (nint i = 0; i < stride; i += Vector<float>.Count)
            {
                var heat = Load(slope + i) * Load(own + i);
                heat.Store(enthalpy + k * stride + i);
                (-stored * Load(Metrics.Length + i) * heat - exposed * Load(lossSlope + i) * Load(own + i)).Store(sum + i);
            }

            Conduction.Operator.AddDifferences(p, change.Start, sum);
        }

        Advection?.Add(column, enthalpy, gain);
        Droplets.AddTo(column, cylinder, gain);
        for (nint n = 0; n < count; n += Vector<float>.Count)
        {
            (-Load(gain + n)).Store(gain + n);
        }
    }
}
