using System.Globalization;
using System.Text;
using System.Xml.Linq;
using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.IO;
using FvWeld.IO.Reports;
using FvWeld.IO.Results;
using FvWeld.Measurement;

namespace FvWeld.Cli.Tests;

/// <summary>The finished section in the report's figures and in the files.</summary>
public class SectionOutputTests
{
    private const string Butt = """
        process = { type = "gmaw", voltage = "26 V", current = "240 A", travel_speed = "30 cm/min" }
        wire = { diameter = "1.2 mm" }
        joint = { type = "butt", thickness = "10 mm", root_face = "1 mm", root_gap = "3 mm", backing = "ceramic" }
        material = { name = "carbon-steel", composition = { C = 0.16, Mn = 1.45 } }
        grid = { resolution = "coarse" }
        output = { units = "us" }
        probe = [{ name = "side", y = "7 mm", z = "3 mm" }]
        pass = [{}, { interpass_temperature = "150 C" }, { current = "180 A", voltage = "23 V", travel_speed = "45 cm/min" }]
        """;

    private static readonly string[] Steel = ["material.composition.C=0.16", "material.composition.Mn=1.45", "grid.resolution=coarse"];

    private static readonly WeldSolution Passes = FiniteVolumeSolver.Solve(CaseFile.Parse(Butt).Case, new() { Threads = 1 });

    [Fact]
    public void OutlinesOfARingEncloseItsArea()
    {
        var field = new LatticeField(new(-30, 30, -30, 30), 0.1, 0);
        for (int n = 0; n < field.Values.Length; n++)
        {
            field.Values[n] = (float)(0.5 - Math.Abs(0.1 * double.Hypot(n % 61 - 30, n / 61 - 30) - 2));
        }

        Assert.Equal(2, field.Outlines().Count);
        Assert.Equal(Math.PI * (2.5 * 2.5 - 1.5 * 1.5), Area(field.Outlines()), 0.02);
    }

    [Fact]
    public void PaintedZonesAreTheSections()
    {
        var (section, random) = (Passes.Section!, new Random(1));
        var (layers, extent) = (new ZoneOutlines(section).Layers(), section.Extent);
        var pairs = Enumerable.Range(0, 8000)
            .Select(_ => section.Spacing * new SectionPoint(
                extent.FirstColumn + extent.Columns * random.NextDouble(), extent.FirstRow + extent.Rows * random.NextDouble()))
            .Where(at => section.IsMetal(at.Y, at.Z))
            .Select(at => (True: section.ZoneAt(at.Y, at.Z).Zone, Painted: layers.FindLast(layer => Holds(layer.Outlines, at)).Zone))
            .ToList();
        Assert.All(Enum.GetValues<SectionZone>(), zone =>
            Assert.InRange(pairs.Where(pair => pair.True == zone).Average(pair => pair.Painted == zone ? 1.0 : 0), 0.9, 1));
    }

    [Fact]
    public void BeadsMakeUpTheFusionZone()
    {
        var beads = Rows(SectionCsv.Write).Where(row => row[0].StartsWith("bead_", StringComparison.Ordinal)).ToList();
        double area = Area([.. beads.GroupBy(row => (row[0], row[2]))
            .Select(part => part.Select(row => 1e-3 * new SectionPoint(Number(row[3]), Number(row[4]))).ToArray())]);
        Assert.Equal(["bead_1", "bead_2", "bead_3"], beads.Select(row => row[0]).Distinct());
        Assert.Equal(1, area / Passes.Summary.Bead.FusionArea, 0.02);
    }

    [Fact]
    public void CyclesHoldEachPassAtEachProbe()
    {
        var probe = Rows(CyclesCsv.Write).Where(row => row[0] == "side").ToList();
        Assert.All(probe, row => Assert.Equal((7, 3), (Number(row[2]), Number(row[3]))));
        Assert.All([0, 1, 2], n => Assert.Equal(
            Passes.Summary.Passes[n].Probes[0].PeakTemperature,
            probe.Where(row => Number(row[6]) == n + 1).Max(row => Number(row[5])), 10.0));
    }

    [Fact]
    public void TheReportNumbersTheBeadsAndSaysWhatIsOfTheLastPass()
    {
        var files = WeldReport.Files(Passes, "").ToDictionary(file => file.Name, file => file.Text);
        List<string> Texts(string name) => [.. XDocument.Parse(files[name]).Descendants().Select(part => part.Value)];
        Assert.All(["1", "2", "3", "ceramic", "Intercritically reheated coarse-grained HAZ"],
            text => Assert.Contains(text, Texts("section.svg")));
        Assert.All(["longitudinal.svg", "top.svg", "energy.svg"], name => Assert.Contains("last pass", files[name]));
        Assert.All(["section.svg", "hardness.svg", "traverse.svg", "cycles.svg"],
            name => Assert.DoesNotMatch(@"NaN|\b(mm|K)\b", files[name]));
        Assert.All(["hardness.svg", "traverse.svg"], name =>
        {
            Assert.Contains("no measured HAZ hardness", files[name]);
            Assert.Contains(FormattableString.Invariant($"{Passes.Summary.Hardness!.Yurioka:0} HV"), files[name]);
        });
    }

    [Fact]
    public void AButtsTraversesAreLevelAndEndInBaseMetal()
    {
        var (traverses, underside) = (Traverse.AllOf(Passes), Passes.Section!.Joint.BottomAt(0));
        Assert.Equal(["face", "root"], traverses.Select(traverse => traverse.Name));
        Assert.All(traverses[0].Indents, indent => Assert.Equal(underside + 8e-3, indent.At.Z, 1e-9));
        Assert.All(traverses[1].Indents, indent => Assert.Equal(underside + 2e-3, indent.At.Z, 1e-9));
        traverses.ForEach(traverse => AssertCrossesTheWeld(Passes, traverse));
    }

    [Fact]
    public void AFilletsTraverseStartsAndEndsUnderThePlatesFaces()
    {
        var solution = FiniteVolumeSolver.Solve(CaseFile.Parse(Examples.Text("everyday")!, Steel).Case, new() { Threads = 1 });
        var traverse = Assert.Single(Traverse.AllOf(solution));
        Assert.All([traverse.Indents[0].At, traverse.Indents[^1].At],
            at => Assert.Equal(2e-3, (Math.Abs(at.Y) - at.Z) / Math.Sqrt(2), 1e-9));
        AssertCrossesTheWeld(solution, traverse);
    }

    [Fact]
    public void AThinPlateIsTraversedAtHalfItsThickness()
    {
        var solution = AnalyticalSolver.Solve(CaseFile.Parse(Examples.Text("gaussian")!, [.. Steel, "joint.thickness=3 mm"]).Case);
        Assert.All(Assert.Single(Traverse.AllOf(solution)).Indents, indent => Assert.Equal(-1.5e-3, indent.At.Z, 1e-9));
    }

    [Fact]
    public void ARunWithoutACompositionRemovesTheHardnessOfOneWith()
    {
        var folder = Directory.CreateTempSubdirectory();
        int Present(params string[] options)
        {
            Assert.Equal(0, Cli.Run(["run", "everyday", "--set", Steel[2], "-o", folder.FullName, .. options]).Exit);
            return folder.GetFiles()
                .Count(file => file.Name is "hardness.svg" or "traverse.svg" or "hardness.csv" or "section.h5" or "section.xdmf");
        }

        Assert.Equal(5, Present("--set", Steel[0], "--set", Steel[1]));
        Assert.Equal(3, Present("--set", Steel[0], "--set", Steel[1], "--no-fields"));
        Assert.Equal(0, Present("--no-fields"));
        folder.Delete(recursive: true);
    }

    private static void AssertCrossesTheWeld(WeldSolution solution, Traverse traverse)
    {
        double delivered = solution.Section!.Steel!.Plates.AsDelivered.Hardness;
        Assert.All([traverse.Indents[0], traverse.Indents[^1]], end => Assert.Equal(delivered, end.Hardness, 1e-6));
        Assert.True(traverse.Indents[0].At.Y > 0 && traverse.Indents.Any(indent => indent.State?.Bead > 0));
        Assert.InRange(
            traverse.Indents.Where(indent => indent.State?.Bead == 0).Max(indent => indent.Hardness),
            delivered + 20, solution.Summary.Hardness!.HazMax + 1e-6);
    }

    private static IEnumerable<(SectionPoint From, SectionPoint To)> Pieces(List<SectionPoint[]> outlines) =>
        outlines.SelectMany(outline => outline.Select((point, n) => (point, outline[(n + 1) % outline.Length])));

    private static double Area(List<SectionPoint[]> outlines) =>
        Math.Abs(Pieces(outlines).Sum(piece => piece.From.Normal.Dot(piece.To))) / 2;

    private static bool Holds(List<SectionPoint[]> outlines, SectionPoint at) => Pieces(outlines).Count(piece =>
        piece.From.Z > at.Z != piece.To.Z > at.Z
        && at.Y < double.Lerp(piece.From.Y, piece.To.Y, (at.Z - piece.From.Z) / (piece.To.Z - piece.From.Z))) % 2 == 1;

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<string[]> Rows(Action<Stream, WeldSolution> write)
    {
        using var stream = new MemoryStream();
        write(stream, Passes);
        return Encoding.UTF8.GetString(stream.ToArray()).Split('\n').Select(line => line.Split(','));
    }
}
