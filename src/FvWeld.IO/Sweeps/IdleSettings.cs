using FvWeld.IO.Cases;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.IO.Sweeps;

/// <summary>
/// Finds the settings of a study that set nothing, such as a current beside a given power. Which keys a weld depends on is the solver's
/// business, so it is asked: each setting is changed by itself, on a coarse grid, and the results must move.
/// </summary>
internal sealed record IdleSettings(NamedSolver Solver, int Threads, CancellationToken Cancellation)
{
    /// <summary>Results that differ by less than this share differ by rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>A setting may act in some welds only, as the contact tip distance does at high currents. Each try costs solves.</summary>
    private const int MostWeldsTried = 8;

    /// <summary>Whether the study reads the probes' cycles, which their places move even where the summary stays the same.</summary>
    public bool ReadsCycles { get; init; }

    /// <summary>Warnings for the inputs of a fit or a design, each moved from its first guess to its further bound.</summary>
    public IEnumerable<string> Warnings(IReadOnlyList<FreeInput> inputs, Func<IReadOnlyList<double>, WeldCase> weld)
    {
        double[] start = [.. inputs.Select(input => Math.Clamp(input.Start, input.Lower, input.Upper))];
        WeldCase Moved(string key) => weld([.. inputs.Select((input, n) => input.Name == key ? FurtherBound(input) : start[n])]);
        return Warnings(inputs.Select(input => input.Name), 1, _ => new(() => weld(start), Moved));
    }

    /// <summary>Warnings for the keys that move nothing in any weld tried. These are spread evenly over all.</summary>
    public IEnumerable<string> Warnings(IEnumerable<string> keys, int welds, Func<int, Trial> trialOf)
    {
        var suspects = keys.Where(IsMeantToMoveResults).ToList();
        var tries = new Dictionary<string, int>();
        var spread = Enumerable.Range(0, MostWeldsTried).Select(n => n * (welds - 1) / (MostWeldsTried - 1));
        foreach (int weld in spread.Distinct().TakeWhile(_ => suspects.Count > 0))
        {
            foreach (var (key, moves) in Try(trialOf(weld), [.. suspects]))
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

        return suspects.Where(tries.ContainsKey).Select(key => Warning(key, tries[key]));
    }

    private string Warning(string key, int welds) =>
        $"{key} sets nothing: changed by itself, it moves no result of the {Solver.Name} solver in "
        + (welds == 1 ? "the weld" : Invariant($"the {welds} welds"))
        + " tried. Another key takes its place, or the model does not use it here.";

    // A title and a probe's name are labels.
    private bool IsMeantToMoveResults(string key) =>
        key != "title" && !(CaseKeys.IsWithin(key, "probe") && (ReadsCycles || key.EndsWith(".name", StringComparison.Ordinal)));

    private static double FurtherBound(FreeInput input) => input.Start - input.Lower > input.Upper - input.Start ? input.Lower : input.Upper;

    private static bool Differ(double[] first, double[] second) => first.Length != second.Length
        || first.Zip(second).Any(pair => !pair.First.Equals(pair.Second) && !(Math.Abs(pair.First / pair.Second - 1) < Rounding));

    /// <summary>Whether each key moves the results. One whose weld is invalid or has no solution shows nothing, and is left out.</summary>
    private List<(string Key, bool Moves)> Try(Trial trial, string[] keys)
    {
        bool keepsGrid = Array.Exists(keys, key => CaseKeys.IsWithin(key, "grid"));
        Func<WeldCase?>[] welds = [trial.Weld, .. keys.Select(key => (Func<WeldCase?>)(() => trial.Changed(key)))];
        double[]?[] results = new double[welds.Length][];
        Batch.Run(welds.Length, Threads, n => results[n] = Results(welds[n], keepsGrid), Cancellation);
        return results[0] is not { } unchanged ? [] : [.. keys.Zip(results.Skip(1))
            .Where(pair => pair.Second is not null)
            .Select(pair => (pair.First, Differ(pair.Second!, unchanged)))];
    }

    private double[]? Results(Func<WeldCase?> build, bool keepsGrid)
    {
        try
        {
            if (build() is not { } weld)
            {
                return null;
            }

            var grid = keepsGrid ? weld.Grid : weld.Grid with { Resolution = Resolution.Coarse, Cells = null, Refinement = 1 };
            var summary = Solver.Solve(weld with { Grid = grid }, new() { Threads = 1 }, Cancellation).Summary;
            return [.. summary.Values().Where(value => value.IsResult).Select(value => value.Value)];
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // The study itself meets the failure, and reports it.
            return null;
        }
    }

    /// <summary>A weld, and the same with one key changed; null if the study has no other value for that key.</summary>
    public sealed record Trial(Func<WeldCase> Weld, Func<string, WeldCase?> Changed);
}
