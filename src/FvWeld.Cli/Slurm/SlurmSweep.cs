using System.Text;
using FvWeld.IO.Studies;

namespace FvWeld.Cli.Slurm;

/// <summary>Runs a sweep's pending welds as a Slurm job array, and waits for it.</summary>
/// <param name="context">The command.</param>
/// <param name="options">For sbatch.</param>
/// <param name="mostTasks">The most tasks to ask for.</param>
/// <param name="threads">The cores of each task.</param>
internal sealed class SlurmSweep(CommandContext context, IReadOnlyList<string> options, int mostTasks, int threads)
{
    private const int MostSilences = 20, LongestPauseSeconds = 30;

    private readonly SlurmTasks tasks = new(context.OutputPath);

    /// <summary>One name for each results folder, by which a later command finds a job that is still in the queue.</summary>
    private string JobName => Invariant($"fvweld-{SweepJournal.Hash(Encoding.UTF8.GetBytes(tasks.Folder)):x32}")[..19];

    public void Solve(Sweep sweep)
    {
        int limit = SlurmClient.ArrayLimit();
        if (limit < 1)
        {
            throw new InvalidCaseException("--slurm", "the cluster allows no job arrays", "Run the sweep without --slurm inside one job");
        }

        if (SlurmClient.ActiveJob(JobName) is { Length: > 0 } earlier)
        {
            Tell($"Job {earlier} is still at work on this folder; waiting for it.");
            Wait(sweep, earlier);
        }

        if (sweep.Pending() is { Length: > 0 } welds)
        {
            int count = Math.Min(welds.Length, Math.Min(mostTasks, limit));
            tasks.Write(sweep, welds, count, threads);
            string job = SlurmClient.Submit(tasks.ScriptPath,
            [
                .. options, $"--job-name={JobName}", Invariant($"--array=0-{count - 1}"),
                Invariant($"--cpus-per-task={threads}"), "--output=/dev/null",
            ]);
            Tell(Invariant($"Submitted job {job}: {welds.Length} welds in {count} tasks, with their logs in {tasks.Folder}"));
            Wait(sweep, job);
        }
    }

    private void Wait(Sweep sweep, string job)
    {
        int all = sweep.Pending().Length;
        bool ended = context.WithProgress(progress =>
        {
            // The pause grows, to spare a busy cluster's controller.
            double pause = 0.5;
            for (int silences = 0; silences < MostSilences && !context.Cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause));)
            {
                pause = Math.Min(1.2 * pause, LongestPauseSeconds);
                string? active = SlurmClient.ActiveJob(JobName);
                silences = active is null ? silences + 1 : 0;
                sweep.Journal.Refresh();
                progress.Report(Sweep.Step(all - sweep.Pending().Length, all));
                if (active == "")
                {
                    return true;
                }
            }

            return false;
        });
        if (!ended)
        {
            context.Warn(
                $"Job {job} goes on without this command. Run the same command again to collect its results, or stop it with `scancel {job}`.");
            context.Cancellation.ThrowIfCancellationRequested();
            throw new InvalidCaseException("--slurm", "Slurm has stopped answering", "Try again when `squeue` works");
        }
    }

    private void Tell(string text)
    {
        context.Log.Information("{Text:l}", text);
        if (!context.Quiet && !context.Verbose)
        {
            context.Error.WriteLine(Terminal.Streams.Printable(text));
        }
    }
}
