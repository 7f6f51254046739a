using System.ComponentModel;
using System.Diagnostics;

namespace FvWeld.Benchmarks;

/// <summary>What every section shares: the programs to measure, a scratch folder, and the clock.</summary>
internal sealed class Bench(string? thesis, string? fvweld) : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("fvweld-benchmark-");

    public string? Thesis => thesis;

    public string? FvWeld => fvweld;

    public static bool IsOnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(directory => File.Exists(Path.Combine(directory, program)));

    /// <summary>The least of several readings: other work on the machine can only add to a time.</summary>
    public static double Best(int repeats, Func<double> seconds) => Enumerable.Range(0, repeats).Min(_ => seconds());

    /// <summary>The fastest reading of each, taken turn about, so that a busy spell on the machine falls on all of them.</summary>
    public static T[] BestInTurns<T>(int rounds, Func<T, double> seconds, params Func<T>[] readings)
    {
        T[][] taken = [.. Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(readings, read => read()))];
        return [.. readings.Select((_, n) => taken.Select(round => round[n]).MinBy(seconds)!)];
    }

    public static double[] BestInTurns(int rounds, params Action[] works) =>
        BestInTurns(rounds, seconds => seconds, Array.ConvertAll(works, work => (Func<double>)(() => Seconds(work))));

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>Runs a program in a folder, and gives its standard output.</summary>
    /// <exception cref="BenchmarkException">It could not start, or it failed.</exception>
    public static string Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(
            program, arguments)
        { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true };
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw new BenchmarkException($"{program} ended with {process.ExitCode}: {errors.Result.Trim()}");
        }
        catch (Win32Exception error)
        {
            throw new BenchmarkException(error.Message);
        }
    }

    /// <summary>Makes a folder that is removed when the run ends.</summary>
    public string Folder(string name) => scratch.CreateSubdirectory(name).FullName;

    public void Dispose() => scratch.Delete(recursive: true);
}
