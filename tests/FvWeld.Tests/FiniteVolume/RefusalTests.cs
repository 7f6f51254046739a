using FvWeld.FiniteVolume;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

/// <summary>What the solver will not give a number for, and what it warns of.</summary>
public sealed class RefusalTests
{
    [Fact]
    public void AThinPlateBurnsThrough() =>
        Fails(FailureReason.BurnThrough, "joint.thickness", Quick with { Joint = new PlateJoint(3 * Mm) });

    [Fact]
    public void AButtWithAThinRootFaceBurnsThrough() =>
        Fails(FailureReason.BurnThrough, "process.travel_speed", Quick with { Joint = new ButtJoint(6 * Mm) { RootFace = Mm } });

    [Fact]
    public void TooMuchColdFillerOverhangs() => Fails(FailureReason.Overhang, "wire.feed_speed", Quick with
    {
        Joint = new PlateJoint(25 * Mm),
        Process = Quick.Process with { ArcEfficiency = 0.05 },
        Wire = Quick.Wire! with { DropletTemperature = 1900 },
    });

    [Fact]
    public void AColdWeldDoesNotFuse() => Fails(FailureReason.NoFusion, "process.current", Quick with
    {
        Process = Quick.Process with { ArcEfficiency = 0.01 },
        Wire = Quick.Wire! with { FeedSpeed = Mm, DropletFrequency = 1 },
    });

    [Fact]
    public void WithoutAWireTheseAreOnlyWarnings()
    {
        Warns("melts through", Linear with { Joint = new PlateJoint(3 * Mm) });
        Warns("Nothing melts", Linear with { Process = Linear.Process with { Power = 100 } });
    }

    [Fact]
    public void DoubtfulCasesAreNamed()
    {
        Warns("total efficiency", Quick with { Process = Quick.Process with { ArcEfficiency = 0.8 } });
        Warns("out of range at 240 A", Quick with { Process = Quick.Process with { Current = 240 } });
        Warns("for steel wire", Quick with { Material = MaterialLibrary.Ti6Al4V.Material, Joint = new CornerJoint(20 * Mm) });
        Warns("nears the domain's side", Linear with { Joint = new PlateJoint(15 * Mm) { Width = 16 * Mm } });
        Warns("beyond the plates' edges", Linear with { Joint = new PlateJoint(15 * Mm) { Width = 10 * Mm } });
        Warns("too coarse for this steep", Paper(1) with { Joint = new CornerJoint(12.7 * Mm) { Slope = -45 * Degree } });
        Warns("nears the underside", Linear with { Joint = new PlateJoint(6.3 * Mm) });
    }

    [Fact]
    public void WhatItCannotTreatIsRefusedWithTheAlternative()
    {
        Refuses("source.type", "fvweld analytic", Linear with { Source = new PointSource() });
        Refuses("path", "[wire]", Quick with { Path = WeldPath.Straight(0.05) });
        Refuses("material.surface_tension", "library", Quick with { Material = LinearSteel });
        Refuses("grid.cells", "the limit on this machine", Quick with { Grid = new() { Cells = new(2000, 2000, 2000) } });
    }

    [Fact]
    public void CancellationStopsTheSolveAtItsNextStep()
    {
        using var cancellation = new CancellationTokenSource();
        var progress = new Counting(cancellation.Cancel);
        Assert.Throws<OperationCanceledException>(() => FiniteVolumeSolver.Solve(Quick, new() { Progress = progress }, cancellation.Token));
        Assert.Equal(1, progress.Reports);
    }

    private static void Fails(FailureReason reason, string setting, WeldCase weld)
    {
        var failure = Assert.Throws<NoSolutionException>(weld.Solve);
        Assert.Equal(reason, failure.Reason);
        Assert.Contains(setting, failure.Message, StringComparison.Ordinal);
    }

    private static void Warns(string words, WeldCase weld) =>
        Assert.Contains((weld with { Grid = Coarse }).Solve().Summary.Warnings, warning =>
            warning.Contains(words, StringComparison.Ordinal));

    private static void Refuses(string key, string words, WeldCase weld)
    {
        var problem = Assert.Single(Assert.Throws<InvalidCaseException>(weld.Solve).Problems);
        Assert.Equal(key, problem.Key);
        Assert.Contains(words, problem.ToString(), StringComparison.Ordinal);
    }

    private sealed class Counting(Action onReport) : IProgress<SolveProgress>
    {
        public int Reports { get; private set; }

        public void Report(SolveProgress value)
        {
            Reports++;
            onReport();
        }
    }
}
