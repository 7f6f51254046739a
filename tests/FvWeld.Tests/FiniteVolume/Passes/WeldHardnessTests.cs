using FvWeld.Analytical;
using FvWeld.Measurement;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class WeldHardnessTests
{
    private static readonly WeldCase Bead = MultiPassTests.Mag with { Material = Steel(0.16, 1.45, 0.3) };

    // The heat input and the preheat span t8/5 from under 4 s to over 40 s.
    [Theory]
    [InlineData(0.12, 1.0, 0.25)]
    [InlineData(0.16, 1.45, 0.3)]
    [InlineData(0.2, 1.5, 0.4)]
    public void TheHardestPointIsNearYuriokasValue(double carbon, double manganese, double silicon)
    {
        var summaries = new[] { (6.5, 298), (4, 330), (3, 420), (2.2, 520) }.Select(setting => (Bead with
        {
            Material = Steel(carbon, manganese, silicon),
            Process = Bead.Process with { TravelSpeed = setting.Item1 * Mm, InitialTemperature = setting.Item2 },
        }).Solve().Summary).ToList();
        Assert.True(summaries[0].Cooling.Toe < 4 && summaries[^1].Cooling.Toe > 40, string.Join(", ", summaries.Select(one => one.Cooling.Toe)));
        Assert.All(summaries, one => Assert.InRange(one.Hardness!.HazMax - one.Hardness.Yurioka, -45, 45));
    }

    [Fact]
    public void AProbeAgreesWithTheMapAndAllFractionsAddUp()
    {
        var solution =
            (Bead with { Probes = [new("haz", 0, 0, -2.6 * Mm), new("far", 0, 15 * Mm, -5 * Mm)], Passes = [new(), new()] }).Solve();
        var (section, probes) = (solution.Section!, solution.Summary.Probes);
        Near(SectionReading.StructureAt(section, 0, -2.6 * Mm).Hardness, probes[0].Phases!.Hardness, 0.08);
        Assert.Equal(section.Steel!.Plates.AsDelivered.Hardness, probes[1].Phases!.Hardness);
        var extent = section.Extent;
        Assert.DoesNotContain(Enumerable.Range(0, extent.Count), n =>
            section.Steel.StructureOf(section.Steel.At(extent.FirstColumn + n % extent.Columns, extent.FirstRow + n / extent.Columns)) is var at
            && !(Math.Abs(at.Martensite + at.Bainite + at.Ferrite + at.Pearlite - 1) < 1e-9));
    }

    [Fact]
    public void TheWeldMetalIsMixedByDilution()
    {
        var filler = Composition.Empty.With("C", 0.06e-2).With("Mn", 1.2e-2);
        var solution = (Bead with { Wire = Bead.Wire! with { Composition = filler }, Passes = [new(), new() { Offset = 0 }] }).Solve();
        var (steel, passes) = (solution.Section!.Steel!, solution.Summary.Passes);
        double first = double.Lerp(0.06e-2, 0.16e-2, passes[0].Bead.Dilution!.Value);
        Near(first, steel.CompositionOf(1)!["C"], 1e-9);

        // The second bead melts little but the first.
        Near(double.Lerp(0.06e-2, first, passes[1].Bead.Dilution!.Value), steel.CompositionOf(2)!["C"], 0.06);
        Assert.True(solution.Summary.Hardness!.WeldMetal < (solution.Case with { Wire = Bead.Wire }).Solve().Summary.Hardness!.WeldMetal - 30);
    }

    [Fact]
    public void ANamedFillerWithoutACompositionIsWarnedAbout() => Assert.Contains(
        FvWeld.Metallurgy.SteelWarnings.Of(Bead with { Wire = Bead.Wire! with { Material = MaterialLibrary.CarbonSteel } }),
        warning => warning.Contains("Give wire.composition", StringComparison.Ordinal));

    [Fact]
    public void ALaterPassTempersAndReheatsTheFirstOnesZone()
    {
        var alone = (Bead with { Passes = [new()] }).Solve().Section!;
        var both = (Bead with { Passes = [new(), new() { Offset = 5 * Mm }] }).Solve().Section!;
        var coarse = (from j in Enumerable.Range(-60, 121)
                      from k in Enumerable.Range(0, 40)
                      let at = new SectionPoint(j * 0.1 * Mm, -k * 0.1 * Mm)
                      where alone.ZoneAt(at.Y, at.Z).Zone == SectionZone.CoarseGrained
                      select (at.Y, at.Z,
                          Peak: both.HistoryAt(at.Y, at.Z).FirstOrDefault(heating => heating.Pass == 2)?.PeakTemperature ?? 0)).ToList();
        var (ac1, ac3) = (Bead.Material.Ac1!.Value, Bead.Material.Ac3!.Value);
        var tempered = coarse.FindAll(point => point.Peak > ac1 - 100 && point.Peak < ac1 - 20);
        var intercritical = coarse.FindAll(point => point.Peak > ac1 + 10 && point.Peak < ac3 - 10);
        Assert.True(tempered.Count > 10 && intercritical.Count > 10);
        Assert.True(tempered.Average(point =>
            SectionReading.StructureAt(alone, point.Y, point.Z).Hardness - SectionReading.StructureAt(both, point.Y, point.Z).Hardness) > 20);
        Assert.All(intercritical, point => Assert.Equal(SectionZone.IntercriticallyReheatedCoarseGrained, both.ZoneAt(point.Y, point.Z).Zone));
    }

    [Fact]
    public void HalfTheSectionGivesTheSameHardness()
    {
        var (half, whole) =
            (Bead.Solve().Summary.Hardness!, (Bead with { Grid = Coarse with { Symmetry = false } }).Solve().Summary.Hardness!);
        Near(whole.HazMax, half.HazMax, 0.005);
        Near(whole.WeldMetal, half.WeldMetal, 0.005);
    }

    [Fact]
    public void BothSolversAndAPathGiveAboutOneHardness()
    {
        var linear =
            Linear with { Material = LinearSteel with { Composition = Bead.Material.Composition, Ac1 = 1000, Ac3 = 1123 }, Grid = Coarse };
        double steady = linear.Solve().Summary.Hardness!.HazMax;
        Near(steady, AnalyticalSolver.Solve(linear).Summary.Hardness!.HazMax, 0.03);
        Near(steady, (linear with { Path = WeldPath.Straight(60 * Mm) }).Solve().Summary.Hardness!.HazMax, 0.05);
    }

    [Fact]
    public void AMetalThatIsNotAFerriticSteelHasNone()
    {
        var stainless = Bead with { Material = MaterialLibrary.Stainless304L.Material with { Composition = Bead.Material.Composition } };
        Assert.Null(stainless.Solve().Summary.Hardness);
        var clad = (Bead with { Wire = Bead.Wire! with { Material = MaterialLibrary.Stainless304L } }).Solve().Summary.Hardness!;
        Assert.True(double.IsNaN(clad.WeldMetal) && clad.HazMax > 250);
    }

    private static Material Steel(double carbon, double manganese, double silicon) => MaterialLibrary.CarbonSteel.Material with
    {
        Composition = Composition.Empty.With("C", carbon / 100).With("Mn", manganese / 100).With("Si", silicon / 100),
    };
}
