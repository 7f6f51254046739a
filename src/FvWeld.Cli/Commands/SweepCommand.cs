using System.CommandLine;
using FvWeld.Cli.Slurm;
using FvWeld.IO.Reports.Studies;
using FvWeld.IO.Settings;
using FvWeld.IO.Sweeps;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class SweepCommand : WeldCommand
{
    /// <summary>A weld takes about as long as Slurm needs to start a task, so a task gets many.</summary>
    private const int UsualTasks = 100;

    private const int RowsShown = 30;

    private readonly Argument<string?> table =
        new("TABLE") { Description = "A CSV or xlsx table with a weld in each row", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string[]> vary = new("--vary")
    {
        Description = "A range or list, such as \"current=280..360 A step 20\" or \"speed=4, 5, 6.4 mm/s\"; repeatable",
        HelpName = "KEY=VALUES",
    };

    private readonly Option<bool> feedFollows =
        new(FeedTie.FeedOption) { Description = "Change the wire feed with the current, as the wire melts", Arity = ArgumentArity.Zero };
    private readonly Option<bool> currentFollows = StudyOutput.CurrentFollowsOption();
    private readonly Option<string> solver = StudyOutput.SolverOption(), sheet = StudyOutput.SheetOption();
    private readonly Option<bool> slurm =
        new("--slurm") { Description = "Run as a Slurm job array, and wait for it", Arity = ArgumentArity.Zero };
    private readonly Option<string> tasks =
        new("--tasks") { Description = Invariant($"The most tasks in the array [default: {UsualTasks}]"), HelpName = "N" };
    private readonly Option<string> task = new("--task") { Hidden = true };
    private readonly Option<string>[] passedOn =
    [
        new("--partition") { Description = "Slurm's partition", HelpName = "NAME" },
        new("--time") { Description = "Slurm's time limit for each task", HelpName = "TIME" },
        new("--account") { Description = "Slurm's account", HelpName = "NAME" },
    ];

    public SweepCommand()
        : base("sweep", "Solve many welds, from a table or from ranges")
    {
        Arguments.Add(table);
        Array.ForEach<Option>([vary, feedFollows, currentFollows, solver, sheet, slurm, .. passedOn, tasks, task], Options.Add);
    }

    public override int Run(CommandContext context)
    {
        var parsed = context.Parsed;
        var chosen = StudyOutput.Solver(parsed.GetValue(solver));

        // The job script calls this with the results folder in the case's place.
        if (int.TryParse(parsed.GetValue(task), out int index))
        {
            new SlurmTasks(context.CasePath!).Run(index, chosen, context.Threads, context.Cancellation);
            return ExitCode.Done;
        }

        if (!parsed.GetValue(slurm) && passedOn.Append(tasks).FirstOrDefault(option => parsed.GetValue(option) is not null) is { } idle)
        {
            throw new InvalidCaseException(idle.Name, "the option is for Slurm", "Add --slurm, or leave it out");
        }

        var rows = parsed.GetValue(table) is { } path ? new IO.Tables.TableReference(path, Sheet: parsed.GetValue(sheet)) : null;
        var plan = new SweepPlan(context.Document, rows, parsed.GetValue(vary) ?? [], Follower(parsed));
        using var journal = new SweepJournal(Path.Combine(context.OutputPath, SweepJournal.FolderName));
        var sweep = new Sweep(plan.Welds, chosen, journal, context.Threads, context.Cancellation);

        // If no weld is valid, this refuses the sweep with the first one's faults.
        var first = plan.Weld(sweep.FirstValid);
        List<string> warnings = [.. plan.Warnings, .. first.Warnings];
        warnings.ForEach(context.Warn);

        using var folder = context.OpenResults();
        warnings.AddRange(context.IdleWarnings(chosen, sweep.Welds));
        warnings.ForEach(context.Warn);
        Solve(context, sweep);
        var results = new SweepTable(plan, sweep, first.Case);
        warnings.AddRange(results.Warnings());
        warnings.ForEach(context.Warn);

        var report = new SweepReport(results);
        folder.Write("sweep.csv", results.WriteCsv);
        context.Show(report.Welds(RowsShown));
        context.Say(report.Tally + ".");
        context.Finish(folder, report.Page(warnings), "sweep.json", stream => results.WriteJson(stream, warnings));
        return results.Count(WeldOutcome.NotRun) > 0 ? ExitCode.Failed
            : results.Solved > 0 ? ExitCode.Done
            : results.Count(WeldOutcome.Invalid) == plan.Count ? ExitCode.BadInput
            : ExitCode.NoSolution;
    }

    private string? Follower(ParseResult parsed) => (parsed.GetValue(feedFollows), parsed.GetValue(currentFollows)) switch
    {
        (true, true) => throw new InvalidCaseException(currentFollows.Name, $"{feedFollows.Name} is given too", "Let one follow the other"),
        (true, _) => InputKey.Feed,
        (_, true) => InputKey.Current,
        _ => null,
    };

    private void Solve(CommandContext context, Sweep sweep)
    {
        if (context.Parsed.GetValue(slurm))
        {
            string[] options = [.. passedOn.Where(option => context.Parsed.GetValue(option) is not null)
                .Select(option => $"{option.Name}={context.Parsed.GetValue(option)}")];
            int threads = context.Parsed.GetResult("--threads") is null ? 1 : context.Threads;
            new SlurmSweep(context, options, context.Count(tasks, UsualTasks), threads).Solve(sweep);
            return;
        }

        try
        {
            context.WithProgress(progress => sweep.Solve(context.Threads, progress, context.Cancellation));
        }
        catch (OperationCanceledException)
        {
            context.Warn("The finished welds are kept: the same command goes on from here.");
            throw;
        }
    }
}
