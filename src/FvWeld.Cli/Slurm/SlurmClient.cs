using System.Globalization;

namespace FvWeld.Cli.Slurm;

/// <summary>What a sweep asks of Slurm. Wherever clusters are named, null stands for this machine's own.</summary>
/// <param name="run">Runs one of Slurm's commands; null if there is no such program.</param>
/// <param name="pause">Waits before a question is asked again.</param>
internal sealed class SlurmClient(Func<string, IReadOnlyList<string>, SlurmReply?> run, Action<TimeSpan> pause)
{
    /// <summary>A busy controller often fails to answer once.</summary>
    private const int Tries = 4;

    private const string ClusterHeading = "CLUSTER:";

    /// <summary>The clusters among which sbatch will choose, with commas between them.</summary>
    public static string? ChosenClusters => ((string[])["SLURM_CLUSTERS", "SBATCH_CLUSTERS"])
        .Select(Environment.GetEnvironmentVariable).FirstOrDefault(value => !string.IsNullOrEmpty(value));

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

    /// <summary>The most tasks that one job array may have on each of the clusters.</summary>
    public int ArrayLimit(string? clusters)
    {
        // scontrol takes one cluster at a time.
        string?[] each = clusters is null or "all" ? [null] : [.. clusters.Split(',')];
        return each.Min(cluster => ArrayLimitIn(Insist("scontrol", [.. SlurmJob.ClusterOption(cluster), "show", "config"]).Output));
    }

    public SlurmJob Submit(string script, IEnumerable<string> options)
    {
        var reply = Call("sbatch", ["--parsable", .. options, script]);
        if (reply.Exit != 0)
        {
            throw new InvalidCaseException(
                "--slurm", $"Slurm refused the job: {reply.Error}", "Check --partition, --time and --account, or submit fewer --tasks");
        }

        // A site's wrapper may print its own lines too.
        return reply.Lines.Select(SlurmJob.Parse).LastOrDefault(job => job is not null) ?? throw new InvalidCaseException(
            "--slurm", "sbatch did not give the job's number", "Run the same command again: it finds the job if there is one");
    }

    /// <summary>A queued or running job of that name; null only if Slurm says that there is none.</summary>
    /// <exception cref="InvalidCaseException">Slurm does not answer.</exception>
    public SlurmJob? Find(string name, string? clusters) =>
        Entries(Insist("squeue", QueueQuestion(name, clusters)), clusters).FirstOrDefault()?.Job;

    /// <summary>What is queued or running under that name; null if Slurm does not answer.</summary>
    public List<QueueEntry>? Queue(string name, string? cluster) =>
        Call("squeue", QueueQuestion(name, cluster)) is { Exit: 0 } reply ? Entries(reply, cluster) : null;

    /// <summary>How a finished job's tasks ended, as far as Slurm still knows: each state but COMPLETED, with its count.</summary>
    public List<KeyValuePair<string, int>> Failures(SlurmJob job)
    {
        string[] about = [.. SlurmJob.ClusterOption(job.Cluster), "--noheader", $"--jobs={job.Id}"];
        string[] States(string program, params string[] options) => run(program, [.. about, .. options]) is { Exit: 0 } reply
            ? Array.FindAll(reply.Lines, line => !line.StartsWith(ClusterHeading, StringComparison.Ordinal))
            : [];

        // The queue forgets a job after some minutes, and not every site keeps accounts.
        string[] states = States("squeue", "--all", "--array", "--states=all", "--format=%T");
        states = states.Length > 0 ? states : States("sacct", "--allocations", "--parsable2", "--format=State");
        return [.. states.Where(state => state != "COMPLETED").CountBy(state => state)];
    }

    private static string[] QueueQuestion(string name, string? clusters) =>
        [.. SlurmJob.ClusterOption(clusters), "--noheader", "--all", "--format=%F|%T|%r", $"--name={name}"];

    private static List<QueueEntry> Entries(SlurmReply reply, string? cluster)
    {
        var entries = new List<QueueEntry>();
        foreach (string line in reply.Lines)
        {
            string[] cells = line.Split('|', 3, StringSplitOptions.TrimEntries);
            if (line.StartsWith(ClusterHeading, StringComparison.Ordinal))
            {
                cluster = line[ClusterHeading.Length..].Trim();
            }
            else if (SlurmJob.IsId(cells[0]))
            {
                entries.Add(new(new(cells[0], cluster), cells is [_, "PENDING", not "None" and var reason] ? reason : null));
            }
        }

        return entries;
    }

    private SlurmReply Insist(string program, string[] arguments)
    {
        var reply = Call(program, arguments);
        for (int tries = 1; reply.Exit != 0 && tries < Tries; tries++)
        {
            pause(TimeSpan.FromSeconds(tries));
            reply = Call(program, arguments);
        }

        return reply.Exit == 0 ? reply : throw new InvalidCaseException(
            "--slurm", $"Slurm does not answer, so nothing was submitted: {reply.Error}", $"Try again when `{program}` works");
    }

    private SlurmReply Call(string program, string[] arguments) => run(program, arguments) ?? throw new InvalidCaseException(
        "--slurm", $"Slurm's {program} is not on the PATH", "Run on the cluster's login node, or leave out --slurm");
}
