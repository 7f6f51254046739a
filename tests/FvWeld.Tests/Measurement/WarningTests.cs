using FvWeld.Analytical;
using FvWeld.Measurement;
using FvWeld.Model;
using static FvWeld.Tests.Measurement.ExactField;

namespace FvWeld.Tests.Measurement;

public class WarningTests
{
    private const double Mm = 1e-3;

    private static readonly WeldCase Plate = Weld with
    {
        Source = new GaussianSource(1.5 * Mm),
        Joint = new PlateJoint(10 * Mm),
        Losses = new() { Emissivity = 0, Convection = 0 },
    };

    private static readonly Dictionary<string, PathSegment[]> Paths = new()
    {
        ["straight"] = [new() { X = 30 * Mm }],
        ["backwards, in two parts"] = [new() { X = -15 * Mm }, new() { X = -30 * Mm }],
        ["shorter than the source"] = [new() { X = 2 * Mm }],
        ["spot"] = [new() { Dwell = 1 }],
        ["turning at its end"] = [new() { X = 30 * Mm }, new() { Y = 5 * Mm }],
        ["corner"] = [new() { X = 20 * Mm }, new() { Y = 20 * Mm }],
        ["stitches"] = [new() { X = 10 * Mm }, new() { X = 20 * Mm, ArcOn = false }, new() { X = 30 * Mm }],
        ["two passes"] = [new() { X = 20 * Mm }, new() { X = 0, Y = 3 * Mm, ArcOn = false }, new() { X = 20 * Mm }],
    };

    [Theory]
    [InlineData("straight", null)]
    [InlineData("backwards, in two parts", null)]
    [InlineData("shorter than the source", null)]
    [InlineData("spot", null)]
    [InlineData("turning at its end", null)]
    [InlineData("corner", "x = 20 mm, halfway along the length welded, where the path turns")]
    [InlineData("stitches", "x = 10 mm, halfway along the length welded, where the path starts or stops")]
    [InlineData("two passes", "x = 20 mm, halfway along the length welded, where the path passes more than once")]
    public void SectionThatIsNotOfOneStraightRunIsNamed(string path, string? expected)
    {
        var warnings = Solve(Plate with { Path = new(Paths[path]) }).Warnings;

        Assert.Equal(expected is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(expected!, warning, StringComparison.Ordinal));
    }

    [Fact]
    public void CoolingTimeOfALowMeltingMetalIsFlagged()
    {
        var warnings = Solve(Plate with { Material = Plate.Material with { Solidus = 855, Liquidus = 925 } }).Warnings;
        Assert.StartsWith("t8/5 is a measure for steels", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ProbeAtAnEdgePeaksAtThePlatesFinalTemperature()
    {
        var summary = Solve(Plate with { Joint = Plate.Joint with { Width = 60 * Mm }, Probes = [new("edge", 0, 30 * Mm, -10 * Mm)] });

        Close.To(Power / Speed / (Conductivity / Diffusivity * 600 * Mm * Mm), summary.Probes[0].PeakTemperature - Initial, 1e-5);
        Assert.Empty(summary.Warnings);
    }

    private static WeldSummary Solve(WeldCase weld) => AnalyticalSolver.Solve(weld).Summary;
}
