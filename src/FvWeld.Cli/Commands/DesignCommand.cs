using System.CommandLine;
using FvWeld.IO;
using FvWeld.IO.Reports.Studies;
using FvWeld.IO.Settings;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.Cli.Commands;

internal sealed class DesignCommand : WeldCommand
{
    private readonly Option<string[]> target = new("--target")
    {
        Description = "A wanted result, such as \"leg=8 mm\", \"t85=8..15 s\" or \"penetration>=2 mm\"; repeatable",
        HelpName = "RESULT=VALUE",
    };

    private readonly Option<string[]> vary = new("--vary")
    {
        Description = "A setting that may move, such as \"current=280..360 A\"; repeatable [default: current and speed, around the case's]",
        HelpName = "KEY=LOW..HIGH",
    };

    private readonly Option<string> tolerance =
        new("--tolerance") { Description = "How near to a wanted value counts as met [default: 1%]", HelpName = "SHARE" };
    private readonly Option<string> answers =
        new("--answers") { Description = Invariant($"The most answers to look for [default: {Design.UsualAnswers}]"), HelpName = "N" };
    private readonly Option<string> solver = StudyOutput.SolverOption();
    private readonly Option<bool> currentFollows = StudyOutput.CurrentFollowsOption();

    public DesignCommand()
        : base("design", "Find settings that give a wanted weld") =>
            Array.ForEach<Option>([target, vary, currentFollows, tolerance, answers, solver], Options.Add);

    public override int Run(CommandContext context)
    {
        var parsed = context.Parsed;
        var chosen = StudyOutput.Solver(parsed.GetValue(solver));
        var loaded = context.LoadCase();
        if (parsed.GetValue(target) is not [_, ..] targets)
        {
            throw new InvalidCaseException("--target", "no weld is asked for", "Say what is wanted, such as --target \"leg=8 mm\"");
        }

        double within = Quantity.Parse(tolerance.Name, parsed.GetValue(tolerance) ?? "1%", Dimension.None);
        int most = context.Count(answers, Design.UsualAnswers);
        var brief = new DesignBrief(
            context.Document, targets, parsed.GetValue(vary) ?? [], parsed.GetValue(currentFollows), within, most);
        brief.Warnings.ForEach(context.Warn);
        using var folder = context.OpenResults();
        var idle = context.IdleWarnings(chosen, VariedWelds.AtFirstGuess(brief.Design.Inputs, brief.Design.Case));
        idle.ForEach(context.Warn);
        var result = context.WithProgress(progress => brief.Design.Search(chosen.Solve, context.Options(progress), context.Cancellation));
        var report = new DesignReport(brief, result);
        string[] warnings = [.. loaded.Warnings, .. brief.Warnings, .. idle, .. report.Warnings];
        Array.ForEach(warnings, context.Warn);

        foreach (var (n, answer) in result.Answers.Index())
        {
            folder.WriteText(report.NameOf(n) + ".toml", CaseFile.Format(answer.Solution.Case));
        }

        context.Show(report.Answers);
        if (result.IsReachable)
        {
            context.Say(report.Verdict);
        }
        else
        {
            context.Error.WriteLine(report.Verdict);
        }

        context.Finish(folder, report.Page(warnings), "design.json", stream => report.WriteJson(stream, warnings));
        return result.IsReachable ? ExitCode.Done : ExitCode.NoSolution;
    }
}
