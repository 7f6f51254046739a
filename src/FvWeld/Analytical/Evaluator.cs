using System.Runtime.ExceptionServices;
using FvWeld.Analytical.Sinks;

namespace FvWeld.Analytical;

/// <summary>
/// The sources' rise less the surface's loss, in the flat body. Large requests are cut into pieces whose size does not depend on the
/// number of threads, so neither do the results.
/// </summary>
internal sealed record Evaluator(Superposition Model, SurfaceSink? Sink, int Threads, CancellationToken Cancellation)
{
    private const int PointsAPiece = 512, ColumnsAPiece = 64, RowsAPiece = 2048;

    /// <summary>Whether <see cref="FillRows"/> need give only three digits.</summary>
    public bool IsRough { get; init; }

    /// <summary>When the sources' heat that <see cref="FillRows"/> counts was given. The surface's loss is counted whole.</summary>
    public Period Given { get; init; } = Period.Always;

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
    public unsafe double[] AtPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, double time, double initial)
    {
        var values = GC.AllocateUninitializedArray<double>(x.Length);

        // A span cannot be shared among threads, and copying the points would add much to the time.
        fixed (double* pinnedX = x, pinnedY = y, pinnedZ = z)
        {
            double* allX = pinnedX, allY = pinnedY, allZ = pinnedZ;
            ForEach((values.Length + PointsAPiece - 1) / PointsAPiece, piece =>
            {
                int first = piece * PointsAPiece, count = Math.Min(PointsAPiece, values.Length - first);
                values.AsSpan(first, count).Fill(initial);
                AddPoints(new(allX + first, count), new(allY + first, count), new(allZ + first, count), time, values.AsSpan(first, count));
            });
        }

        return values;
    }

    /// <summary>Sets <paramref name="values"/>, row after row, to the rise plus <paramref name="initial"/>.</summary>
    public void FillRows(double[] x, Layer[] layers, double time, double initial, double[] values)
    {
        // Where layers share no work, small pieces cost nothing and keep every thread busy.
        bool shares = Model.SharesLayers || (Sink is not null && Model.Body.Wedge is null);
        int rows = layers.Length == 0 ? 1 : layers[0].Y.Length, stack = Math.Max((shares ? RowsAPiece : RowsAPiece / 16) / rows, 1);
        int strips = (x.Length + ColumnsAPiece - 1) / ColumnsAPiece;
        ForEach(strips * ((layers.Length + stack - 1) / stack), piece =>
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

    private void ForEach(int pieces, Action<int> work)
    {
        if (Threads > 1 && pieces > 1)
        {
            InParallel(pieces, work);
            return;
        }

        for (int piece = 0; piece < pieces; piece++)
        {
            Cancellation.ThrowIfCancellationRequested();
            work(piece);
        }
    }

    private void InParallel(int pieces, Action<int> work)
    {
        try
        {
            Parallel.For(0, pieces, new() { MaxDegreeOfParallelism = Threads, CancellationToken = Cancellation }, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
