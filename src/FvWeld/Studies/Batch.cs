using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace FvWeld.Studies;

/// <summary>Shares out whole welds among threads, one at a time, since their costs differ.</summary>
internal static class Batch
{
    /// <summary>
    /// Calls <paramref name="work"/> with 0 to <paramref name="count"/> − 1; the first exception stops it, and is thrown as it is.
    /// </summary>
    public static void Run(int count, int threads, Action<int> work, CancellationToken cancellation)
    {
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = Math.Max(threads, 1), CancellationToken = cancellation },
                work);
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }

    /// <summary>As <see cref="Run"/>, with the results in order.</summary>
    public static T[] Map<T>(int count, int threads, Func<int, T> work, CancellationToken cancellation)
    {
        var results = new T[count];
        Run(count, threads, n => results[n] = work(n), cancellation);
        return results;
    }
}
