using FvWeld.Analytical;
using FvWeld.Mapping;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Cli.Tests;

/// <summary>Maps of the examples, held against probes, exact solutions and the joints' own volumes.</summary>
public sealed class MapperTests : IDisposable
{
    private static readonly MapSettings Rough = new() { Tolerance = 0.25, Length = 0.01 };
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("everyday", false)]
    [InlineData("plate", false)]
    [InlineData("goldak", false)]
    [InlineData("goldak", true)]
    [InlineData("weave", true)]
    [InlineData("gaussian", true)]
    public void HistoriesAndPeaksAreThoseOfProbes(string example, bool analytical)
    {
        var (weld, random) = (Example(example), new Random(7));
        var joint = weld.Joint.Section();
        var points = Enumerable.Range(0, 24)
            .Select(n => (X: n % 4 * 0.011, Y: 0.024 * (random.NextDouble() - 0.5), Depth: n % 3 * 0.002 * random.NextDouble()))
            .Select(at => new Point3(at.X, at.Y, joint.Top.At(at.Y) - at.Depth - (weld.Wire is null ? 0 : 1e-3))).ToArray();
        var solver = analytical ? NamedSolver.Analytical : NamedSolver.FiniteVolume;
        weld = weld with { Probes = [.. points.Select((point, n) => new Probe($"{n}", point.X, point.Y, point.Z))] };

        using var map = Map(weld, Cloud(points), new(), solver);
        var run = solver.Solve(weld, null, default);
        var frames = Frames(map);
        int compared = 0;
        foreach (var (node, point) in points.Index())
        {
            var cycle = run.Field.CycleAt(point.X, point.Y, point.Z);
            double peak = run.Summary.Probes[node].PeakTemperature, allowed = 0.01 * (peak - weld.Process.InitialTemperature);
            foreach (var (n, time) in map.Times[..^1].Index().Where(at => double.IsFinite(cycle.TemperatureAt(at.Item))))
            {
                Assert.Equal(cycle.TemperatureAt(time), frames[n][node], allowed);
                compared++;
            }

            // A probe has no temperature while the crater passes over it.
            Assert.InRange(map.Peaks[node], peak - allowed, peak < weld.Material.Liquidus ? peak + allowed : double.MaxValue);
        }

        Assert.True(compared > 30 * points.Length);
        Assert.All(frames[0], first => Assert.Equal(weld.Process.InitialTemperature, first, 0.001));
        Assert.All(frames[^1], last => Assert.Equal(weld.Process.AmbientTemperature, last, 0.001));
        Assert.Equal(map.Times.Distinct().Order(), map.Times);
    }

    [Theory]
    [InlineData("gaussian")]
    [InlineData("goldak")]
    public void FarNodesAndLateTimesFollowTheExactSolution(string example)
    {
        var weld = Example(example) with { Probes = [] };
        Point3[] points = [new(0, 0.008, 0), new(0.03, -0.02, -0.015), new(0.01, 0.06, -0.005), new(0.15, -0.12, 0)];
        using var map = Map(weld, Cloud(points), new(), NamedSolver.FiniteVolume);
        var (exact, frames) = (AnalyticalSolver.Field(weld), Frames(map));

        Assert.True(map.Times[^2] > 3000);
        foreach (var (n, time) in map.Times[..^1].Index().Where(at => at.Item > 30))
        {
            double[] rises = Array.ConvertAll(points, at => exact.TemperatureAt(at.X, at.Y, at.Z, time) - weld.Process.InitialTemperature);
            Assert.All(rises.Index(), node =>
                Assert.Equal(node.Item, frames[n][node.Index] - weld.Process.InitialTemperature, 0.05 * rises.Max()));
        }
    }

    [Fact]
    public void NoPeakOfASparseMeshIsSteppedOver()
    {
        var weld = Example("gaussian");
        var (field, initial) = (AnalyticalSolver.Field(weld), weld.Process.InitialTemperature);
        var random = new Random(3);
        Point3 Node(int _) => new(0.3 * random.NextDouble(), 0.015 * Math.Pow(random.NextDouble(), 2), -0.015 * Math.Pow(random.NextDouble(), 2));
        for (int trial = 0; trial < 100; trial++)
        {
            Point3[] points = [.. Enumerable.Range(0, random.Next(1, 5)).Select(Node)];
            double tolerance = 0.25 * Math.Pow(0.01, random.NextDouble());
            using var map = Map(weld, Cloud(points), new() { Tolerance = tolerance }, NamedSolver.Analytical);
            Assert.All(points.Index(), node => Assert.InRange(
                (map.Peaks[node.Index] - initial) / (field.PeakTemperatureAt(node.Item.Y, node.Item.Z) - initial), 1 - tolerance, 1.0001));
        }
    }

    [Theory]
    [InlineData("gaussian")]
    [InlineData("weave")]
    public void ManyScatteredNodesHaveTheAnalyticalFieldsOwnTemperatures(string example)
    {
        var (weld, random) = (Example(example), new Random(11));
        Point3 Node(int n) => new(n == 0 ? 0 : 0.06 * random.NextDouble(), 0.04 * random.NextDouble() - 0.01, -0.005 * random.NextDouble());
        Point3[] points = [.. Enumerable.Range(0, 1700).Select(Node)];
        using var map = Map(weld, Cloud(points), new() { Tolerance = 0.02 }, NamedSolver.Analytical);
        var (field, frames) = (AnalyticalSolver.Field(weld), Frames(map));
        foreach (var (node, at) in points.Index().Where(point => point.Index % 60 == 0))
        {
            double allowed = Math.Max(1e-3 * (map.Peaks[node] - weld.Process.InitialTemperature), 0.06);
            Assert.All(map.Times[..^1].Index(), time =>
                Assert.Equal(field.TemperatureAt(at.X, at.Y, at.Z, time.Item), frames[time.Index][node], allowed));
        }
    }

    [Fact]
    public void APointSourceIsCappedAtTheLiquidus()
    {
        var weld = Example("point");
        using var map = Map(weld, Cloud([new(0, 0, 0), new(0.01, 0, 0)]), new(), NamedSolver.Analytical);
        Assert.All(map.Peaks, peak => Assert.Equal(weld.Material.Liquidus, peak, 0.001));
        Assert.Contains(map.Warnings, warning => warning.Contains("capped at the liquidus"));
    }

    [Fact]
    public void EachPassHeatsANodeAsItDoesAProbeAndKeepsItsWait()
    {
        var weld = Example("three-pass", "pass.2.interpass_temperature=", "pass.2.wait=200 s");
        using var map = Map(weld, Cloud([new(0, 0.007, 0.004), new(0.02, 0.007, 0.004)]), new(), NamedSolver.FiniteVolume);
        var frames = Frames(map);

        Assert.Equal(200, map.Passes[2].Arc - map.Passes[1].Arc, 1e-9);
        Assert.Equal(map.Times.Distinct().Order(), map.Times);
        foreach (var (n, pass) in map.Passes.Index())
        {
            var (first, last, own) =
                (Array.IndexOf(map.Times, pass.First), Array.IndexOf(map.Times, pass.Last), map.Solution.Summary.Passes[n]);
            double start = own.Start!.Temperature, peak = own.Probes[1].PeakTemperature;
            Assert.Equal(start, frames[first][0], 0.001);
            Assert.All([0, 1], node => Assert.Equal(peak, frames[first..last].Max(frame => frame[node]), 0.01 * (peak - start)));
        }

        // The first pass ends as its bead reaches the interpass temperature, when the metal beside it is nearly as warm.
        Assert.Equal(423.15, frames[Array.IndexOf(map.Times, map.Passes[0].Last)][1], 5.0);
    }

    [Fact]
    public void AWaitThatIsShorterThanTheMeshIsLengthenedWithAWarning()
    {
        var weld = Example("three-pass", "pass.2=", "pass.1.interpass_temperature=", "pass.1.wait=60 s");
        using var map = Map(weld, Cloud([new(0, 0.007, 0.004), new(1, 0.007, 0.004)]), Rough with { Length = null }, NamedSolver.FiniteVolume);
        Assert.True(map.Passes[1].First > map.Passes[0].Last && map.Passes[0].Last > 1 / weld.Process.TravelSpeed);
        Assert.Contains(map.Warnings, warning => warning.StartsWith("pass.1.wait is too short", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("plate")]
    [InlineData("fillet")]
    [InlineData("everyday")]
    [InlineData("lap")]
    [InlineData("butt")]
    [InlineData("profile")]
    [InlineData("three-pass")]
    public void AMadeMeshIsSoundAndItsFillerIsTheWiresAndIsBornMolten(string example)
    {
        var weld = Example(example);
        using var map = Map(weld, null, new() { Tolerance = 0.05, Length = 0.003, ElementSize = 0.7e-3 }, NamedSolver.FiniteVolume);
        var (mesh, frames) = (map.Mesh, Frames(map));
        Assert.Empty(map.Outside);
        Assert.All(mesh.Elements, element => Assert.True(CornerVolumes(mesh, element).Min() > 0));

        var passes = map.Solution.Summary.Passes is { Count: > 0 } listed ? listed : [map.Solution.Summary];
        foreach (var pass in map.Births.GroupBy(birth => birth.Pass))
        {
            double area = pass.Sum(birth => CornerVolumes(mesh, mesh.Elements[birth.Element]).Average()) / 3 * 1e-6;
            Assert.InRange(area / passes[pass.Key].Bead.DepositArea!.Value, 0.85, 1.15);
        }

        Assert.Equal(passes.Count, map.Births.DistinctBy(birth => birth.Pass).Count());
        Assert.All(map.Births, birth => Assert.True(
            mesh.CornersOf(mesh.Elements[birth.Element]).ToArray().Max(node => frames[map.StepOf(birth)][node]) > weld.Material.Solidus - 30));
    }

    [Fact]
    public void AMadeMeshOfPlatesWithEdgesHasTheirVolume()
    {
        using var map = Map(Example("everyday", "joint.width=60 mm"), null, Rough, NamedSolver.FiniteVolume);
        double volume = map.Mesh.Elements.Sum(element => CornerVolumes(map.Mesh, element).Average());

        // Each plate is 10 √2 mm high. The web loses a triangle where it stands on the flange.
        double height = 10 * Math.Sqrt(2), plates = 60 * height + (30 - height / 4) * height;
        Assert.Equal(plates + 1e6 * map.Solution.Summary.Bead.DepositArea!.Value, volume / 10, 1.0);
    }

    private static WeldCase Example(string name, params string[] changes) =>
        Examples.Open(name).With(["grid.resolution=coarse", .. changes]).Read().Case;

    private static ElementMesh Cloud(Point3[] points) =>
        new([""], [.. points.Select((_, n) => new Label(0, n + 1))], Array.ConvertAll(points, point => 1e3 * point), [], []);

    private static float[][] Frames(WeldMap map) => [.. map.Times.Select((_, n) =>
    {
        var frame = new float[map.Mesh.Nodes.Length];
        map.Temperatures.Read(n, frame);
        return frame;
    })];

    // The Jacobian at each corner of a hexahedron, scaled so that it is the volume of a parallelepiped.
    private static double[] CornerVolumes(ElementMesh mesh, Element element)
    {
        var at = Array.ConvertAll(mesh.CornersOf(element).ToArray(), node => mesh.Points[node]);
        return [.. Enumerable.Range(0, 8).Select(n =>
            (at[n / 4 * 4 + (n + 1) % 4] - at[n]).Cross(at[n / 4 * 4 + (n + 3) % 4] - at[n]).Dot(at[n % 4 + 4] - at[n % 4]))];
    }

    private WeldMap Map(WeldCase weld, ElementMesh? mesh, MapSettings settings, NamedSolver solver) =>
        Mapper.Map(weld, solver, mesh, settings, temp.Path, new(), default);
}
