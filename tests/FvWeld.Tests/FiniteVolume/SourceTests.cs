using CsCheck;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Numerics;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class SourceTests
{
    private static readonly HeatSource[] Sources =
        [new GaussianSource(Mm), new GoldakSource(2 * Mm, 5 * Mm, 3 * Mm, 4 * Mm), new EllipsoidSource(2 * Mm, 3 * Mm, 4 * Mm),
            new GaussianParabolicSource(2 * Mm, 5 * Mm)];

    [Fact]
    public void EverySourceWithAnExtentIsTested() => Assert.Equal(
        SourceKeys.Table.Type!.Choices.Select(type => (HeatSource)type.Value).Where(source => source.Shape(0, 0) is not null)
            .Select(source => source.GetType().Name).Order(),
        Sources.Select(source => source.GetType().Name).Distinct().Order());

    // The 3 mm plates are thinner than the volume sources are deep.
    [Fact]
    public void EverySourceGivesItsWholePowerOnAnyGridAtAnyLean() =>
        Gen.Select(Gen.Int[0, Sources.Length - 1], Gen.Double[-0.7, 0.7], Gen.Double[-0.6, 0.6], Gen.Double[-3, 3], Gen.Int[2, 20]).Sample(
            (kind, travel, work, heading, cells) =>
            {
                double[] across = TestGrids.Even(-40 * Mm, 40 * Mm, 2 * cells);
                var grid = TestGrids.Of(new CornerJoint(3 * Mm), across, across, 4);
                using var arena = new Arena(across.Length);
                var heat = new HeatInput(arena, grid.Section.Nodes);
                new ArcHeat(grid, Sources[kind].Shape(travel, work)!).Add(heat, Mm, -Mm, heading);
                Assert.Equal(1, heat.Total, 1e-5);
            },
            seed: "0000aaaa1111", iter: 40, threads: 1);

    [Fact]
    public void RectanglesShareOutTheDisc()
    {
        Assert.Equal(2 / Math.PI, DropletHeat.DiscShare(-Math.Sqrt(0.5), Math.Sqrt(0.5), -Math.Sqrt(0.5), Math.Sqrt(0.5)), 1e-12);
        Assert.Equal((Math.PI / 3 - Math.Sqrt(3) / 4) / Math.PI, DropletHeat.DiscShare(0.5, 3, -2, 2), 1e-12);
        Assert.Equal(0, DropletHeat.DiscShare(0.8, 2, -2, -0.8), 1e-12);
    }
}
