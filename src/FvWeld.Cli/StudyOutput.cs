using System.CommandLine;
using System.Globalization;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;
using FvWeld.IO.Settings;
using FvWeld.Studies;

namespace FvWeld.Cli;

/// <summary>What sweep, calibrate, design and equivalent share on the command line.</summary>
internal static class StudyOutput
{
    public static Option<string> SolverOption() =>
        new("--solver") { Description = "finite-volume (the default) or analytical", HelpName = "NAME" };

    public static NamedSolver Solver(string? name) => name?.ToLowerInvariant() switch
    {
        null or "finite-volume" or "fv" or "run" => NamedSolver.FiniteVolume,
        "analytical" or "analytic" => NamedSolver.Analytical,
        _ => throw new InvalidCaseException("--solver", $"there is no solver \"{name}\"", "Give finite-volume or analytical"),
    };

    public static Option<string> SheetOption() =>
        new("--sheet") { Description = "The sheet of a workbook that has several tables", HelpName = "NAME" };

    public static Option<bool> CurrentFollowsOption() =>
        new(FeedTie.CurrentOption) { Description = "Change the current with the wire feed, as the wire melts", Arity = ArgumentArity.Zero };

    public static int Count(this CommandContext context, Option<string> option, int usual) => context.Parsed.GetValue(option) is not { } text
        ? usual
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count > 0
            ? count
            : throw new InvalidCaseException(option.Name, $"\"{text}\" is not a count", "Give a whole number from 1");

    public static SolveOptions Options(this CommandContext context, IProgress<SolveProgress> progress) =>
        new() { Threads = context.Threads, Progress = progress };

    /// <summary>A warning for each setting of the welds that moves no result.</summary>
    public static List<string> IdleWarnings(this CommandContext context, NamedSolver solver, VariedWelds welds) =>
        new IdleSettings(solver, context.Threads).Warnings(welds, context.Cancellation);

    public static void Show(this CommandContext context, params TextGrid[] grids)
    {
        foreach (var grid in grids.Where(grid => grid.Rows.Count > 0))
        {
            context.Table(grid.Title, grid.Headers, grid.Rows);
        }
    }

    /// <summary>Writes the report and the JSON file, which --json prints at the end, and commits the folder.</summary>
    public static void Finish(this CommandContext context, ResultsFolder folder, ReportPage page, string jsonName, Action<Stream> writeJson)
    {
        foreach (var file in page.Files())
        {
            folder.WriteText(file.Name, file.Text);
        }

        folder.Write(jsonName, writeJson);
        context.Commit(folder);
        context.StudyJson = Path.Combine(folder.Location, jsonName);
    }
}
