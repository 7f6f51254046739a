using System.Collections.Concurrent;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.IO.Sweeps;

/// <summary>A plan's welds, and which of them the journal already holds.</summary>
internal sealed class Sweep
{
    private readonly UInt128?[] keys;
    private readonly ConcurrentDictionary<int, WeldOutcome> refusals = new();

    /// <exception cref="InvalidCaseException">No weld of the plan is valid.</exception>
    public Sweep(SweepPlan plan, NamedSolver solver, SweepJournal journal, int threads, CancellationToken cancellation)
    {
        (Plan, Solver, Journal) = (plan, solver, journal);
        keys = new UInt128?[plan.Count];
        Batch.Run(plan.Count, threads, weld => keys[weld] = KeyOf(weld), cancellation);
        int firstValid = Math.Max(Array.FindIndex(keys, key => key is not null), 0);
        First = plan.Weld(firstValid);
        journal.Refresh();
        Reused = keys.Count(key => key is { } valid && journal.IsFinished(valid));
    }

    public SweepPlan Plan { get; }

    public NamedSolver Solver { get; }

    public SweepJournal Journal { get; }

    /// <summary>The first valid weld.</summary>
    public LoadedCase First { get; }

    /// <summary>How many welds an earlier run had finished.</summary>
    public int Reused { get; }

    /// <summary>The valid welds that are not finished; of equal ones, the first.</summary>
    public int[] Pending() =>
        [.. Enumerable.Range(0, keys.Length).Where(weld => keys[weld] is { } key && !Journal.IsFinished(key)).DistinctBy(weld => keys[weld])];

    /// <summary>Solves the pending welds side by side, each on one thread.</summary>
    /// <returns>How many there were.</returns>
    public int Solve(int threads, IProgress<SolveProgress> progress, CancellationToken cancellation)
    {
        int[] pending = Pending();
        int done = 0;
        progress.Report(Step(0, pending.Length));
        Batch.Run(pending.Length, threads, n =>
        {
            // The key is taken afresh, in case a table that the case names has changed since the plan was read.
            var weld = Plan.Weld(pending[n]).Case;
            Journal.Add(KeyOf(weld), WeldOutcome.Of(() => Solver.Solve(weld, new() { Threads = 1 }, cancellation)));
            int count = Interlocked.Increment(ref done);

            // The log keeps every step, so a long sweep reports a thousand of them.
            if (count % (pending.Length / 1000 + 1) == 0)
            {
                progress.Report(Step(count, pending.Length));
            }
        }, cancellation);
        Journal.Refresh();
        return pending.Length;
    }

    public static SolveProgress Step(int done, int all) =>
        new(Invariant($"{done} of {all} welds"), (double)done / Math.Max(all, 1), "finished");

    public WeldOutcome Outcome(int weld) => refusals.GetValueOrDefault(weld)
        ?? Journal.Find(keys[weld]!.Value)
        ?? new(WeldOutcome.NotRun, "The weld has not been solved. Run the same command again.");

    private UInt128 KeyOf(WeldCase weld) => SweepJournal.KeyOf(SweepJournal.Resolved(weld), Solver.Name);

    private UInt128? KeyOf(int weld)
    {
        try
        {
            return KeyOf(Plan.Weld(weld).Case);
        }
        catch (InvalidCaseException error)
        {
            refusals[weld] = WeldOutcome.Refused(error);
            return null;
        }
    }
}
