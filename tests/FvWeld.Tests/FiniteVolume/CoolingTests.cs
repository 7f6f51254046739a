using FvWeld.Model;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public class CoolingTests
{
    private static readonly WeldCase Preheated = Linear with
    {
        Process = new() { Power = 600, TravelSpeed = 1 * Mm, InitialTemperature = 523 },
        Joint = new PlateJoint(4 * Mm),
        Losses = new(),
        Probes = [new("far aside", 0, 300 * Mm, 0) { Times = [-100, 0] }],
    };

    [Fact]
    public void TheMetalMeetsTheArcAtItsPreheatWhereverTheInletIs()
    {
        var usual = Preheated.Solve().Summary;
        foreach (double length in (double[])[1, 2, 5])
        {
            var summary = (Preheated with { Grid = new() { Length = length } }).Solve().Summary;
            Near(usual.Cooling.Centre, summary.Cooling.Centre, 0.01);
            Assert.Equal(523, summary.Probes[0].Samples[0].Temperature, 0.1);

            // At so slow a speed, the cooling behind the arc conducts a little way forwards.
            Near(523, summary.Probes[0].Samples[1].Temperature, 0.01);
        }
    }

    // 4000 W at 5 mm/s leaves an insulated bar of 15 × 12 mm at 1114 K for ever.
    [Fact]
    public void AWeldThatCanNeverCoolIsSolvedOnceAndHasNoCoolingTime()
    {
        var bar = Linear with { Joint = new PlateJoint(15 * Mm) { Width = 12 * Mm }, Source = new GaussianSource(1.5 * Mm), Grid = Coarse };
        var (hot, cooled) = (bar.Solve(), (bar with { Losses = new() }).Solve());
        Assert.Equal(double.NaN, hot.Summary.Cooling.Centre);
        Assert.True(cooled.Summary.Cooling.Centre > 0);
        Assert.True(hot.Field.Extent.MinX > cooled.Field.Extent.MinX);
    }
}
