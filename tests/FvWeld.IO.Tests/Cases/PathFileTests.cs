using FvWeld.Model;

namespace FvWeld.IO.Tests.Cases;

public class PathFileTests
{
    private const string Case = """
        [process]
        power = "2 kW"
        travel_speed = "5 mm/s"
        [joint]
        type = "plate"
        thickness = "10 mm"
        [material]
        name = "a36"
        [path]
        file = "route.csv"
        """;

    [Fact]
    public void AProgrammesRowsAreSegments()
    {
        var loaded = Load("x [mm];y [mm];Speed (cm/min);Power (kW);Arc on;Dwell (s)\n0;0;;;on;0,5\n20;;60;1,5;on;\n20;10;;;off;2\n");
        PathSegment[] expected =
            [new() { Dwell = 0.5 }, new() { X = 0.02, Speed = 0.01, Power = 1500 }, new() { Y = 0.01, ArcOn = false, Dwell = 2 }];
        Assert.Equal(expected, loaded.Case.Path!.Segments);
        Assert.Empty(loaded.Warnings);
    }

    [Fact]
    public void ALogStartsAtItsFirstRowAndSaysWhatItLeavesOut()
    {
        var loaded = Load("""
            Time,TCP X (mm),TCP Y (mm),Z (mm),Arc,Power (W)
            14:05:09.0,1250.1,-340,88,0,0
            14:05:10.0,1250.1,-340,88,1,2000
            14:05:12.5,1258.1,-334,88,1,2100
            14:05:13.0,1268.1,-334,95,0,2100
            """);
        PathSegment[] expected =
        [
            new() { Dwell = 1, Power = 2000 }, new() { X = 0.008, Y = 0.006, Speed = 0.004, Power = 2100 },
            new() { X = 0.018, Speed = 0.02, ArcOn = false },
        ];
        Assert.Equal(expected, loaded.Case.Path!.Segments);
        Assert.Collection(
            loaded.Warnings,
            warning => Assert.Contains("route.csv:1: the path takes nothing from \"Z (mm)\"", warning, StringComparison.Ordinal),
            warning => Assert.Contains("route.csv:2: the path starts at x = 1250.1 mm, y = -340 mm", warning, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("x [mm],arc\n0,1\n10,1\n20,0", "state of the arc")]
    [InlineData("x [mm],speed [mm/s]\n0,4\n10,8\n20,", "speed")]
    [InlineData("x [mm],speed [mm/s],dwell [s]\n0,4,1\n20,8,\n40,,", "speed")]
    [InlineData("t [s],x [mm],power [W]\n0,0,3000\n4,20,0\n5,30,3000\n9,50,0", "power")]
    public void RowsThatSeemToBeForTheNextMoveGetAWarning(string table, string unused) =>
        Assert.Contains($"csv:2: the first row's {unused} is not used", Assert.Single(Load(table).Warnings), StringComparison.Ordinal);

    [Theory]
    [InlineData("x,y\n0,0\n10,0", "1: path.file: column \"x\" has no unit")]
    [InlineData("along [mm],speed [mm/s]\n0,1\n10,1", "1: path.file: no column gives x or y")]
    [InlineData("x [mm],X position [mm]\n0,0\n10,10", "1: path.file: the columns \"x [mm]\", \"X position [mm]\" each give x")]
    [InlineData("x [mm],speed [mm/s]\n0,0\n10,0", "3: path.file: speed: 0 mm/s is too small")]
    [InlineData("x [mm],dwell [s]\n0,0\n10,-1", "3: path.file: dwell: -1 s is negative")]
    [InlineData("x [mm],arc\n0,1\n10,2", "3: path.file: \"2\" in column \"arc\" is neither on nor off")]
    [InlineData("x [mm],arc\n0,1\n10,1\n20,", "4: path.file: the row has no state of the arc")]
    [InlineData("x [mm],arc\n0,1\n10,0", "3: path.file: the arc never burns")]
    [InlineData("x [mm],y [mm]\n50,0", "2: path.file: the arc never burns")]
    [InlineData("t [s],x [mm]\n0,0\n1,NaN\n2,10", "3: path.file: the row has no x")]
    [InlineData("t [s],x [mm]\n2,10\n1,5\n0,0", "3: path.file: the time runs backwards")]
    [InlineData("t [s],x [mm]\n0,0\n1,1\n2,2\n3,3\n3,4", "6: path.file: the torch moves in no time")]
    [InlineData("t [s],x [mm],dwell [s]\n0,0,1\n2,5,0", "1: path.file: the table gives both times and dwells")]
    [InlineData("duration [s],x [mm]\n0,0\n2,5", "1: path.file: column \"duration [s]\" may be each move's time")]
    [InlineData("t [s],x [mm],t [s],y [mm]\n0,0,0,0\n4,20,4.5,0\n8,40,8.9,5", "1: path.file: the columns have different times")]
    public void AFaultIsGivenWithItsLine(string table, string message)
    {
        var error = Assert.Throws<InvalidCaseException>(() => Load(table));
        Assert.Contains("route.csv:" + message, Assert.Single(error.Problems).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AnOverrideOfTheLengthReplacesTheTable() =>
        Assert.Equal(0.03, CaseFile.Parse(Case, "path.length=30 mm").Case.Path!.StraightLength);

    [Fact]
    public void AnOverrideOfOneSegmentIsRefused() =>
        Assert.Contains(
            "the route comes from the table",
            Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Case, "path.segment.0.x=10 mm")).Message,
            StringComparison.Ordinal);

    [Fact]
    public void TheHeatInputFollowsTheTablesSpeeds() => Assert.Equal(
        2000 * 15 / 0.04, Analytical.AnalyticalSolver.Solve(Load("t [s],x [mm]\n0,0\n5,20\n15,40").Case).Summary.Process.HeatInput, 1e-3);

    [Fact]
    public void TheLongestTableReopensFromTheCaseAlone()
    {
        var random = new Random(1);
        string Row(int n) => FormattableString.Invariant(
            $"{n / 10.0},{n / 3.0 + random.NextDouble() / 10},{random.NextDouble()},{2000 + random.NextDouble()}");
        var weld = Load("t [s],x [mm],y [mm],power [W]\n" + string.Join('\n', Enumerable.Range(0, 10_001).Select(Row))).Case;
        using var elsewhere = new TempFolder();
        Assert.Equal(weld.Path!.Segments, CaseFile.Load(elsewhere.Write("case.toml", CaseFile.Format(weld))).Case.Path!.Segments);
    }

    private static LoadedCase Load(string table)
    {
        using var temp = new TempFolder();
        temp.Write("route.csv", table);
        return CaseFile.Load(temp.Write("case.toml", Case));
    }
}
