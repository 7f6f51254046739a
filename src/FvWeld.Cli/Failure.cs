using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FvWeld.Cli;

/// <summary>What ended a command, for people and for scripts.</summary>
/// <param name="Exit">The exit code.</param>
/// <param name="Kind">A fixed word for scripts.</param>
/// <param name="Messages">The lines for people.</param>
internal sealed record Failure(int Exit, string Kind, IReadOnlyList<string> Messages)
{
    private const string BadInput = "bad_input", NotWritten = "not_written";

    public IReadOnlyList<InputProblem> Problems { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Where the log was kept; null if it was not.</summary>
    public string? Log { get; init; }

    /// <summary>An interrupted run is not a fault to look into, and a folder that refuses results would refuse the log.</summary>
    public bool DeservesLog => Exit != ExitCode.Interrupted && Kind != NotWritten;

    public static Failure OfUsage(List<InputProblem> problems) => Of(problems) with { Kind = "usage" };

    public static Failure Of(Exception error, CommandContext context)
    {
        // PureHDF writes through reflection, which wraps a full disk's error.
        while (error is AggregateException or TargetInvocationException && error.InnerException is { } inner)
        {
            error = inner;
        }

        string message = error.Message.TrimEnd('.');
        switch (error)
        {
            case InvalidCaseException invalid:
                return Of(context.Locate(invalid).Problems);
            case NoSolutionException unsolved:
                string kind = JsonNamingPolicy.SnakeCaseLower.ConvertName(unsolved.Reason.ToString());
                return new(ExitCode.NoSolution, kind, [$"no solution: {error.Message}"]);
            case OperationCanceledException:
                return new(ExitCode.Interrupted, "interrupted", ["Interrupted. Earlier results are as they were."]);
            case IOException or UnauthorizedAccessException:
            case ArgumentOutOfRangeException when error.TargetSite?.DeclaringType == typeof(RandomAccess): // A file passed its size limit.
                const string Remedy = "Make room, close the file in other programs, or choose another folder with -o.";
                return new(ExitCode.Failed, NotWritten, [$"a file could not be written: {message}. Earlier results are as they were. {Remedy}"]);
            case OutOfMemoryException:
                return new(ExitCode.Failed, "out_of_memory", ["the memory ran out. Use a coarser grid or fewer threads."]);
            default:
                context.Log.Debug("{Fault:l}", error.ToString());
                const string Plea = "Please report it, with the case and the output of --verbose.";
                return new(ExitCode.Failed, "fault", [$"a fault in FvWeld itself: {message}. {Plea}"]);
        }
    }

    /// <summary>For a study that wrote its results, and ends with an exit code above zero because of what they say.</summary>
    public static Failure OfResults(int exit) => new(exit, "unmet", [exit switch
    {
        ExitCode.BadInput => "No weld is valid; the results give each reason.",
        ExitCode.NoSolution => "No weld has a solution that meets what was asked; the results say how near it came.",
        _ => "A check failed, or some welds were not run; the results say which.",
    }]);

    /// <summary>An object whose one member is "error".</summary>
    public string ToJson()
    {
        var error = new JsonObject
        {
            ["exit"] = Exit,
            ["reason"] = string.Join('\n', Messages),
            ["problems"] = new JsonArray([.. Problems.Select(JsonOf)]),
            ["kind"] = Kind,
            ["warnings"] = new JsonArray([.. Warnings.Select(warning => JsonValue.Create(warning))]),
            ["log"] = Log,
        };
        return new JsonObject { ["error"] = error }
            .ToJsonString(new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
    }

    private static Failure Of(IReadOnlyList<InputProblem> problems) =>
        new(ExitCode.BadInput, BadInput, [.. problems.Select(problem => problem.ToString())]) { Problems = problems };

    private static JsonObject JsonOf(InputProblem problem) => new()
    {
        ["file"] = problem.File,
        ["line"] = problem.Line,
        ["key"] = problem.Key.Length > 0 ? problem.Key : null,
        ["cause"] = problem.Cause,
        ["remedy"] = problem.Remedy,
    };
}
