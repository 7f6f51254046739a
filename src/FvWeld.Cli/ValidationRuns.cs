using FvWeld.Analytical.Estimates;
using FvWeld.IO.Results;
using FvWeld.IO.Validation;
using FvWeld.Studies;

namespace FvWeld.Cli;

/// <summary>Runs the commands of published cases. The numbers are read from the JSON that a user gets, so that those are tested.</summary>
internal static class ValidationRuns
{
    /// <summary>Solves every run, one to a thread.</summary>
    /// <exception cref="InvalidCaseException">A case file is wrong, or a claim reads a key that its run does not have.</exception>
    public static List<CaseOutcome> Solve(Suite suite, List<PublishedCase> cases, SolveOptions options, CancellationToken cancellation)
    {
        var outcomes = cases.ConvertAll(published => new CaseOutcome(published, [], RecordedValues.Read(suite, published)));
        var jobs = outcomes.SelectMany(outcome => outcome.Case.Runs, (outcome, run) => (outcome, run)).ToList();
        int done = 0;
        Batch.Run(jobs.Count, options.Threads, n =>
        {
            var (outcome, run) = jobs[n];
            var result = Solve(run, cancellation);
            bool isDrawn = outcome.Case.Sections.Contains(run.Name);
            lock (jobs)
            {
                outcome.Results[run.Name] = isDrawn ? result : result with { Solution = null };
                done++;
                options.Progress?.Report(new(outcome.Case.Name, (double)done / jobs.Count, run.CommandLine));
            }
        }, cancellation);

        InputProblem[] unknown = [.. outcomes.SelectMany(outcome => UnknownKeys(suite, outcome))];
        return unknown.Length == 0 ? outcomes : throw new InvalidCaseException(unknown);
    }

    private static RunResult Solve(PublishedRun run, CancellationToken cancellation)
    {
        try
        {
            var weld = run.Document.Read().Case;
            if (run.Command == "estimate")
            {
                var estimate = Handbook.Estimate(weld, run.Estimate);
                return new(JsonNumbers.Of(stream => EstimateJson.Write(stream, weld.Title, estimate)));
            }

            var solution = StudyOutput.Solver(run.Command).SolveOnOneThread(weld, cancellation);
            var values = JsonNumbers.Of(stream => SummaryJson.Write(stream, solution));
            foreach (var (key, value) in PublishedFigures.Of(solution))
            {
                values[key] = value;
            }

            return new(values, solution);
        }
        catch (NoSolutionException error)
        {
            return new([], Failure: error.Message);
        }
        catch (InvalidCaseException error)
        {
            throw run.Document.Locate(error);
        }
    }

    private static IEnumerable<InputProblem> UnknownKeys(Suite suite, CaseOutcome outcome) =>
        from reading in outcome.Case.Readings
        where outcome.Results[reading.Run] is { Failure: null } result && !result.Values.ContainsKey(reading.Key)
        select new InputProblem("", $"the run {reading.Run} has no result {reading.Key}", "Give a key of its summary.json")
        {
            File = suite.PathOf(outcome.Case.Name, Suite.Claims),
        };
}
