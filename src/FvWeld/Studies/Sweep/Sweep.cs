using System.Collections.Concurrent;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>Solves many welds, but for those that a journal already holds.</summary>
internal sealed class Sweep
{
    /// <summary>The log keeps every step of the progress, so a long sweep reports no more than about this many.</summary>
    private const int MostReports = 1000;

    private readonly NamedSolver solver;

    /// <summary>Each weld's key in the journal; null if the weld is not valid.</summary>
    private readonly UInt128?[] keys;

    private readonly ConcurrentDictionary<int, WeldOutcome> refusals = new();

    public Sweep(VariedWelds welds, NamedSolver solver, ISweepJournal journal, int threads, CancellationToken cancellation)
    {
        (Welds, this.solver, Journal) = (welds, solver, journal);
        keys = new UInt128?[welds.Count];
        Batch.Run(welds.Count, threads, weld => keys[weld] = KeyIfValid(weld), cancellation);
        journal.Refresh();
        Reused = keys.Count(key => key is { } valid && journal.IsFinished(valid));
    }

    public VariedWelds Welds { get; }

    public string SolverName => solver.Name;

    public ISweepJournal Journal { get; }

    /// <summary>The first valid weld; the very first if none is valid.</summary>
    public int FirstValid => Math.Max(Array.FindIndex(keys, key => key is not null), 0);

    /// <summary>How many welds an earlier run had finished.</summary>
    public int Reused { get; }

    public static SolveProgress Step(int done, int all) =>
        new(Invariant($"{done} of {all} welds"), (double)done / Math.Max(all, 1), "finished");

    /// <summary>The valid welds that are not finished; of equal ones, the first.</summary>
    public int[] Pending() => [.. Enumerable.Range(0, keys.Length).Where(IsPending).DistinctBy(weld => keys[weld])];

    /// <summary>Solves the pending welds side by side, each on one thread.</summary>
    /// <returns>How many there were.</returns>
    public int Solve(int threads, IProgress<SolveProgress> progress, CancellationToken cancellation)
    {
        int[] pending = Pending();
        int weldsAReport = pending.Length / MostReports + 1;
        int done = 0;
        progress.Report(Step(0, pending.Length));
        Batch.Run(pending.Length, threads, n =>
        {
            SolveIntoJournal(pending[n], cancellation);
            int count = Interlocked.Increment(ref done);
            if (count % weldsAReport == 0)
            {
                progress.Report(Step(count, pending.Length));
            }
        }, cancellation);
        Journal.Refresh();
        return pending.Length;
    }

    public WeldOutcome Outcome(int weld) => refusals.GetValueOrDefault(weld)
        ?? Journal.Find(keys[weld]!.Value)
        ?? new(WeldOutcome.NotRun, "The weld has not been solved. Run the same command again.");

    private bool IsPending(int weld) => keys[weld] is { } key && !Journal.IsFinished(key);

    private void SolveIntoJournal(int index, CancellationToken cancellation)
    {
        // The key is taken afresh, in case a table that the case names has changed since the sweep began.
        var weld = Welds.Weld(index);
        var key = KeyOf(weld);
        Journal.Add(key, WeldOutcome.Of(() => weld, solver, cancellation));
    }

    private UInt128 KeyOf(WeldCase weld) => Journal.KeyOf(weld, solver.Name);

    private UInt128? KeyIfValid(int weld)
    {
        try
        {
            return KeyOf(Welds.Weld(weld));
        }
        catch (InvalidCaseException error)
        {
            refusals[weld] = WeldOutcome.Refused(error);
            return null;
        }
    }
}
