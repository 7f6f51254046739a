using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace FvWeld.Numerics;

/// <summary>
/// Threads for loops that last microseconds, where the thread pool's hand-over would cost more than the work. Each thread starts
/// on its own share, which keeps its cache warm, then helps with the others', so a stalled thread holds nothing up.
/// </summary>
internal sealed class Workers : IDisposable
{
    private static readonly long SpinTicks = Stopwatch.Frequency / 2000;
    private readonly int threads;
    private readonly object gate = new();
    private Loop? current;
    private int sleepers;
    private volatile bool stopped;

    public Workers(int threads)
    {
        this.threads = Math.Clamp(threads, 1, 16);
        for (int share = 1; share < this.threads; share++)
        {
            int own = share;
            new Thread(() => Serve(own)) { IsBackground = true }.Start();
        }
    }

    /// <summary>
    /// Runs the items in any order. Callers fix the items without regard to the threads, so results never depend on them.
    /// </summary>
    public void For(int count, Action<int> body)
    {
        if (threads == 1 || count <= 1)
        {
            for (int item = 0; item < count; item++)
            {
                body(item);
            }

            return;
        }

        var loop = new Loop(count, threads, body);
        Interlocked.Exchange(ref current, loop);
        if (Volatile.Read(ref sleepers) > 0)
        {
            Wake();
        }

        loop.Run(0);
        loop.Await();
    }

    /// <summary>Cuts 0..count into a fixed number of ranges, and gives the body each one's index, start and end.</summary>
    public void ForRanges(int count, int ranges, Action<int, int, int> body) =>
        For(ranges, range => body(range, (int)((long)count * range / ranges), (int)((long)count * (range + 1) / ranges)));

    public void Dispose()
    {
        stopped = true;
        Wake();
    }

    private void Wake()
    {
        lock (gate)
        {
            Monitor.PulseAll(gate);
        }
    }

    private void Serve(int share)
    {
        Loop? served = null;
        long idleSince = Stopwatch.GetTimestamp();
        while (!stopped)
        {
            if (Volatile.Read(ref current) is { } loop && loop != served)
            {
                (served = loop).Run(share);
                idleSince = Stopwatch.GetTimestamp();
            }
            else if (Stopwatch.GetTimestamp() - idleSince < SpinTicks)
            {
                Thread.SpinWait(4);
            }
            else
            {
                lock (gate)
                {
                    Interlocked.Increment(ref sleepers);
                    while (!stopped && Volatile.Read(ref current) == served)
                    {
                        Monitor.Wait(gate);
                    }

                    Interlocked.Decrement(ref sleepers);
                }
            }
        }
    }

    private sealed class Loop(int count, int shares, Action<int> body)
    {
        private const int CacheLine = 16;
        private readonly int[] taken = new int[(shares + 1) * CacheLine];
        private int done;
        private ExceptionDispatchInfo? failure;

        public void Run(int own)
        {
            int finished = 0;
            for (int turn = 0; turn < shares; turn++)
            {
                int share = (own + turn) % shares, first = count * share / shares, end = count * (share + 1) / shares;
                for (int item; (item = first + Interlocked.Increment(ref taken[(share + 1) * CacheLine]) - 1) < end; finished++)
                {
                    try
                    {
                        body(item);
                    }
                    catch (Exception error)
                    {
                        failure = ExceptionDispatchInfo.Capture(error);
                    }
                }
            }

            Interlocked.Add(ref done, finished);
        }

        public void Await()
        {
            for (int spins = 0; Volatile.Read(ref done) < count; spins++)
            {
                if (spins < 1000)
                {
                    Thread.SpinWait(2);
                }
                else
                {
                    Thread.Yield();
                }
            }

            failure?.Throw();
        }
    }
}
