using FvWeld.Analytical.Sinks;
using FvWeld.Numerics;

namespace FvWeld.Analytical;

/// <summary>
/// The sources' rise less the surface's loss, in the flat body. Large requests are cut into pieces whose size does not depend on the
/// number of threads, so neither do the results.
/// </summary>
internal sealed record Evaluator(Superposition Model, SurfaceSink? Sink, int Threads, CancellationToken Cancellation)
{
    /// <summary>Enough to outweigh handing a piece to a thread, and few enough for the stack.</summary>
    private const int PointsAPiece = 512;

    /// <summary>A piece's puffs are released, and their factors along x worked out, once for all its rows.</summary>
    private const int ColumnsAPiece = 64, RowsAPiece = 2048;

    /// <summary>Where layers share no work, small pieces cost nothing and keep every thread busy.</summary>
    private const int UnsharedRowsAPiece = 128;

    /// <summary>Whether <see cref="FillRows"/> need give only three digits.</summary>
    public bool IsRough { get; init; }

    /// <summary>When the sources' heat that <see cref="FillRows"/> counts was given. The surface's loss is counted whole.</summary>
    public Period Given { get; init; } = Period.Always;

    private Pieces Pieces => new(Threads, Cancellation);

    public double At(double x, double y, double depth, double time) => At(x, y, depth, time, Period.Always);

    /// <summary>With only the sources' heat of a period, less the whole of the surface's loss.</summary>
    public double At(double x, double y, double depth, double time, Period given)
    {
        Cancellation.ThrowIfCancellationRequested();
        double rise = Model.At(x, y, depth, time, given);
        Sink?.Subtract(new(in x), [new(depth, [y])], time, new(ref rise), 1);
        return rise;
    }

    /// <summary>The rise at each point of the joint, plus <paramref name="initial"/>.</summary>
    public double[] AtPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, double time, double initial)
    {
        var values = GC.AllocateUninitializedArray<double>(x.Length);
        Pieces.ForPoints(x, y, z, PointsAPiece, (first, someX, someY, someZ) =>
        {
            var part = values.AsSpan(first, someX.Length);
            part.Fill(initial);
            AddPoints(someX, someY, someZ, time, part);
        });
        return values;
    }

    /// <summary>Sets <paramref name="values"/>, row after row, to the rise plus <paramref name="initial"/>.</summary>
    public void FillRows(double[] x, Layer[] layers, double time, double initial, double[] values)
    {
        bool shares = Model.SharesLayers || (Sink is not null && Model.Body.Wedge is null);
        int rows = layers.Length == 0 ? 1 : layers[0].Y.Length;
        int stack = Math.Max((shares ? RowsAPiece : UnsharedRowsAPiece) / rows, 1);
        int strips = Pieces.CountOf(x.Length, ColumnsAPiece);
        Pieces.ForEach(strips * Pieces.CountOf(layers.Length, stack), piece =>
        {
            int column = piece % strips * ColumnsAPiece, layer = piece / strips * stack;
            var someX = x.AsSpan(column, Math.Min(ColumnsAPiece, x.Length - column));
            var someLayers = layers.AsSpan(layer, Math.Min(stack, layers.Length - layer));
            var part = values.AsSpan(layer * rows * x.Length + column);
            for (int row = 0; row < someLayers.Length * rows; row++)
            {
                part.Slice(row * x.Length, someX.Length).Fill(initial);
            }

            Model.AddRows(someX, someLayers, time, Given, part, x.Length, IsRough);
            Sink?.Subtract(someX, someLayers, time, part, x.Length);
        });
    }

    private void AddPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, double time, Span<double> values)
    {
        Span<double> across = stackalloc double[PointsAPiece], depths = stackalloc double[PointsAPiece];
        for (int n = 0; n < x.Length; n++)
        {
            (across[n], depths[n]) = Model.Body.Locate(y[n], z[n]);
        }

        Model.AddPoints(x, across[..x.Length], depths[..x.Length], time, Period.Always, values);
        for (int n = 0; Sink is not null && n < x.Length; n++)
        {
            Sink.Subtract(x.Slice(n, 1), [new(depths[n], [across[n]])], time, values[n..], 1);
        }
    }
}
