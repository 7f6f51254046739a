using System.ComponentModel;
using System.Diagnostics;

namespace FvWeld.Cli.Slurm;

/// <summary>What one of Slurm's commands answered. <paramref name="Error"/> is on one line.</summary>
internal sealed record SlurmReply(int Exit, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Starts Slurm's own commands. Arguments go to them directly, never through a shell.</summary>
internal static class SlurmProgram
{
    /// <summary>Null if the program is not on the PATH.</summary>
    public static SlurmReply? Run(string program, IReadOnlyList<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };

        // A user's own filters could hide the job. Only sbatch may choose a cluster; the others are told which to ask.
        bool Misleads(string variable) =>
            variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || (variable == "SLURM_CLUSTERS" && program != "sbatch");
        foreach (string variable in start.Environment.Keys.Where(Misleads).ToList())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using var process = Process.Start(start)!;
            var error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new(process.ExitCode, output, error.Result.Trim().TrimEnd('.').ReplaceLineEndings("; "));
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
