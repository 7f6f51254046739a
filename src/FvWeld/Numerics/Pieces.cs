using System.Runtime.ExceptionServices;

namespace FvWeld.Numerics;

/// <summary>Shares out independent pieces of work among threads. The first exception stops it, and is thrown as it is.</summary>
internal readonly record struct Pieces(int Threads, CancellationToken Cancellation)
{
    /// <summary>Work on some consecutive points, from the one with the index <paramref name="first"/>.</summary>
    public delegate void PointWork(int first, ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z);

    /// <summary>How many pieces of a size it takes to hold some items.</summary>
    public static int CountOf(int items, int size) => (items + size - 1) / size;

    /// <summary>Cuts points, whose three spans are equally long, into pieces of a size.</summary>
    public unsafe void ForPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, int size, PointWork work)
    {
        // A span cannot be shared among threads, and copying the points would add much to the time.
        int all = x.Length;
        fixed (double* pinnedX = x, pinnedY = y[..all], pinnedZ = z[..all])
        {
            double* allX = pinnedX, allY = pinnedY, allZ = pinnedZ;
            ForEach(CountOf(all, size), piece =>
            {
                int first = piece * size, count = Math.Min(size, all - first);
                work(first, new(allX + first, count), new(allY + first, count), new(allZ + first, count));
            });
        }
    }

    /// <summary>Cuts some items into pieces of a size, and gives each its first item and the one after its last.</summary>
    public void ForEachOf(int items, int size, Action<int, int> work) =>
        ForEach(CountOf(items, size), piece => work(piece * size, Math.Min((piece + 1) * size, items)));

    public void ForEach(int pieces, Action<int> work)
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
