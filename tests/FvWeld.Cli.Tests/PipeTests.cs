using System.Text.Json.Nodes;

namespace FvWeld.Cli.Tests;

public class PipeTests
{
    [Fact]
    public void AReplyHoldsTheCommandLinesSummaryAndStoredCaseButWritesNothing()
    {
        using var temp = new TempFolder();
        using var pipe = new PipeClient();
        string[] arguments = ["run", temp.Write("piped.toml", Examples.Text("fillet")!), "--set", "process.current=400 A"];
        var reply = pipe.Ask(arguments);
        Assert.False(Directory.Exists(Path.Combine("results", "piped")));

        var expected = Timeless(JsonNode.Parse(Cli.Run([.. arguments, "--json", "--no-fields", "-o", temp["out"]]).Out)!);
        Assert.Equal(expected.ToJsonString(), Timeless(Printed(reply)).ToJsonString());
        Assert.Equal(File.ReadAllText(temp["out/case.toml"]), (string?)reply["case"]);
        Assert.NotEmpty(reply["warnings"]!.AsArray());
        Assert.True(JsonNode.DeepEquals(expected["warnings"], reply["warnings"]));
        Assert.Equal(IO.BuiltIn.Version, (string?)pipe.Greeting["version"]);
    }

    [Fact]
    public void TheLatestWeldIsRecalledAndAnEarlierOneIsSolvedAgain()
    {
        using var temp = new TempFolder();
        using var pipe = new PipeClient();
        var first = pipe.Ask(["run", "gaussian"]);
        JsonNode Recall(string folder) =>
            Printed(pipe.Ask(["run", "<case>", "--recall", "-o", temp[folder]], new() { ["<case>"] = (string)first["case"]! }));

        // Even the time of the solve is the same.
        Assert.Equal(Printed(first).ToJsonString(), Recall("kept").ToJsonString());
        Assert.Equal((string?)first["case"], (string?)pipe.Ask(["analytic", "gaussian"])["case"]);
        Assert.Equal(Timeless(Printed(first)).ToJsonString(), Timeless(Recall("again")).ToJsonString());
        Assert.Equal(File.ReadAllBytes(temp["kept/fields.h5"]), File.ReadAllBytes(temp["again/fields.h5"]));
    }

    [Fact]
    public void ASuppliedTableLastsForOneRequestAndAFailureEndsNothing()
    {
        using var temp = new TempFolder();
        using var pipe = new PipeClient();
        string[] sweep = ["sweep", "point", "<table>", "--solver", "analytical", "-o", temp.Path];
        Assert.Equal(2, (int)Printed(pipe.Ask(sweep, new() { ["<table>"] = "Power (kW),Weld\n3,a\n4,b\n" }))["solved"]!);
        var refused = pipe.Ask(sweep);
        Assert.Equal((2, "<table>"), ((int)refused["exit"]!, (string?)Printed(refused)["error"]!["problems"]![0]!["file"]));
        Assert.Equal(0, (int)pipe.Ask(["analytic", "point"])["exit"]!);
    }

    [Fact]
    public void ATableIsReadAfreshThoughItsDateAndLengthAreTheSame()
    {
        using var temp = new TempFolder();
        using var pipe = new PipeClient();
        string? StoredWith(int conductivity)
        {
            File.SetLastWriteTimeUtc(temp.Write("k.csv", $"T (C),k (W/(m K))\n20,{conductivity}\n1400,35\n"), DateTime.UnixEpoch);
            return (string?)pipe.Ask(["run", "gaussian", "--set", $"material.conductivity.file={temp["k.csv"]}"])["case"];
        }

        Assert.Contains("\"15 W", StoredWith(15), StringComparison.Ordinal);
        Assert.Contains("\"45 W", StoredWith(45), StringComparison.Ordinal);
    }

    [Fact]
    public void ClosingTheInputStopsTheSolveAndRemovesTheScratchFolder()
    {
        using var temp = new TempFolder();
        var pipe = new PipeClient();
        pipe.Send(["run", "weave", "--set", "grid.refinement=1.5", "-o", temp["scratch"]], scratch: temp["scratch"]);
        Assert.True(SpinWait.SpinUntil(() => Directory.Exists(temp["scratch"]), TimeSpan.FromMinutes(1)));
        temp.Write("scratch/left.txt", "");
        pipe.Dispose();
        Assert.Equal(0, pipe.Exit);
        Assert.False(Directory.Exists(temp["scratch"]));
    }

    [Fact]
    public void ASignalEndsAnIdleProcess()
    {
        using var signal = new CancellationTokenSource();
        using var pipe = new PipeClient(signal.Token);
        signal.Cancel();
        Assert.Equal(130, pipe.Exit);
    }

    [Fact]
    public void TheCommandIsNotOfferedAndRefusesWhatIsNoRequest()
    {
        Assert.DoesNotContain("pipe", Cli.Run().Out, StringComparison.Ordinal);
        var (exit, _, error) = Cli.Pipe("run fillet\n", ["pipe"]);
        Assert.Equal(1, exit);
        Assert.Contains("only for the Python package", error, StringComparison.Ordinal);
    }

    private static JsonNode Printed(JsonNode reply) => JsonNode.Parse((string)reply["output"]!)!;

    private static JsonNode Timeless(JsonNode summary)
    {
        Assert.True(summary["numerics"]!.AsObject().Remove("solve_seconds"));
        return summary;
    }
}
