using FvWeld.Cli.Slurm;

namespace FvWeld.Cli.Tests.Studies;

/// <summary>Slurm's commands are replaced by a list of answers.</summary>
public class SlurmClientTests
{
    private static readonly SlurmReply Silence = new(1, "", "Socket timed out");

    private readonly List<string> asked = [];

    [Fact]
    public void AJobKeepsTheClusterThatSbatchChose()
    {
        var slurm = Answering(Says("Welcome to the site\n41;north\n"), Says("CLUSTER: north\n41|PENDING|PartitionTimeLimit\n"));
        var job = slurm.Submit("job.sh", []);
        Assert.Equal("scancel --clusters=north 41", job.CancelCommand);
        Assert.Equal([new(job, "PartitionTimeLimit")], slurm.Queue("name", job.Cluster));
        Assert.StartsWith("squeue --clusters=north ", asked[1]);
    }

    [Fact]
    public void AJobIsFoundAmongSeveralClusters() => Assert.Equal(
        new("7", "south"), Answering(Says("CLUSTER: north\nCLUSTER: south\n7|RUNNING|None\n")).Find("name", "north,south"));

    [Fact]
    public void TheArrayLimitHoldsOnEveryCluster()
    {
        Assert.Equal(40, Answering(Says("MaxArraySize = 1001"), Says("MaxArraySize = 40")).ArrayLimit("north,south"));
        Assert.Equal(["scontrol --clusters=north show config", "scontrol --clusters=south show config"], asked);
    }

    [Fact]
    public void SilenceIsNeverTakenForAnEmptyQueue()
    {
        Assert.Equal(new("7", null), Answering(Silence, Says("7|RUNNING|None\n")).Find("name", null));
        Assert.Null(Answering(Silence).Queue("name", null));
        var error = Assert.Throws<InvalidCaseException>(() => Answering(Silence, Silence, Silence, Silence).Find("name", null));
        Assert.Contains("Socket timed out", error.Message);
    }

    [Fact]
    public void TheAccountsTellWhatTheQueueHasForgotten()
    {
        var slurm = Answering(new SlurmReply(1, "", "Invalid job id specified"), Says("TIMEOUT\nCOMPLETED\nTIMEOUT\nOUT_OF_MEMORY\n"));
        Assert.Equal([new("TIMEOUT", 2), new("OUT_OF_MEMORY", 1)], slurm.Failures(new("7", null)));
    }

    private static SlurmReply Says(string output) => new(0, output, "");

    private SlurmClient Answering(params SlurmReply[] replies)
    {
        var left = new Queue<SlurmReply>(replies);
        SlurmReply Run(string program, IReadOnlyList<string> arguments)
        {
            asked.Add(string.Join(' ', [program, .. arguments]));
            return left.Dequeue();
        }

        return new(Run, pause: _ => { });
    }
}
