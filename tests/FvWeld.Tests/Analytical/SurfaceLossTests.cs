using FvWeld.Fields;
using FvWeld.FiniteVolume;
using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>Ghosh's surface loss, by the drop that it causes: the finite-volume grid's own error falls out of the difference.</summary>
public class SurfaceLossTests
{
    private static readonly Losses Ghosh = new() { Law = LossLaw.Ghosh, Emissivity = 0.9, Convection = 0 };

    [Theory]
    [InlineData(15, 4000, false)]
    [InlineData(2, 1200, false)]
    [InlineData(6, 3000, true)]
    public void TheDropIsThatOfTheFiniteVolumeSolver(double thickness, double power, bool stops)
    {
        var insulated = Weld(Gaussian, thickness * Mm) with
        {
            Path = stops ? WeldPath.Straight(16 * Mm) : null,
            Grid = new() { Resolution = Resolution.Coarse },
        };
        insulated = insulated with { Process = insulated.Process with { Power = power } };
        var losing = insulated with { Losses = Ghosh };
        static TemperatureField Gridded(WeldCase weld) => FiniteVolumeSolver.Solve(weld, new() { Threads = 1 }).Field;
        TemperatureField[] fields = [Gridded(insulated), Gridded(losing), insulated.Field(), losing.Field()];
        foreach (var (y, z, delay) in ((double, double, double)[])[(0, 0, 1.2), (0, 0, 3), (4, -1, 2), (0, -2, 3), (7, 0, 4)])
        {
            double[] at = Array.ConvertAll(
                fields, field => field.CycleAt(field.Moment.X, y * Mm, z * Mm).TemperatureAt(field.Moment.Time + delay));
            Assert.True(at[0] - at[1] > 20);
            AssertClose(at[0] - at[1], at[2] - at[3], 0.04, what: (y, z, delay));
        }
    }

    [Fact]
    public void BoxesPointsAndPeaksAllFeelTheLoss()
    {
        var insulated = Weld(Ellipsoid, travel: 34) with { Joint = new PlateJoint(8 * Mm) { Width = 40 * Mm } };
        var (field, without) = ((insulated with { Losses = Ghosh }).Field(), insulated.Field());
        double[] x = [-40 * Mm, -5 * Mm], box = field.TemperaturesOnBox(x, [0, 19 * Mm], [-8 * Mm, 0], 0);
        for (int n = 0; n < box.Length; n++)
        {
            var (y, z) = (n / 2 % 2 * 19 * Mm, (n / 4 - 1) * 8 * Mm);
            AssertClose(field.TemperatureAt(x[n % 2], y, z), box[n], 1e-5);
            AssertClose(field.TemperaturesAt([x[n % 2]], [y], [z], 0)[0], box[n], 1e-5);
            Assert.True(box[n] < without.TemperatureAt(x[n % 2], y, z));
        }

        Assert.InRange(without.PeakTemperatureAt(5 * Mm, 0) - field.PeakTemperatureAt(5 * Mm, 0), 10, 100);

        // An hour on, the insulated strip has levelled off, and this one has lost most of its heat.
        Assert.InRange(field.RiseAt(0, 0, 0, 3600) / without.RiseAt(0, 0, 0, 3600), 0.1, 0.5);
    }
}
