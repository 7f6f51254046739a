using System.Text;
using FvWeld.IO.Sweeps;
using FvWeld.Studies;

namespace FvWeld.Cli.Slurm;

/// <summary>Runs a sweep's pending welds as a Slurm job array, and waits for it.</summary>
/// <param name="context">The command.</param>
/// <param name="options">For sbatch.</param>
/// <param name="mostTasks">The most tasks to ask for.</param>
/// <param name="threads">The cores of each task.</param>
internal sealed class SlurmSweep(CommandContext context, IReadOnlyList<string> options, int mostTasks, int threads)
{
    private const int MostSilences = 20, LongestPauseSeconds = 30, MostComplaints = 3;

    private readonly SlurmTasks tasks = new(context.OutputPath);
    private readonly SlurmClient slurm = new(SlurmProgram.Run, pause => Task.Delay(pause).Wait(context.Cancellation));

    /// <summary>One name for each results folder, by which a later command finds a job that is still in the queue.</summary>
    private string JobName => Invariant($"fvweld-{SweepJournal.Hash(Encoding.UTF8.GetBytes(tasks.Folder)):x32}")[..19];

    public void Solve(Sweep sweep)
    {
        string? clusters = SlurmClient.ChosenClusters;
        int limit = slurm.ArrayLimit(clusters);
        if (limit < 1)
        {
            throw new InvalidCaseException("--slurm", "the cluster allows no job arrays", "Run the sweep without --slurm inside one job");
        }

        Collect(sweep, clusters);
        if (sweep.Pending() is { Length: > 0 } welds)
        {
            int count = Math.Min(welds.Length, Math.Min(mostTasks, limit));
            tasks.Write(sweep, welds, count, threads);
            var job = slurm.Submit(tasks.ScriptPath,
            [
                .. options, $"--job-name={JobName}", Invariant($"--array=0-{count - 1}"), Invariant($"--cpus-per-task={threads}"),
                $"--output={tasks.SlurmLogPattern}", $"--error={tasks.SlurmLogPattern}",
            ]);
            tasks.Uncollected = job;
            Tell(Invariant($"Submitted job {job}: {welds.Length} welds in {count} tasks, with their logs in {tasks.Folder}"));
            Wait(sweep, job);
            Conclude(sweep, job);
        }
    }

    /// <summary>Sees out the job of an earlier command, which may have gone to another cluster than the next job will.</summary>
    private void Collect(Sweep sweep, string? clusters)
    {
        var recorded = tasks.Uncollected;
        var active = recorded is null || recorded.Cluster == clusters ? null : slurm.Find(JobName, recorded.Cluster);
        active ??= slurm.Find(JobName, clusters);
        if (active is not null)
        {
            Tell($"Job {active} is still at work on this folder; waiting for it.");
            Wait(sweep, active);
        }

        if ((active ?? recorded) is { } earlier)
        {
            Conclude(sweep, earlier);
        }
    }

    private void Wait(Sweep sweep, SlurmJob job)
    {
        int all = sweep.Pending().Length;
        var reasonsTold = new HashSet<string>();
        bool ended = context.WithProgress(progress =>
        {
            // The pause grows, to spare a busy cluster's controller.
            double pause = 0.5;
            for (int silences = 0; silences < MostSilences && !context.Cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(pause));)
            {
                pause = Math.Min(1.2 * pause, LongestPauseSeconds);
                var queue = slurm.Queue(JobName, job.Cluster);
                silences = queue is null ? silences + 1 : 0;
                sweep.Journal.Refresh();
                progress.Report(Sweep.Step(all - sweep.Pending().Length, all));
                if (queue is [])
                {
                    return true;
                }

                foreach (string reason in (queue ?? []).Select(entry => entry.WaitsFor).OfType<string>().Where(reasonsTold.Add))
                {
                    TellWhyPending(job, reason);
                }
            }

            return false;
        });
        if (!ended)
        {
            context.Warn($"Job {job} goes on without this command. "
                + $"Run the same command again to collect its results, or stop it with `{job.CancelCommand}`.");
            context.Cancellation.ThrowIfCancellationRequested();
            throw new InvalidCaseException("--slurm", "Slurm has stopped answering", "Try again when `squeue` works");
        }
    }

    private void TellWhyPending(SlurmJob job, string reason)
    {
        if (reason is "Priority" or "Resources")
        {
            Tell($"Job {job} waits its turn ({reason}).");
        }
        else
        {
            context.Warn($"Slurm holds back job {job}: {reason}. If that will not pass, stop the job with `{job.CancelCommand}`.");
        }
    }

    /// <summary>Says why a job that has left the queue did not solve all its welds.</summary>
    private void Conclude(Sweep sweep, SlurmJob job)
    {
        sweep.Journal.Refresh();
        if (sweep.Pending().Length > 0)
        {
            foreach (var (state, count) in slurm.Failures(job))
            {
                context.Warn(Invariant($"{count} of the tasks of job {job} ended as {state}.{Remedy(state)}"));
            }

            foreach (string complaint in tasks.Complaints().Take(MostComplaints))
            {
                context.Warn(complaint);
            }
        }

        tasks.Uncollected = null;
    }

    private static string Remedy(string state) => state switch
    {
        "TIMEOUT" => " Give a longer --time, or more --tasks.",
        "OUT_OF_MEMORY" => " Ask for more memory with SBATCH_MEM_PER_NODE, or use a coarser grid.",
        _ => "",
    };

    private void Tell(string text)
    {
        context.Log.Information("{Text:l}", text);
        if (!context.Quiet && !context.Verbose)
        {
            context.Error.WriteLine(Terminal.Streams.Printable(text));
        }
    }
}
