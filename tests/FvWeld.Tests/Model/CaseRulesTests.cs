using FvWeld.Model;

namespace FvWeld.Tests.Model;

public class CaseRulesTests
{
    private static readonly WeldCase Weld = new()
    {
        Process = new() { Current = 312, Voltage = 31, TravelSpeed = 4.2e-3, ArcEfficiency = 0.54 },
        Wire = new() { Diameter = 1.32e-3, FeedSpeed = 0.1693 },
        Joint = new TeeJoint(0.01),
        Material = MaterialLibrary.A36.Material,
    };

    private static readonly Profile Flat = new([(-0.05, 0), (0.05, 0)]);

    private static readonly (string Key, WeldCase Case)[] Faults =
    [
        ("process.arc_efficiency", Weld with { Process = Weld.Process with { ArcEfficiency = null } }),
        ("process.power", Weld with { Process = Weld.Process with { Power = 1000 } }),
        ("process.voltage", Weld with { Process = Weld.Process with { Voltage = null } }),
        ("process.total_efficiency", Weld with { Process = Weld.Process with { ArcEfficiency = null, TotalEfficiency = 0.3 } }),
        ("process.initial_temperature", Weld with { Process = Weld.Process with { InitialTemperature = 1745 } }),
        ("process.travel_angle", Weld with { Process = Weld.Process with { TravelAngle = 30 } }),
        ("process.offset", Weld with { Process = Weld.Process with { Offset = 0.03 }, Joint = new PlateJoint { Width = 0.05 } }),
        ("source.sigma", Weld with { Source = new GaussianSource(5) }),
        ("wire.droplet_temperature", Weld with { Wire = Weld.Wire with { DropletTemperature = 1750 } }),
        ("wire.arc_length", Weld with { Wire = Weld.Wire with { ArcLength = 0.03 } }),
        ("bead", Weld with { Wire = null, Bead = new(BeadOutline.Parabolic, 0.02, 0.002) }),
        ("joint.root_face", Weld with { Joint = new ButtJoint(0.01) { WebThickness = 0.001 } }),
        ("joint.angle", Weld with { Joint = new ButtJoint(0.01) { Angle = 0 } }),
        ("joint.top", Weld with { Joint = new ProfileJoint(new([(-0.05, 0.001), (0.05, 0.001)]), new([(-1, -0.01), (1, -0.01)])) }),
        ("joint.bottom", Weld with { Joint = new ProfileJoint(Flat, new([(-0.05, -0.01), (0.02, 0.001), (0.05, -0.01)])) }),
        ("material.density", Weld with { Material = Weld.Material with { Density = 7.8 } }),
        ("material.solidus", Weld with { Material = Weld.Material with { Solidus = 1800 } }),
        ("material.ac1", Weld with { Material = Weld.Material with { Ac1 = 1200 } }),
        ("material.conductivity", Weld with { Material = Weld.Material with { Conductivity = new([(300, 30), (900, -1)]) } }),
        ("material.specific_heat", Weld with { Material = Weld.Material with { SpecificHeat = null! } }),
        ("path.segment", Weld with { Path = new([]) }),
        ("path", Weld with { Path = new([new() { X = 0.05, ArcOn = false }, new()]) }),
        ("path.weave.frequency", Weld with { Path = WeldPath.Straight(1) with { Weave = new(1e-3, 1000) } }),
        ("grid.cells", Weld with { Grid = new() { Cells = default(CellCounts) } }),
        ("probe.0.z", Weld with { Probes = [new("far above", 0, 0, 0.05)] }),
        ("probe.0.z", Weld with { Wire = null, Probes = [new("where no bead comes", 0, 0, 0.002)] }),
        ("probe.0.z", Weld with { Probes = [new("behind the web", 0, -0.03, -0.005)] }),
        ("probe.1.name", Weld with { Probes = [new("a", 0, 0, 0), new("a", 0, 0, -0.001)] }),
        ("probe", Weld with { Probes = null! }),
        ("process", Weld with { Process = null! }),
        ("output.isotherms", Weld with { Isotherms = [1000, 290] }),
    ];

    public static TheoryData<int> FaultIndices => [.. Enumerable.Range(0, Faults.Length)];

    [Theory]
    [MemberData(nameof(FaultIndices))]
    public void AFaultIsNamedOnceByItsKey(int index) => Assert.Equal(Faults[index].Key, Assert.Single(Faults[index].Case.Problems()).Key);

    [Fact]
    public void UnusualWeldsPass()
    {
        WeldCase[] welds =
        [
            Weld with { Probes = [new("in the future bead", 0, 0, 0.002), new("on the face", 0, 0.02, 0.02)] },
            Weld with { Material = Weld.Material with { Liquidus = Weld.Material.Solidus } },
            Weld with { Joint = new ButtJoint(0.004) { RootFace = 0.004, Angle = 0 } },
            Weld with { Path = new([new(), new() { Dwell = 2 }]) },
            Weld with { Process = new() { Power = 200, TravelSpeed = 2 }, Source = new GoldakSource(4e-5, 4e-5, 4e-5, 1e-5) },
            Weld with { Wire = null, Isotherms = [] },
        ];
        Assert.All(welds, weld => Assert.Empty(weld.Problems()));
    }

    /// <summary>Finds the numbers by reflection, so that one added to the model without a rule fails here.</summary>
    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-1e12)]
    public void EveryNumberOfTheModelHasARule(double bad)
    {
        void Spoil<T>(T part, Func<T, WeldCase> place)
            where T : class
        {
            Assert.Empty(place(part).Problems());
            foreach (var property in part.GetType().GetProperties().Where(property => property.PropertyType.IsAssignableFrom(typeof(double))))
            {
                var copy = (T)part.GetType().GetMethod("<Clone>$")!.Invoke(part, null)!;
                property.SetValue(copy, bad);
                Assert.True(place(copy).Problems().Count > 0, $"{part.GetType().Name}.{property.Name}");
            }
        }

        Spoil(Weld.Process, process => Weld with { Process = process });
        Spoil(Weld.Wire!, wire => Weld with { Wire = wire });
        Spoil(new WeldPass(), pass => Weld with { Passes = [new(), pass] });
        Spoil(Weld.Process, process => Weld with { Passes = [new() { Process = process }, new()] });
        Spoil(Weld.Material, material => Weld with { Material = material });
        Spoil(Weld.Losses, losses => Weld with { Losses = losses });
        Spoil(Weld.Grid, grid => Weld with { Grid = grid });
        Spoil(new BeadSource(BeadOutline.Elliptic, 0.02, 0.002), bead => Weld with { Bead = bead });
        Spoil(new Probe("a", 0, 0, 0), probe => Weld with { Probes = [probe] });
        Spoil(new PathSegment { X = 0.05 }, segment => Weld with { Path = new([segment]) });
        Spoil(new Weave(0.002, 2), weave => Weld with { Path = WeldPath.Straight(0.05) with { Weave = weave } });
        HeatSource[] sources =
            [new GaussianSource(), new GoldakSource(0.1, 0.1, 0.1, 0.1), new EllipsoidSource(0.1, 0.1, 0.1), new GaussianParabolicSource(0.1, 0.1)];
        Array.ForEach(sources, source => Spoil(source, spoilt => Weld with { Source = spoilt }));
        Joint[] joints = [new PlateJoint(), new CornerJoint(0.01), new TeeJoint(0.01), new LapJoint(0.01), new ButtJoint(0.01)];
        Array.ForEach(joints, joint => Spoil(joint, spoilt => Weld with { Joint = spoilt }));
    }
}
