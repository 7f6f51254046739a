using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace FvWeld.Cli.Slurm;

/// <summary>Slurm's own commands. Arguments go to them directly, never through a shell.</summary>
internal static class SlurmClient
{
    /// <summary>The most tasks that one job array may have.</summary>
    public static int ArrayLimit()
    {
        var (exit, output, error) = Call("scontrol", ["show", "config"]);
        return exit == 0
            ? ArrayLimitIn(output)
            : throw new InvalidCaseException("--slurm", $"Slurm does not answer: {error}", "Try `sinfo`, or leave out --slurm");
    }

    /// <summary>Indices run from 0 to below MaxArraySize; a site may limit their number further with max_array_tasks.</summary>
    public static int ArrayLimitIn(string configuration)
    {
        string[] words = configuration.Split([' ', '\t', '\n', '\r', ',', '='], StringSplitOptions.RemoveEmptyEntries);
        int After(string name) =>
            int.TryParse(words.SkipWhile(word => word != name).ElementAtOrDefault(1), CultureInfo.InvariantCulture, out int limit)
                ? limit
                : int.MaxValue;
        return Math.Min(After("MaxArraySize"), After("max_array_tasks"));
    }

    /// <summary>Submits a script, and gives the job's number.</summary>
    public static string Submit(string script, IEnumerable<string> options)
    {
        var (exit, output, error) = Call("sbatch", ["--parsable", .. options, script]);
        return exit == 0
            ? output.Split(';')[0].Trim()
            : throw new InvalidCaseException(
                "--slurm", $"Slurm refused the job: {error}", "Check --partition, --time and --account, or submit fewer --tasks");
    }

    /// <summary>The number of a queued or running job of that name; empty if there is none, null if Slurm does not answer.</summary>
    public static string? ActiveJob(string name) =>
        Call("squeue", ["--noheader", "--all", "--format=%F", $"--name={name}"]) is (0, var output, _) ? output.Split('\n')[0].Trim() : null;

    private static (int Exit, string Output, string Error) Call(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A user's own filters for squeue could hide the job.
        foreach (string variable in start.Environment.Keys.Where(key => key.StartsWith("SQUEUE_", StringComparison.Ordinal)).ToList())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return (process.ExitCode, output, error.Result.Trim().TrimEnd('.').ReplaceLineEndings("; "));
        }
        catch (Win32Exception)
        {
            throw new InvalidCaseException(
                "--slurm", $"Slurm's {program} is not on the PATH", "Run on the cluster's login node, or leave out --slurm");
        }
    }
}
