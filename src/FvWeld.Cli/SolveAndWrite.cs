using System.Diagnostics;
using System.Text;
using FvWeld.Cli.Terminal;
using FvWeld.IO;
using FvWeld.IO.ParaView;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;
using FvWeld.Model;

namespace FvWeld.Cli;

/// <summary>The way from a case file to a results folder, for either solver.</summary>
internal static class SolveAndWrite
{
    public delegate WeldSolution Solver(WeldCase weld, SolveOptions? options, CancellationToken cancellation);

    public static int Run(CommandContext context, Solver solve)
    {
        var preparing = Prepare(context);
        var loaded = context.LoadCase();
        using var folder = context.OpenResults();
        var solution = context.WithProgress(progress =>
        {
            var solved = Solve(context, folder, solve, progress).WithWarnings(before: loaded.Warnings);
            progress.Report(new("Writing the results", 1, folder.Location));
            preparing.Wait(context.Cancellation);
            Write(context, folder, solved);
            return solved;
        });

        // Read before the commit moves the file, and printed after it, so that a failed run prints no summary.
        string json = context.Json ? File.ReadAllText(folder.Stage("summary.json"), Encoding.UTF8) : "";
        SummaryTables.Print(context, solution);
        foreach (string warning in solution.Summary.Warnings)
        {
            context.Warn(warning);
        }

        context.Commit(folder);
        context.Out.Write(json);
        return ExitCode.Done;
    }

    private static WeldSolution Solve(CommandContext context, ResultsFolder folder, Solver solve, IProgress<SolveProgress> progress)
    {
        var weld = context.LoadCase().Case;
        using var series = context.NoFields || weld.Path is null ? null : new TimeSeries(folder, weld);
        var options = new SolveOptions { Threads = context.Threads, Progress = progress, OnFrame = series is null ? null : series.Add };
        return solve(weld, options, context.Cancellation);
    }

    /// <summary>Uses an idle core for what the later steps would otherwise wait for: loading the log and the HDF5 writer.</summary>
    private static Task Prepare(CommandContext context) => context.Threads == 1 ? Task.CompletedTask : Background.Start(() =>
    {
        _ = context.Log;
        if (!context.NoFields)
        {
            Hdf5File.Rehearse();
        }
    });

    /// <summary>Writes every file but the log and a transient's frames.</summary>
    public static void Write(CommandContext context, ResultsFolder folder, WeldSolution solution)
    {
        if (context.NoFields || context.Threads == 1)
        {
            WriteTexts(context, folder, solution);
            context.Cancellation.ThrowIfCancellationRequested();
            if (!context.NoFields)
            {
                FieldFiles.Write(folder, solution);
            }

            return;
        }

        var texts = Background.Start(() => WriteTexts(context, folder, solution));
        try
        {
            FieldFiles.Write(folder, solution);
        }
        finally
        {
            // Even after a failure, nothing may still be writing when the folder is discarded.
            texts.Wait(CancellationToken.None);
        }
    }

    private static void WriteTexts(CommandContext context, ResultsFolder folder, WeldSolution solution)
    {
        string caseText = CaseFile.Format(solution.Case);
        folder.WriteText("case.toml", caseText);
        folder.Write("summary.json", stream => SummaryJson.Write(stream, solution));
        folder.Write("cycles.csv", stream => CyclesCsv.Write(stream, solution));
        folder.Write("section.csv", stream => SectionCsv.Write(stream, solution));
        HardnessCsv.AddTo(folder, solution);
        long start = Stopwatch.GetTimestamp();
        foreach (var file in WeldReport.Files(solution, caseText))
        {
            folder.WriteText(file.Name, file.Text);
        }

        context.Log.Information("Report took {Seconds:l} s", Invariant($"{Stopwatch.GetElapsedTime(start).TotalSeconds:0.0000}"));
    }
}
