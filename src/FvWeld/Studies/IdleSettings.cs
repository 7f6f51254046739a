using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>
/// Finds the settings of a study that set nothing, such as a current beside a given power. Which keys a weld depends on is the solver's
/// business, so it is asked: each setting is changed by itself, on a coarse grid, and the results must move.
/// Only the keys that [flow] rules out are known beforehand: they may still lend a solve its start, which stirs the last digits.
/// </summary>
internal sealed record IdleSettings(NamedSolver Solver, int Threads)
{
    /// <summary>Results that differ by less than this share differ by rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>A setting may act in some welds only, as the contact tip distance does at high currents. Each try costs solves.</summary>
    private const int MostWeldsTried = 8;

    /// <summary>Whether the study reads the probes' cycles, which their places move even where the summary stays the same.</summary>
    private bool ReadsCycles { get; init; }

    /// <summary>Warnings for a calibration: for the settings in which its welds differ, and then for the inputs to fit.</summary>
    public List<string> Warnings(
        VariedWelds settings, IReadOnlyList<FreeInput> inputs, IReadOnlyList<MeasuredWeld> welds, CancellationToken cancellation)
    {
        if (welds.Count == 0)
        {
            return [];
        }

        var idle = this with { ReadsCycles = welds.Any(weld => weld.Logs.Count > 0) };
        return [.. idle.Warnings(settings, cancellation), .. idle.Warnings(VariedWelds.AtFirstGuess(inputs, welds[0].Case), cancellation)];
    }

    /// <summary>Warnings for the keys that move nothing in any weld tried. These are spread evenly over all.</summary>
    public List<string> Warnings(VariedWelds welds, CancellationToken cancellation)
    {
        var suspects = welds.Keys.Where(IsMeantToMoveResults).ToList();
        var tries = new Dictionary<string, int>();
        var spread = Enumerable.Range(0, MostWeldsTried).Select(n => n * (welds.Count - 1) / (MostWeldsTried - 1));
        foreach (int weld in spread.Distinct().TakeWhile(_ => suspects.Count > 0))
        {
            string[] ruledOut = [.. suspects.Where(key => IsRuledOut(welds, weld, key))], open = [.. suspects.Except(ruledOut)];
            var tried = open.Length > 0 ? Try(welds, weld, open, cancellation) : [];
            foreach (var (key, moves) in tried.Concat(ruledOut.Select(key => (key, false))))
            {
                if (moves)
                {
                    suspects.Remove(key);
                }
                else
                {
                    tries[key] = tries.GetValueOrDefault(key) + 1;
                }
            }
        }

        return [.. suspects.Where(tries.ContainsKey).Select(key => Warning(key, tries[key]))];
    }

    private string Warning(string key, int welds) =>
        $"{key} sets nothing: changed by itself, it moves no result of the {Solver.Name} solver in "
        + (welds == 1 ? "the weld" : Invariant($"the {welds} welds"))
        + " tried. Another key takes its place, or the model does not use it here.";

    // A title and a probe's name are labels.
    private bool IsMeantToMoveResults(string key) =>
        key != "title" && !(IsIn("probe", key) && (ReadsCycles || key.EndsWith(".name", StringComparison.Ordinal)));

    private static bool IsIn(string table, string key) => key.Split('.')[0] == table;

    private static bool IsRuledOut(VariedWelds welds, int weld, string key)
    {
        try
        {
            bool IsIdle(WeldCase one) => Array.TrueForAll(one.EachPass(), pass => IdleFlowKeys.Reason(pass, key) is not null);
            return IsIdle(welds.Weld(weld)) && welds.Changed(weld, key) is { } changed && IsIdle(changed);
        }
        catch (InvalidCaseException)
        {
            // The study itself meets the fault, and reports it.
            return false;
        }
    }

    private static bool Differ(double[] first, double[] second) => first.Length != second.Length
        || first.Zip(second).Any(pair => !pair.First.Equals(pair.Second) && !(Math.Abs(pair.First / pair.Second - 1) < Rounding));

    /// <summary>Whether each key moves the results. One whose weld is invalid or has no solution shows nothing, and is left out.</summary>
    private List<(string Key, bool Moves)> Try(VariedWelds welds, int weld, string[] keys, CancellationToken cancellation)
    {
        bool keepsGrid = Array.Exists(keys, key => IsIn("grid", key));
        WeldCase? Variant(int n) => n == 0 ? welds.Weld(weld) : welds.Changed(weld, keys[n - 1]);
        double[]?[] results = Batch.Map(keys.Length + 1, Threads, n => Results(() => Variant(n), keepsGrid, cancellation), cancellation);
        if (results[0] is not { } unchanged)
        {
            return [];
        }

        var solved = keys.Zip(results.Skip(1)).Where(pair => pair.Second is not null);
        return [.. solved.Select(pair => (pair.First, Differ(pair.Second!, unchanged)))];
    }

    private double[]? Results(Func<WeldCase?> build, bool keepsGrid, CancellationToken cancellation)
    {
        try
        {
            if (build() is not { } weld)
            {
                return null;
            }

            var summary = Solver.SolveOnOneThread(keepsGrid ? weld : StudyRunner.OnCoarseGrid(weld), cancellation).Summary;
            return [.. summary.Values().Where(value => value.IsResult).Select(value => value.Value)];
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The study itself meets the failure, and reports it.
            return null;
        }
    }
}
