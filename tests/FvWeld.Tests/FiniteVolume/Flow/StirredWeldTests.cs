using FvWeld.FiniteVolume;
using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class StirredWeldTests
{
    private static readonly WeldCase Pool = new()
    {
        Process = new() { Power = 1400, Current = 250, TravelSpeed = 2.5 * Mm, InitialTemperature = 298 },
        Source = new GaussianSource(2 * Mm),
        Joint = new PlateJoint(10 * Mm),
        Material = new()
        {
            Density = 7200,
            Conductivity = 27,
            SpecificHeat = 700,
            LiquidSpecificHeat = 800,
            Solidus = 1690,
            Liquidus = 1730,
            LatentHeat = 250e3,
            Viscosity = 6e-3,
            StillConductivity = 30,
            SurfaceTensionSlope = -4e-4,
            Expansion = 1e-3,
        },
        Losses = Losses.None,
        Flow = new() { Forces = FlowForces.Marangoni, EffectiveViscosity = 0.06, EffectiveConductivity = 80, CurrentSigma = 2 * Mm },
        Grid = Coarse,
    };

    private static readonly GridSettings Rough = new() { Resolution = Resolution.Coarse, Refinement = 0.8 };

    public static TheoryData<string> JointNames => [.. Joints.Keys];

    private static Dictionary<string, Joint> Joints { get; } = new()
    {
        ["corner"] = new CornerJoint(12.7 * Mm),
        ["horizontal tee"] = new TeeJoint(12.7 * Mm) { Position = WeldPosition.PB },
        ["tee whose pool passes its heel"] = new TeeJoint(12.7 * Mm) { WebThickness = 7 * Mm },
        ["lap"] = new LapJoint(10 * Mm),
        ["plate"] = new PlateJoint(12.7 * Mm),
    };

    // From an independent solver on staggered Cartesian cells: width, depth and mean speed.
    [Theory]
    [InlineData(FlowForces.Marangoni, -4e-4, 8.898, 1.522, 0.04164)]
    [InlineData(FlowForces.Marangoni, 2e-4, 7.228, 3.604, 0.04302)]
    [InlineData(FlowForces.Lorentz, 0, 7.677, 3.017, 0.01597)]
    [InlineData(FlowForces.Buoyancy, 0, 8.044, 2.217, 0.00503)]
    public void EachForceShapesThePoolAsAnotherSolverFinds(FlowForces force, double slope, double width, double depth, double speed)
    {
        var summary = (With(force) with { Material = Pool.Material with { SurfaceTensionSlope = slope }, Grid = new() }).Solve().Summary;
        Near(width * Mm, summary.Bead.Width, 0.03);
        Near(depth * Mm, summary.Bead.Penetration, 0.05);
        Near(speed, summary.Flow!.MeanSpeed, 0.1);
    }

    [Fact]
    public void APlateThatSlopesAcrossTheGridHasTheSamePool()
    {
        const double Slope = 30 * Degree;
        static Profile Lowered(double by) => new([(-0.05, -0.05 * Math.Tan(Slope) - by), (0, -by), (0.05, 0.05 * Math.Tan(Slope) - by)]);
        var level = With(FlowForces.Marangoni | FlowForces.Lorentz | FlowForces.Shear) with { Grid = new() };
        var sloping = level with
        {
            Process = level.Process with { WorkAngle = Slope },
            Joint = new ProfileJoint(Lowered(0), Lowered(10 * Mm / Math.Cos(Slope))),
        };
        var (expected, actual) = (level.Solve().Summary, sloping.Solve().Summary);
        Near(expected.Isotherms[0].Area, actual.Isotherms[0].Area, 0.02);
        Near(expected.Flow!.MeanSpeed, actual.Flow!.MeanSpeed, 0.03);
    }

    [Fact]
    public void WithoutForcesThePoolConducts()
    {
        var grid = new GridSettings { Refinement = 0.9 };
        var still = (With(FlowForces.None) with { Grid = grid }).Solve().Summary;
        var conducting =
            (Pool with { Flow = null, Material = Pool.Material with { LiquidConductivity = 80 }, Grid = grid }).Solve().Summary;
        Assert.Equal(0, still.Flow!.PeakSpeed, 1e-15);
        Assert.Equal(0, still.Flow.MassImbalance, 1e-15);
        Near(conducting.Bead.Penetration, still.Bead.Penetration, 0.003);
        Near(conducting.Pool.PeakTemperature, still.Pool.PeakTemperature, 0.003);
    }

    // The other solver gave μ = 0.072 Pa s, k = 89 W/(m K) and a depth of 1.73 mm, with 150 A and 20 ppm of sulphur.
    [Fact]
    public void TheEddiesFollowFromThePool()
    {
        var summary = (Pool with
        {
            Process = Pool.Process with { Current = 150 },
            Material = Pool.Material with { SurfaceTensionSlope = null, Expansion = 1e-4, Composition = Composition.Empty.With("S", 20e-6) },
            Flow = new() { Forces = FlowForces.Marangoni | FlowForces.Lorentz | FlowForces.Buoyancy, CurrentSigma = 2 * Mm },
        }).Solve().Summary;
        Near(0.072, summary.Flow!.Viscosity, 0.1);
        Near(30 + 800 * (summary.Flow.Viscosity - 6e-3) / 0.9, summary.Flow.Conductivity, 1e-9);
        Near(1.73 * Mm, summary.Bead.Penetration, 0.08);
    }

    [Theory]
    [MemberData(nameof(JointNames))]
    public void MassAndEnergyBalanceAndSolidMetalStaysStill(string joint)
    {
        var weld = Paper(5) with { Joint = Joints[joint], Flow = new(), Grid = Rough };
        var solution = weld.Solve();
        Assert.InRange(solution.Summary.Energy.Imbalance!.Value, -1e-4, 1e-4);
        Assert.InRange(solution.Summary.Flow!.MassImbalance, 1e-9, 1e-4);
        Near(weld.DepositArea, solution.Summary.Bead.DepositArea, 1e-4);
        Assert.InRange(solution.Summary.Flow.MeanSpeed, 0.01, 0.1);
        foreach (var block in solution.Field.Blocks())
        {
            var solid = Enumerable.Range(0, block.Z.Length).Where(n => block.Temperature.Span[n] < weld.Material.Solidus - 1e-3);
            Assert.DoesNotContain(solid, n => block.Velocity.Span.Slice(3 * n, 3).ContainsAnyExcept(0));
        }
    }

    // Relative to the work, the liquid must carry backwards the metal that the bead still lacks at that station.
    [Fact]
    public void TheFillersMassFlowsFromTheDropletsToWhereTheBeadRises()
    {
        const double Behind = -3 * Mm, Step = 0.1 * Mm;
        var weld = Paper(5) with { Joint = Joints["plate"], Flow = new() { Forces = FlowForces.Droplets, EffectiveViscosity = 1 } };
        var field = weld.Solve().Field;
        double carried = 0, lacking = 0;
        for (double y = -10 * Mm; y < 10 * Mm; y += Step)
        {
            lacking += (field.FaceAt(y) - field.SurfaceAt(Behind, y)) * Step;
            for (double z = field.SurfaceAt(Behind, y) - Step / 2; z > -10 * Mm; z -= Step)
            {
                carried -= field.VelocityAt(Behind, y, z).X * Step * Step;
            }
        }

        Assert.True(lacking > weld.DepositArea / 2, $"{lacking}");
        Near(lacking * weld.Process.TravelSpeed, carried, 0.1);
    }

    [Fact]
    public void FasterDropletsDigDeeper()
    {
        double Depth(double speed) => (Paper(1) with
        {
            Wire = Paper(1).Wire! with { ImpactSpeed = speed, SourceHeight = 3 * Mm },
            Flow = new() { Forces = FlowForces.Droplets, EffectiveViscosity = 0.1, EffectiveConductivity = 150 },
            Grid = Rough,
        }).Solve().Summary.Bead.Penetration;
        Assert.True(Depth(3) > 1.05 * Depth(0.1));
    }

    [Fact]
    public void TheArcsShearSpreadsTheLiquidAndALeaningTorchPushesItAlong()
    {
        var upright = With(FlowForces.Shear).Solve().Field;
        Assert.True(upright.VelocityAt(0, 1.5 * Mm, 0).Y > 0.05);
        Assert.Equal(-upright.VelocityAt(0, 1.5 * Mm, 0).Y, upright.VelocityAt(0, -1.5 * Mm, 0).Y);
        var pushed = (With(FlowForces.Shear) with { Process = Pool.Process with { TravelAngle = 25 * Degree } }).Solve().Field;
        Assert.True(pushed.VelocityAt(0, 0, 0).X > upright.VelocityAt(0, 0, 0).X + 0.05);
    }

    [Fact]
    public void HotLiquidRisesToTheUpperSideOfATiltedPlate()
    {
        double Rising(double tilt) =>
            (With(FlowForces.Buoyancy) with { Joint = new PlateJoint(10 * Mm) { Tilt = tilt }, Grid = Rough })
                .Solve().Field.VelocityAt(-Mm, 0, 0).Y;

        // A positive tilt lowers the left side.
        Assert.True(Rising(60 * Degree) < -0.005);
        Assert.True(Rising(-60 * Degree) > 0.005);
    }

    [Fact]
    public void ALargePoolThatMeltsThroughSettlesAndIsPulledOutwardsUnderneathToo()
    {
        var field = (Pool with { Joint = new PlateJoint(2.5 * Mm) }).Solve().Field;
        var velocity = field.VelocityAt(-2 * Mm, 2 * Mm, -2.5 * Mm);
        Assert.True(velocity.Y > 0.001, $"{velocity}");
        Assert.Equal(0, velocity.Z, 1e-6);
    }

    [Fact]
    public void InAGrooveTheLorentzForceDoesNotHangOnTheRootFace()
    {
        double Speed(double face) => (With(FlowForces.Lorentz) with
        {
            Joint = new ButtJoint(10 * Mm) { Angle = 90 * Degree, RootFace = face },
            Grid = Rough,
        }).Solve().Summary.Flow!.MeanSpeed;
        Near(Speed(0.3 * Mm), Speed(0.05 * Mm), 0.1);
    }

    [Fact]
    public void OnlyAPoolOfFewCellsIsWarnedAbout()
    {
        static bool Warns(double power) =>
            (With(FlowForces.Lorentz) with { Process = Pool.Process with { Power = power } }).Solve()
                .Summary.Warnings.Any(text => text.Contains("cells deep"));
        Assert.True(Warns(500));
        Assert.False(Warns(1400));
    }

    [Fact]
    public void ASubmergedArcHasNoShearUnlessItIsGiven()
    {
        var submerged = Quick with { Process = Quick.Process with { Type = ProcessType.Saw }, Flow = new() };
        Assert.Equal(FlowForces.All & ~FlowForces.Shear, submerged.ActingForces);
        Assert.Equal(FlowForces.All, (submerged with { Flow = new() { ShearStress = 50 } }).ActingForces);
    }

    [Fact]
    public void SulphurInPpmWithoutItsUnitIsRefused()
    {
        var steel = Pool.Material with { Composition = Composition.Empty.With("S", 0.6) };
        Assert.Contains("ppm", Assert.Single((Pool with { Material = steel }).Problems()).Remedy, StringComparison.Ordinal);
    }

    [Fact]
    public void HalfTheGridGivesTheSameFlow()
    {
        var weld = Quick with { Flow = new(), Grid = Rough };
        var (half, whole) = (weld.Solve().Summary, (weld with { Grid = Rough with { Symmetry = false } }).Solve().Summary);
        Near(whole.Flow!.MeanSpeed, half.Flow!.MeanSpeed, 0.005);
        Near(whole.Bead.Penetration, half.Bead.Penetration, 0.005);
    }

    [Fact]
    public void ThreadsDoNotChangeABit()
    {
        var weld = Paper(5) with { Joint = Joints["tee whose pool passes its heel"], Flow = new(), Grid = Rough };
        Assert.Equal(weld.Solve().Summary.Flow, FiniteVolumeSolver.Solve(weld, new() { Threads = 3 }).Summary.Flow);
    }

    [Fact]
    public void AWeldThatMeltsNothingHasAStillLiquidsFigures()
    {
        var flow = (Pool with { Process = Pool.Process with { Power = 150 }, Flow = new() }).Solve().Summary.Flow!;
        Assert.Equal(0, flow.MeanSpeed);
        Near(6e-3, flow.Viscosity, 1e-3);
        Near(30, flow.Conductivity, 1e-3);
    }

    [Fact]
    public void APoolThatWillNotSettleNamesARemedyThatWorks()
    {
        var lively = Pool with { Flow = new() { MixingFactor = 0 }, Grid = Rough };
        var failure = Assert.Throws<NoSolutionException>(lively.Solve);
        Assert.Equal(FailureReason.NotConverged, failure.Reason);
        Assert.Contains("Raise flow.mixing_factor", failure.Message, StringComparison.Ordinal);
        Assert.NotNull((lively with { Flow = new() }).Solve().Summary.Flow);
    }

    private static WeldCase With(FlowForces forces) => Pool with { Flow = Pool.Flow! with { Forces = forces } };
}
