using System.Globalization;
using System.Text.Json.Nodes;
using PureHDF;
using static System.FormattableString;

namespace FvWeld.Cli.Tests;

/// <summary>`fvweld map`, from its options to its files.</summary>
public sealed class MapTests : IDisposable
{
    // Six nodes around a weld that runs from x = 20 mm, of which the last is 3 mm above the plate.
    private static readonly (double X, double Y, double Z)[] Points =
        [(20, 0, 0), (30, 4, -1), (30, -6, 0), (45, 2, -3), (50, 20, -15), (30, -6, 3)];
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void TheFilesHoldTheSameTemperaturesAndNameTheNodeThatIsOutside()
    {
        var outcome = Map(Mesh(point => point), "--celsius", "--json");
        var (times, temperatures) = Mapped();
        Assert.Contains("1 of the mesh's 6 nodes lie outside the metal, by up to 3 mm: 60.", outcome.Error);
        Assert.Equal(["node,x_mm,y_mm,z_mm,distance_mm", "60,10,-6,3,3"], File.ReadAllLines(temp["out/outside.csv"]));
        Assert.Equal("[20,0,0]", JsonNode.Parse(outcome.Out)!["start"]!.ToJsonString());
        using (var file = H5File.OpenRead(temp["out/mapped.h5"]))
        {
            Assert.Equal([10, 20, 30, 40, 50, 60], file.Dataset("node").Read<int[]>());
        }

        // As a program reads the deck: a node keeps its temperature until it is given again.
        var (now, step, time) = (new double[Points.Length], 0, times[0]);
        foreach (string line in File.ReadLines(temp["out/initial.inp"]).Append("*END STEP").Concat(File.ReadLines(temp["out/temperatures.inp"])))
        {
            double[] numbers = line[0] == '*' ? [] : Array.ConvertAll(line.Split(','), text => double.Parse(text, CultureInfo.InvariantCulture));
            time += numbers.Length == 4 ? numbers[1] : 0;
            if (numbers.Length == 2)
            {
                now[(int)numbers[0] / 10 - 1] = numbers[1] + 273.15;
            }
            else if (line == "*END STEP")
            {
                Assert.Equal(times[step], time, 1e-3);
                Assert.All(now.Index(), node => Assert.Equal(temperatures[step, node.Index], node.Item, 0.05));
                Assert.Equal(temperatures[step, 2], temperatures[step++, 5]);
            }
        }

        Assert.Equal(times.Length, step);
    }

    [Fact]
    public void AMeshInAnotherFrameAndUnitGetsTheSameTemperatures()
    {
        const string Aside = "--set=process.offset=2 mm";
        Map(Mesh(point => point), Aside);
        var (times, temperatures) = Mapped();

        // The case's x, y and z are the mesh's −z, −x and y.
        Map(Mesh(at => ((100 - at.Y) / 1e3, (at.Z + 7) / 1e3, -at.X / 1e3)), Aside,
            "--unit=m", "--start", "0.1,0.007,-0.02", "--along", "0,0,-2", "--up=0,1,0");
        Assert.Equal(times, Mapped().Times);
        Assert.Equal(temperatures, Mapped().Temperatures);
    }

    [Fact]
    public void AMadeMeshCanBeMappedAgainInItsOwnFolder()
    {
        string[] map = ["map", "plate", "--set=grid.resolution=coarse", "--tolerance=20%", "--add-filler", "-o", temp["out"]];
        Assert.Equal(0, Cli.Run([.. map, "--length=20 mm", "--element-size=3 mm"]).Exit);
        var (mesh, births) = (File.ReadAllText(temp["out/mesh.inp"]), File.ReadAllLines(temp["out/births.csv"]));
        var again = Cli.Run([.. map, temp["out/mesh.inp"]]);

        Assert.Equal((0, ""), (again.Exit, again.Error));
        Assert.Equal(mesh, File.ReadAllText(temp["out/mesh.inp"]));
        Assert.Equal(births, File.ReadAllLines(temp["out/births.csv"]));
        Assert.Contains("*ELSET, ELSET=FILLER", mesh);
        string[] steps = File.ReadAllText(temp["out/temperatures.inp"]).Split("*STEP");
        Assert.All(births.Skip(1).Select(row => row.Split(',')), birth =>
        {
            Assert.Matches($@"REMOVE\n(\d+\n)*{birth[0]}\n", steps[1]);
            Assert.Matches($@"ADD=STRAIN FREE\n(\d+\n)*{birth[0]}\n", steps[int.Parse(birth[3], CultureInfo.InvariantCulture)]);
        });
    }

    [Theory]
    [InlineData("--start=1,2", "--start: \"1,2\" is not three numbers")]
    [InlineData("--along=0,0,0", "--along: 0,0,0 is no direction")]
    [InlineData("--along=1,0,1", "--up: it is not at right angles")]
    [InlineData("--unit=kg", "--unit: \"kg\" is not a unit of length")]
    [InlineData("--tolerance=5", "--tolerance: it is out of range")]
    [InlineData("--cap=1500", "--cap: 1500 has no unit")]
    [InlineData("--cap=1500 K", "--cap: it is below the solidus")]
    [InlineData("--length=50 mm", "--length: it sizes the mesh")]
    [InlineData("--start=0,0,-100", "MESH: no node lies in the case's metal; the nearest is 85 mm")]
    public void ABadOptionIsRefusedAndLeavesNoResults(string option, string message)
    {
        var outcome = Cli.Run("map", "gaussian", Mesh(point => point), "--solver=analytical", option, "-o", temp["out"]);
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(message, outcome.Error);
        Assert.False(File.Exists(temp["out/mapped.h5"]));
    }

    [Theory]
    [InlineData("--unit=um", "Check --unit")]
    [InlineData("--start=0,40,0", "No node melts")]
    [InlineData("--start=25,0,0", "begins 5 mm before --start")]
    [InlineData("--start=20,12,0", "give joint.width")]
    [InlineData("--set=joint.width=40 mm", "is still at")]
    [InlineData("--start=20,14,-14", "give joint.thickness", 30)]
    [InlineData("--set=path.length=30 mm", "have no ends")]
    [InlineData("--add-filler", "does nothing")]
    public void AMeshThatIsPlacedOddlyGetsAWarning(string option, string warning, int thickness = 3)
    {
        string mesh = Mesh(point => point);
        File.AppendAllText(mesh, "*ELEMENT, TYPE=C3D4\n1, 10, 20, 30, 50\n");
        Assert.Contains(warning, Map(mesh, option, Invariant($"--set=joint.thickness={thickness} mm"), "--set=probe=").Error);
    }

    [Fact]
    public void ACrossSectionIsWeldedOnceItsPlaneIsGiven()
    {
        string mesh = temp.Write("flat.inp", "*NODE\n1, 0, 0\n2, 0, -15\n3, 60, -15\n4, 60, 0\n*ELEMENT, TYPE=CPE4\n1, 1, 2, 3, 4");
        Assert.Contains("If it is a cross-section", Map(mesh).Error);
        var outcome = Map(mesh, "--along=0,0,1", "--up=0,1,0", "--cap=1800 K", "--json");
        Assert.DoesNotContain("mesh", outcome.Error);
        Assert.Equal(1800, (double)JsonNode.Parse(outcome.Out)!["peak_temperature_K"]!);
    }

    [Fact]
    public void PlatesThatOnlyTheFillerJoinsGetAWarning()
    {
        var outcome = Cli.Run(
            "map", "six-pass", "--set=grid.resolution=coarse", "--set=pass=[{}]", "--length=4 mm", "--tolerance=25%", "--add-filler",
            "-o", temp["out"]);
        Assert.Contains("the mesh falls into parts", outcome.Error);
    }

    private string Mesh(Func<(double X, double Y, double Z), (double X, double Y, double Z)> place) => temp.Write(
        "mesh.inp", "*NODE\n" + string.Concat(Points.Select(place).Select((at, n) => Invariant($"{10 * n + 10}, {at.X}, {at.Y}, {at.Z}\n"))));

    private Outcome Map(params string[] arguments)
    {
        var outcome = Cli.Run(["map", "gaussian", .. arguments, "--solver=analytical", "-o", temp["out"]]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return outcome;
    }

    private (double[] Times, float[,] Temperatures) Mapped()
    {
        using var file = H5File.OpenRead(temp["out/mapped.h5"]);
        return (file.Dataset("time").Read<double[]>(), file.Dataset("temperature").Read<float[,]>());
    }
}
