using System.Runtime.InteropServices;
using System.Text.Json;
using FvWeld.IO;
using FvWeld.IO.Sweeps;
using FvWeld.Studies;

namespace FvWeld.Cli.Slurm;

/// <summary>
/// What a job array works from: a script, and for each task its welds as whole cases, one JSON text a line. So a job that waits in the
/// queue does not see later edits of the case or the table, and no key or value reaches the shell.
/// </summary>
internal sealed class SlurmTasks(string results)
{
    /// <summary>Read at a time: enough that threads seldom wait for the last of them, and few enough to hold in memory.</summary>
    private const int WeldsAThread = 100;

    /// <summary>What else a cluster's modules may have set so that .NET starts.</summary>
    private static readonly string[] RuntimeVariables = ["LD_LIBRARY_PATH", "DOTNET_ROLL_FORWARD", "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"];

    public string Folder { get; } = Path.Combine(Path.GetFullPath(results), "sweep.slurm");

    public string ScriptPath => Path.Combine(Folder, "job.sh");

    /// <summary>
    /// Where Slurm writes why it ended a task, as a pattern for sbatch. A pattern cannot hold a backslash and a task's number at once.
    /// </summary>
    public string SlurmLogPattern => Folder.Contains('\\') ? "/dev/null" : Path.Combine(Folder.Replace("%", "%%"), "task-%a.slurm.log");

    /// <summary>The job that was submitted from here, until a command has seen it end.</summary>
    public SlurmJob? Uncollected
    {
        get => File.Exists(JobPath) ? SlurmJob.Parse(File.ReadAllText(JobPath)) : null;
        set
        {
            Directory.CreateDirectory(Folder);
            File.WriteAllText(JobPath, value?.Parsable);
        }
    }

    private string JobPath => Path.Combine(Folder, "job.txt");

    /// <summary>
    /// The script that runs one task. Every word from outside stands in single quotes, within which a shell expands nothing.
    /// </summary>
    public static string Script(string folder, IEnumerable<string> command)
    {
        static string Quoted(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

        // A site may pass none of the user's variables on to a job.
        var exports = RuntimeEnvironmentVariables().Select(variable => $"export {variable.Name}={Quoted(variable.Value)}\n");
        return $"""
            #!/bin/sh
            exec >{Quoted(folder)}/"task-$SLURM_ARRAY_TASK_ID.log" 2>&1
            {string.Concat(exports)}exec {string.Join(' ', command.Select(Quoted))} --task "$SLURM_ARRAY_TASK_ID"

            """.ReplaceLineEndings("\n");
    }

    /// <summary>Deals the welds out in turn, since neighbours in a sweep cost alike.</summary>
    public void Write(Sweep sweep, int[] welds, int tasks, int threads)
    {
        Directory.CreateDirectory(Folder);
        Array.ForEach(Directory.GetFiles(Folder, "task-*"), File.Delete);
        for (int task = 0; task < tasks; task++)
        {
            File.WriteAllLines(CasesOf(task), welds.Where((_, n) => n % tasks == task)
                .Select(weld => $"\"{JsonEncodedText.Encode(SweepJournal.Resolved(sweep.Welds.Weld(weld)))}\""));
        }

        string program = Environment.ProcessPath!;
        string[] start = Path.GetFileNameWithoutExtension(program) == "dotnet" ? [program, typeof(SlurmTasks).Assembly.Location] : [program];
        string[] arguments = ["sweep", Path.GetDirectoryName(Folder)!, "--solver", sweep.SolverName, "--threads", Invariant($"{threads}")];
        File.WriteAllText(ScriptPath, Script(Folder, [.. start, .. arguments]));
    }

    /// <summary>What each log that is not empty says, after its name: a task that runs to its end writes nothing.</summary>
    public IEnumerable<string> Complaints()
    {
        const int MostLines = 3;
        string[] logs = Directory.Exists(Folder) ? Directory.GetFiles(Folder, "task-*.log") : [];
        foreach (string log in logs.Order(StringComparer.Ordinal))
        {
            string[] lines = [.. File.ReadLines(log).Select(line => line.Trim()).Where(line => line.Length > 0).Take(MostLines)];
            if (lines.Length > 0)
            {
                yield return $"{log}: {string.Join("; ", lines)}";
            }
        }
    }

    /// <summary>Solves one task's welds, but for those that it finished before Slurm requeued it.</summary>
    public void Run(int task, NamedSolver solver, int threads, CancellationToken cancellation)
    {
        using var journal = new SweepJournal(Path.Combine(results, SweepJournal.FolderName));
        if (Environment.GetEnvironmentVariable("SLURM_RESTART_COUNT") is not null)
        {
            journal.Refresh();
        }

        foreach (string[] lines in File.ReadLines(CasesOf(task)).Chunk(WeldsAThread * threads))
        {
            Batch.Run(lines.Length, threads, n =>
            {
                using var line = JsonDocument.Parse(lines[n]);
                string text = line.RootElement.GetString()!;
                var key = SweepJournal.KeyOf(text, solver.Name);
                if (!journal.IsFinished(key))
                {
                    journal.Add(key, WeldOutcome.Of(() => CaseFile.Parse(text).Case, solver, cancellation));
                }
            }, cancellation);
        }
    }

    private static IEnumerable<(string Name, string Value)> RuntimeEnvironmentVariables()
    {
        // A shared runtime lies in ROOT/shared/Microsoft.NETCore.App/VERSION; a self-contained program needs no root.
        if (new DirectoryInfo(RuntimeEnvironment.GetRuntimeDirectory()).Parent?.Parent is { Name: "shared", Parent: { } root })
        {
            yield return ("DOTNET_ROOT", root.FullName);
        }

        foreach (string name in RuntimeVariables)
        {
            if (Environment.GetEnvironmentVariable(name) is { } value)
            {
                yield return (name, value);
            }
        }
    }

    private string CasesOf(int task) => Path.Combine(Folder, Invariant($"task-{task}.jsonl"));
}
