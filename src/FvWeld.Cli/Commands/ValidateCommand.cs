using System.CommandLine;
using FvWeld.IO.Validation;

namespace FvWeld.Cli.Commands;

internal sealed class ValidateCommand : WeldCommand
{
    private const string Copies = "cases";

    private readonly Argument<string[]> names =
        new("NAME") { Description = "The published cases to run [default: all]", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> from =
        new("--from") { Description = "A folder laid out like validation/, instead of the built-in cases", HelpName = "DIR" };
    private readonly Option<bool> record =
        new("--record") { Description = "Accept the results: write them into the folder of --from", Arity = ArgumentArity.Zero };

    public ValidateCommand()
        : base("validate", "Run the published cases, and set their numbers beside ours", takesCase: false)
    {
        Arguments.Add(names);
        Options.Add(from);
        Options.Add(record);
    }

    public override int Run(CommandContext context)
    {
        var (source, recording) = (context.Parsed.GetValue(from), context.Parsed.GetValue(record));
        CheckOptions(context, source, recording);
        var suite = new Suite(source);
        var cases = suite.Read(context.Parsed.GetValue(names) ?? []);
        using var folder = context.OpenResults();
        var outcomes = context.WithProgress(
            progress => ValidationRuns.Solve(suite, cases, context.Options(progress), context.Cancellation));
        if (recording)
        {
            outcomes = Record(context, suite, outcomes);
        }

        string[] failures = [.. outcomes.SelectMany(outcome => outcome.Failures())];
        folder.WriteText("validation.md", ValidationReport.Markdown(outcomes));
        foreach (var (name, text) in source is null ? Suite.BuiltInFiles : [])
        {
            folder.WriteText($"{Copies}/{name}", text);
        }

        context.Table("Claims that agree", ValidationReport.ScoreHeaders, ValidationReport.Scores(outcomes, outcome => outcome.ValueOf));
        foreach (var survey in outcomes.Select(outcome => outcome.SurveyReport).OfType<SurveyReport>())
        {
            context.Show(survey.Overview);
        }

        Array.ForEach(failures, context.Warn);
        context.Say(failures.Length == 0
            ? "Every result is within its recorded tolerance. report.html gives each claim, and the cause of each miss."
            : "The check failed.");
        context.Finish(
            folder, ValidationReport.Html(outcomes, failures), "summary.json", stream => ValidationJson.Write(stream, outcomes, failures));
        return failures.Length == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private static void CheckOptions(CommandContext context, string? source, bool recording)
    {
        static string Folder(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)) + Path.DirectorySeparatorChar;
        if (context.Overrides.Count > 0)
        {
            throw new InvalidCaseException(
                "--set", "a published case runs as it is", "Run its case file by itself, or edit a copy and give --from");
        }

        if (recording && source is null)
        {
            throw new InvalidCaseException("--record", "the built-in cases cannot be changed", "Name their folder too: --from validation");
        }

        if (source is { Length: > 0 } && Folder(source) == Folder(Path.Combine(context.OutputPath, Copies)))
        {
            throw new InvalidCaseException(
                "--from", $"new results would remove {source}", "Copy that folder elsewhere, or choose another results folder with -o");
        }
    }

    /// <summary>Writes nothing if any result is plainly wrong.</summary>
    private static List<CaseOutcome> Record(CommandContext context, Suite suite, List<CaseOutcome> outcomes)
    {
        if (outcomes.Exists(outcome => outcome.Faults().Any()))
        {
            context.Warn("Nothing is recorded, since a run has no solution or misses an exact value.");
            return outcomes;
        }

        return outcomes.ConvertAll(outcome =>
        {
            var values = RecordedValues.Of(outcome.Case, outcome.ValueOf);
            string path = suite.PathOf(outcome.Case.Name, Suite.Recorded), draft = path + ".new";
            File.WriteAllText(draft, RecordedValues.Format(outcome.Case, values));
            File.Move(draft, path, overwrite: true);
            return outcome with { Recorded = values };
        });
    }
}
