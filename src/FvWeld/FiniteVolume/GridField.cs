using FvWeld.Fields;
using FvWeld.FiniteVolume.Energy;
using FvWeld.FiniteVolume.Flow;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>A field known at the nodes of a grid.</summary>
internal abstract class GridField(WeldCase weld, MetalTable metal, NodalField potential) : TemperatureField(weld)
{
    public NodalField Potential => potential;

    public WeldGrid Grid => potential.Grid;

    internal override Box Extent { get; } = Bounds(potential.Grid);

    internal override double Detail { get; } = potential.Grid.Section.Strips.Least(strip => strip.Left.Y - strip.Right.Y);

    public override double SurfaceAt(double x, double y) => Section.Top.At(y) + potential.LiftAt(x, y);

    public override double FaceAt(double y) => SurfaceAt(Grid.X[0], y);

    /// <summary>Blocks over both halves, with a transient's peak potentials and cooling times, or a flow, if they are given.</summary>
    public static FieldBlock[] BlocksOf(
        MetalTable metal, NodalField potential, NodalField? peak = null, NodalField? coolingTime = null, FlowField? flow = null,
        bool hasOwnStations = false) =>
        Array.ConvertAll(potential.Grid.Section.Patches, patch =>
        {
            var grid = potential.Grid;
            Column[] columns = grid.IsHalf
                ? [.. patch.Columns[1..].Reverse().Select(column => column with { Y = -column.Y }), .. patch.Columns] : patch.Columns;
            double[] y = Array.ConvertAll(columns, column => column.Y);
            float[] values = Gather(potential, patch, columns);
            return new FieldBlock(grid.X, y, Heights(grid, patch, columns), Temperatures(metal, values), values)
            {
                IsTop = patch.IsTop,
                HasOwnStations = hasOwnStations,
                PeakTemperature = peak is null ? null : Temperatures(metal, Gather(peak, patch, columns)),
                CoolingTime = coolingTime is null ? null : Gather(coolingTime, patch, columns),
                Velocity = flow is null ? null : Velocities(flow, patch, columns),
                Pressure = flow is null ? null : Gather(flow.Pressure, patch, columns),
            };
        });

    internal override double PotentialAt(double x, double y, double z) => potential.TrackAt(y, z).At(x);

    internal override double PotentialOf(double temperature) => metal.PotentialOf(temperature);

    internal override double TemperatureOf(double potential) => metal.Temperature(potential);

    private protected FieldBlock[] BlocksWith(NodalField peak, NodalField coolingTime) =>
        BlocksOf(metal, potential.AtStationsOf(peak.Grid), peak, coolingTime);

    private static Box Bounds(WeldGrid grid)
    {
        var mesh = grid.Section;
        double left = mesh.Tops[^1].Y, top = mesh.Tops.Greatest(column => mesh.Z[column.TopNode]) + grid.Lifts.Greatest();
        return new(
            grid.X[0], grid.X[^1], grid.IsHalf ? -left : mesh.Tops[0].Y, left, mesh.Columns.Least(column => mesh.Z[column.FirstNode]), top);
    }

    private static float[] Gather(NodalField field, Patch patch, Column[] columns)
    {
        int stations = field.Grid.X.Length;
        float[] values = GC.AllocateUninitializedArray<float>(stations * columns.Length * patch.Layers);
        for (int line = 0; line < columns.Length * patch.Layers; line++)
        {
            field.Line(columns[line % columns.Length].Node(patch.LowestLayer + line / columns.Length))
                .CopyTo(values.AsSpan(line * stations));
        }

        return values;
    }

    private static float[] Velocities(FlowField flow, Patch patch, Column[] columns)
    {
        var grid = flow.Pressure.Grid;
        float[][] parts = Array.ConvertAll(flow.Velocity, part => Gather(part, patch, columns));
        float[] velocities = GC.AllocateUninitializedArray<float>(3 * parts[0].Length);
        for (int n = 0; n < parts[0].Length; n++)
        {
            bool mirrored = grid.IsHalf && columns[n / grid.X.Length % columns.Length].Y < 0;
            (velocities[3 * n], velocities[3 * n + 1], velocities[3 * n + 2]) = (parts[0][n], mirrored ? -parts[1][n] : parts[1][n], parts[2][n]);
        }

        return velocities;
    }

    private static float[] Heights(WeldGrid grid, Patch patch, Column[] columns)
    {
        int stations = grid.X.Length;
        float[] z = GC.AllocateUninitializedArray<float>(stations * columns.Length * patch.Layers);
        for (int line = 0; line < columns.Length * patch.Layers; line++)
        {
            var column = columns[line % columns.Length];
            int node = column.Node(patch.LowestLayer + line / columns.Length);
            double rest = grid.Section.Z[node], follow = grid.Section.Follow[node];
            var lift = grid.Lift(column);
            for (int i = 0; i < lift.Length; i++)
            {
                z[line * stations + i] = (float)(rest + follow * lift[i]);
            }
        }

        return z;
    }

    private static float[] Temperatures(MetalTable metal, float[] potentials)
    {
        float[] temperatures = GC.AllocateUninitializedArray<float>(potentials.Length);
        for (int n = 0; n < potentials.Length; n++)
        {
            temperatures[n] = (float)metal.Temperature(potentials[n], out _);
        }

        return temperatures;
    }
}
