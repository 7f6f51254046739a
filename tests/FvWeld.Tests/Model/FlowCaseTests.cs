using FvWeld.Analytical;
using FvWeld.FiniteVolume.Diagnosis;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Tests.Model;

/// <summary>What a case with flow needs, assumes and ignores, short of solving it.</summary>
public class FlowCaseTests
{
    private static readonly Composition Sulphur = Composition.Empty.With("S", 1.5e-4);

    private static readonly Material Steel = MaterialLibrary.A36.Material with { Composition = Sulphur };

    private static readonly Material Copper =
        new() { Density = 8960, Conductivity = 330, SpecificHeat = 450, Solidus = 1358, Liquidus = 1358 };

    private static readonly WeldCase Weld = new()
    {
        Process = new() { Power = 1400, Current = 150, TravelSpeed = 2.5e-3 },
        Source = new GaussianSource(2e-3),
        Joint = new PlateJoint(),
        Material = Steel,
        Flow = new(),
    };

    private static readonly WeldCase WithoutCurrent = Weld with { Process = Weld.Process with { Current = null } };

    [Fact]
    public void GivenValuesComeFirst()
    {
        Assert.Equal(new(6e-3, 30, 1e-4, null, 1.5e-4), Liquid.Of(Steel));
        var own = Steel with { Viscosity = 5e-3, StillConductivity = 25, Expansion = 2e-4, SurfaceTensionSlope = 1e-4 };
        Assert.Equal(new(5e-3, 25, 2e-4, 1e-4, 1.5e-4), Liquid.Of(own));
    }

    [Theory]
    [InlineData("316l", "viscosity is not given, so the flow takes 6 mPa s", "1e-4 1/K", "no sulphur")]
    [InlineData("al6061", "1.2 mPa s, as for the library's al6061", "1.2e-4 1/K", "-1.6e-4 N/(m K)")]
    [InlineData("ti-6al-4v", "4.8 mPa s", "1.7e-4 1/K", "-2.6e-4 N/(m K)")]
    [InlineData("in625", "7 mPa s", "1.2e-4 1/K", "-3.8e-4 N/(m K)")]
    public void AMetalFallsBackOnItsFamilyWithWarnings(string name, params string[] warnings)
    {
        var alloy = MaterialLibrary.Find(name)!.Material;
        var bare = alloy with { Viscosity = null, Expansion = null, SurfaceTensionSlope = null };
        Assert.Equal(Liquid.Of(alloy), Liquid.Of(bare));
        AssertWarns(Weld with { Material = bare }, warnings);
        AssertWarns(Weld with
        {
            Material = bare,
            Flow = new() { Forces = FlowForces.Lorentz, EffectiveViscosity = 0.06, EffectiveConductivity = 80 },
        });
    }

    [Theory]
    [InlineData(null, 330)]
    [InlineData(1000.0, 330)]
    [InlineData(165.0, 165)]
    public void TheStillConductivityIsNeverAnEnhancedOne(double? liquid, double still) =>
        Assert.Equal(new(0, still, 0, 0, 0), Liquid.Of(Copper with { LiquidConductivity = liquid }));

    [Fact]
    public void AMetalOfNoFamilyMustGiveWhatIsNeeded()
    {
        var weld = Weld with { Material = Copper };
        Assert.Equal(
            ["material.viscosity", "material.surface_tension_slope", "material.expansion"], weld.Problems().Select(one => one.Key));
        Assert.Empty((weld with { Flow = new() { Forces = FlowForces.Lorentz, EffectiveViscosity = 0.05 } }).Problems());
        AssertWarns(weld with { Material = Copper with { Viscosity = 4e-3, Expansion = 1e-4, SurfaceTensionSlope = -2e-4 } });
    }

    [Theory]
    [InlineData(FlowForces.Lorentz, "lorentz is listed")]
    [InlineData(FlowForces.Shear | FlowForces.Marangoni, "shear is listed")]
    [InlineData(FlowForces.Droplets, "droplets is listed")]
    [InlineData((FlowForces)32, "it is not known")]
    public void ANamedForceMustBeAbleToAct(FlowForces forces, string cause) =>
        Assert.StartsWith(cause, Assert.Single((WithoutCurrent with { Flow = new() { Forces = forces } }).Problems()).Cause);

    [Fact]
    public void AllLeavesOutWhatCannotAct()
    {
        Assert.Equal(FlowForces.Marangoni | FlowForces.Buoyancy, WithoutCurrent.ActingForces);
        AssertWarns(WithoutCurrent, "leaves out the Lorentz force and the arc's shear:");
        AssertWarns(WithoutCurrent with { Flow = new() { ShearStress = 50 } }, "leaves out the Lorentz force:");
        AssertWarns(Weld);
    }

    [Fact]
    public void ACurrentMayFollowFromTheFeed()
    {
        var weld = Weld with
        {
            Process = new() { Type = ProcessType.Gmaw, TravelSpeed = 6e-3 },
            Wire = new() { Diameter = 1.2e-3, FeedSpeed = 0.15 },
            Flow = new() { Forces = FlowForces.Lorentz | FlowForces.Shear | FlowForces.Droplets },
        };
        Assert.NotNull(weld.ReadyToSolve().Process.Current);
        Assert.Equal(weld.Flow.Forces, weld.ActingForces);
    }

    [Fact]
    public void APathIsRefused() =>
        Assert.Contains("Remove [path]", Assert.Single((Weld with { Path = new([new() { X = 0.05 }]) }).Problems()).Remedy);

    [Fact]
    public void KeysWithoutEffectAreNamed()
    {
        FlowSettings idle =
            new() { Forces = FlowForces.Marangoni, MixingFactor = 0.1, EffectiveViscosity = 0.06, CurrentSigma = 2e-3, ShearStress = 50 };
        AssertWarns(Weld with { Flow = idle }, "flow.mixing_factor is ignored", "flow.current_sigma is", "flow.shear_stress is");
        AssertWarns(Weld with { Flow = idle with { Forces = FlowForces.All, EffectiveViscosity = null } });
        AssertWarns(Weld with { Material = Steel with { SurfaceTensionSlope = 1e-4 } }, "S is ignored: material.surface_tension_slope");
        AssertWarns(Weld with { Material = Steel with { LiquidConductivity = 300 } }, "material.liquid_conductivity is ignored");
        AssertWarns(Weld with { Material = Steel with { LiquidConductivity = 15, StillConductivity = null } });
        AssertWarns(Weld with { Material = Steel with { LiquidConductivity = 300 }, Flow = null });
    }

    [Fact]
    public void ASteelThatIsSaidToBePureGetsNoWarning() =>
        AssertWarns(Weld with { Material = Steel with { Composition = Sulphur.With("S", 0) } });

    [Fact]
    public void TheAnalyticalSolverSaysThatItIgnoresFlow() =>
        Assert.Contains(AnalyticalSolver.Solve(Weld).Summary.Warnings, warning => warning.Contains("[flow] is ignored"));

    [Theory]
    [InlineData("material.liquid_conductivity", true, true)]
    [InlineData("material.liquid_conductivity", false, false)]
    [InlineData("material.viscosity", true, false)]
    [InlineData("material.viscosity", false, true)]
    public void AStudyKnowsIdleKeysThoughTheResultsStir(string key, bool flows, bool isIdle)
    {
        var weld = flows ? Weld : Weld with { Flow = null };
        var stirred = weld with { Process = weld.Process with { Power = 1400.1 } };
        var welds = new VariedWelds([key], 1, _ => weld, (_, _) => stirred);
        var warnings = new IdleSettings(NamedSolver.Analytical, 1).Warnings(welds, CancellationToken.None);
        Assert.Equal(isIdle, warnings.Exists(warning => warning.StartsWith(key + " sets nothing", StringComparison.Ordinal)));
    }

    private static void AssertWarns(WeldCase weld, params string[] parts)
    {
        var warnings = CaseWarnings.OfCase(weld, weld.ReadyToSolve());
        Assert.Equal(parts.Length, warnings.Count);
        Assert.All(parts.Zip(warnings), pair => Assert.Contains(pair.First, pair.Second));
    }
}
