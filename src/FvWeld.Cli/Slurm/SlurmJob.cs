namespace FvWeld.Cli.Slurm;

/// <summary>A job array. <paramref name="Cluster"/> is null for the cluster that this machine belongs to.</summary>
internal sealed record SlurmJob(string Id, string? Cluster)
{
    /// <summary>As `sbatch --parsable` prints it.</summary>
    public string Parsable => Cluster is null ? Id : $"{Id};{Cluster}";

    public string CancelCommand => string.Join(' ', ["scancel", .. ClusterOption(Cluster), Id]);

    /// <summary>Reads "number" or "number;cluster"; null for any other text.</summary>
    public static SlurmJob? Parse(string text) => text.Trim().Split(';') switch
    {
        [var id] when IsId(id) => new(id, null),
        [var id, var cluster] when IsId(id) => new(id, cluster),
        _ => null,
    };

    public static bool IsId(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    public static string[] ClusterOption(string? clusters) => clusters is null ? [] : [$"--clusters={clusters}"];

    public override string ToString() => Cluster is null ? Id : $"{Id} on {Cluster}";
}

/// <summary>Tasks of a job that are in the queue. <paramref name="WaitsFor"/> is Slurm's reason if they are pending, else null.</summary>
internal sealed record QueueEntry(SlurmJob Job, string? WaitsFor);
