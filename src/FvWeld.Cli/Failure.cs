using System.Reflection;
using FvWeld.Cli.Terminal;

namespace FvWeld.Cli;

internal static class Failure
{
    /// <summary>Says what ended a command, and gives the exit code.</summary>
    public static int Report(Exception error, CommandContext context, Streams streams)
    {
        // PureHDF writes through reflection, which wraps a full disk's error.
        while (error is AggregateException or TargetInvocationException && error.InnerException is { } inner)
        {
            error = inner;
        }

        switch (error)
        {
            case InvalidCaseException invalid:
                foreach (var problem in context.Locate(invalid).Problems)
                {
                    streams.Fail(problem.ToString());
                }

                return ExitCode.BadInput;
            case NoSolutionException:
                context.ShowCaseWarnings();
                streams.Fail($"no solution: {error.Message}");
                return ExitCode.NoSolution;
            case OperationCanceledException:
                streams.Error.WriteLine("Interrupted. Earlier results are as they were.");
                return ExitCode.Interrupted;
            case IOException or UnauthorizedAccessException:
            case ArgumentOutOfRangeException when error.TargetSite?.DeclaringType == typeof(RandomAccess): // A file passed its size limit.
                streams.Fail($"a file could not be written: {error.Message.TrimEnd('.')}. Earlier results are as they were. "
                    + "Make room, close the file in other programs, or choose another folder with -o.");
                return ExitCode.Failed;
            case OutOfMemoryException:
                streams.Fail("the memory ran out. Use a coarser grid or fewer threads.");
                return ExitCode.Failed;
            default:
                streams.Fail(
                    $"a fault in FvWeld itself: {error.Message.TrimEnd('.')}. Please report it, with the case and the output of --verbose.");
                context.Log.Debug("{Fault:l}", error.ToString());
                return ExitCode.Failed;
        }
    }
}
