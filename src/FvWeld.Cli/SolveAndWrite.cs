using FvWeld.IO;
using FvWeld.Model;

namespace FvWeld.Cli;

/// <summary>The way from a case file to a results folder, for either solver.</summary>
internal static class SolveAndWrite
{
    public static int Run(CommandContext context, Func<WeldCase, SolveOptions?, CancellationToken, WeldSolution> solve)
    {
        var weld = context.LoadCase().Case;
        using var folder = context.OpenResults();
        context.WithProgress(progress => solve(weld, new() { Threads = context.Threads, Progress = progress }, context.Cancellation));
        folder.WriteText("case.toml", CaseFile.Format(weld));
        context.Commit(folder);
        return ExitCode.Done;
    }
}
