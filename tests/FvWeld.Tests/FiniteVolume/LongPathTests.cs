using FvWeld.Analytical;
using FvWeld.Fields;
using FvWeld.FiniteVolume;
using FvWeld.Grids;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>A path that is solved on stations that follow the arc, against the whole grid and the analytical field.</summary>
public sealed class LongPathTests
{
    // Rough, for speed: both sides of a comparison share the grid's error.
    private static readonly WeldCase Rough = Linear with { Grid = new() { Refinement = 0.35 }, Losses = new() };

    [Fact]
    public void AReturnPassAfterAJumpGivesWhatTheWholeGridGives()
    {
        PathSegment[] route = [new() { X = -120 * Mm }, new() { X = -10 * Mm, Speed = 100 * Mm, ArcOn = false }, new() { X = -40 * Mm }];
        var weld = Rough with
        {
            Path = new(route),
            Probes = [new("twice", -25 * Mm, 4 * Mm, 0) { Times = [8, 20, 30, 500] }, new("beyond", -135 * Mm, 0, 0) { Times = [60, 500] }],
        };
        var (thinned, whole) = AgreesWithTheWholeGrid(weld);

        // Along the whole weld, on the surface's centre line.
        FieldBlock few = thinned.Field.Blocks()[0], all = whole.Field.Blocks()[0];
        int Line(FieldBlock block) => ((block.Layers - 1) * block.Y.Length + block.Y.Length / 2) * block.X.Length;
        for (int i = 0; i < few.X.Length; i++)
        {
            int station = all.X.Span.BinarySearch(few.X.Span[i]), same = Line(all) + station;
            Assert.True(station >= 0);
            Near(all.PeakTemperature![same], few.PeakTemperature![Line(few) + i], 0.01);
            if (all.PeakTemperature[same] > weld.Material.Solidus)
            {
                Near(all.CoolingTime![same], few.CoolingTime![Line(few) + i], 0.01);
            }
        }
    }

    [Fact]
    public void TheHeatOfADwellSpreadsAsFarAlongThePathAsAcrossIt()
    {
        Probe At(double x, double y) => new($"{x} {y}", x * Mm, y * Mm, 0) { Times = [10] };
        var solution = (Linear with
        {
            Source = new GaussianSource(1.5 * Mm),
            Process = Linear.Process with { Power = 3000 },
            Joint = new PlateJoint(6 * Mm),
            Grid = new() { Refinement = 0.6 },
            Path = new([new() { Dwell = 10 }, new() { X = 110 * Mm, Speed = 100 * Mm, ArcOn = false }, new() { X = 112 * Mm }]),
            Probes = [At(0, 14), At(14, 0)],
        }).Solve();
        double Rise(Probe probe) => solution.Field.CycleAt(probe.X, probe.Y, probe.Z).TemperatureAt(10) - 300;
        Assert.All(solution.Case.Probes, probe => Near(Rise(solution.Case.Probes[0]), Rise(probe), 0.01));
    }

    [Fact]
    public void FacesThatHaveFusedStayFused() => AgreesWithTheWholeGrid(Rough with
    {
        Process = Linear.Process with { Power = 2500 },
        Joint = new LapJoint(3 * Mm) { ContactConductance = 100 },
        Path = new([new() { X = 25 * Mm }, new() { X = 110 * Mm, Speed = 50 * Mm, ArcOn = false }, new() { X = 130 * Mm }]),
        Probes = [new("first bead", 12 * Mm, -6 * Mm, -3 * Mm) { Times = [12, 40] }],
    });

    [Fact]
    public void ALongWeldFollowsTheAnalyticalFieldOnFewStations()
    {
        var weld = Linear with
        {
            Path = WeldPath.Straight(400 * Mm),
            Grid = new() { Refinement = 0.5 },
            Probes = [new("far corner", -20 * Mm, 30 * Mm, -15 * Mm) { Times = [2000] }],
        };
        var (steps, frames) = (new List<(double Time, NodalField Field)>(), new List<FieldBlock>());
        var solution = FiniteVolumeSolver.Solve(weld, new()
        {
            Threads = 1,
            OnStep = (time, field) => steps.Add((time, field)),
            OnFrame = (_, blocks) => frames.Add(blocks[0]),
        });
        Assert.InRange(solution.Summary.Energy.Imbalance!.Value, -1e-5, 1e-5);
        Assert.Single(steps.Select(step => step.Field.Grid.Section).Distinct());

        // The whole grid has about 330, and the stations stop growing in number once the weld's start has cooled.
        int Most(double until) => steps.Where(step => step.Time <= until).Max(step => step.Field.Grid.X.Length);
        Assert.InRange(Most(80), 1, Math.Min(1.25 * Most(25), 100));
        Assert.All(frames, frame => Assert.InRange(frame.X.Length, 1, 200));
        Assert.All(frames, frame =>
            Assert.True(frame.PeakTemperature!.Zip(frame.Temperature.ToArray()).All(node => node.First >= node.Second)));

        var exact = AnalyticalSolver.Field(weld);
        foreach (double wanted in (double[])[75, 200, 2000])
        {
            var (time, field) = steps.Find(step => step.Time >= wanted);
            foreach (double x in (double[])[0, 30 * Mm, 170 * Mm, 310 * Mm])
            {
                double rise = field.TrackAt(5 * Mm, -2 * Mm).At(x) / weld.Material.Conductivity.At(300);
                Near(exact.TemperatureAt(x, 5 * Mm, -2 * Mm, time) - 300, rise, 0.03);
            }
        }
    }

    private static (WeldSolution Thinned, WeldSolution Whole) AgreesWithTheWholeGrid(WeldCase weld)
    {
        var (thinned, whole) = (weld.Solve(), (weld with { Grid = weld.Grid with { MayThin = false } }).Solve());
        Assert.True(thinned.Summary.Numerics.Cells < whole.Summary.Numerics.Cells);
        Assert.InRange(thinned.Summary.Energy.Imbalance!.Value, -1e-5, 1e-5);
        var results = whole.Summary.Values().Zip(thinned.Summary.Values())
            .Where(pair => pair.First.IsResult && double.IsFinite(pair.First.Value));
        Assert.All(results, pair => Near(pair.First.Value, pair.Second.Value, 0.01));
        return (thinned, whole);
    }
}
