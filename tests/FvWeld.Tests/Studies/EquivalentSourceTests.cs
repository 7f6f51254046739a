using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Tests.Studies;

public sealed class EquivalentSourceTests
{
    private static readonly WeldCase Plate = SyntheticWelds.Bead(SyntheticWelds.Truth);

    [Fact]
    public void AGoldakSourceIsItsOwnEquivalent()
    {
        var fit = EquivalentSource.Fit(Plate with { Source = new GoldakSource(4e-3, 8e-3, 4e-3, 3e-3) });
        Assert.Equal(8e-3, fit.Source.Rear, 0.4e-3);
        Assert.Equal(4e-3, fit.Source.HalfWidth, 0.2e-3);
        Assert.Equal(3e-3, fit.Source.Depth, 0.15e-3);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void ASurfaceFluxGetsASourceThatMillimetreElementsResolve()
    {
        var fit = EquivalentSource.Fit(Plate with { Source = new GaussianSource(2.5e-3) });
        Assert.InRange(fit.Elements.Deep, 1e-3, fit.Source.Depth / 2);
        Assert.InRange(fit.Elements.Along, 1e-3, fit.Source.Front / 2);
        Assert.InRange(fit.Elements.Across, 1e-3, fit.Source.HalfWidth / 2);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void AFilletKeepsItsPowerAndItsBead()
    {
        var fit = EquivalentSource.Fit(Plate with
        {
            Process = new() { Current = 312, Voltage = 31, ArcEfficiency = 0.54, TravelSpeed = 6.4e-3 },
            Source = new GaussianSource(),
            Wire = new() { Diameter = 1.32e-3, FeedSpeed = 0.1693 },
            Joint = new CornerJoint(12.7e-3),
            Material = Plate.Material with { LiquidConductivity = 420, LatentHeat = 247e3, SurfaceTension = 1.2 },
            Probes = [],
        });
        var (full, top) = (fit.Full.Summary, fit.Fitted.Case.Joint.Section().Top);
        Assert.Equal(full.Energy.Arc + full.Energy.Filler!.Value, fit.Fitted.Summary.Energy.Arc, 1.0);
        double bead = Enumerable.Range(-2000, 4000).Select(n => (n + 0.5) * 1e-5).Sum(y => (top.At(y) + fit.Height - Math.Abs(y)) * 1e-5);
        Assert.Equal(1, bead / fit.Full.Case.DepositArea, 0.02);
        Assert.Equal(1, fit.Fitted.Summary.Cooling.Centre / full.Cooling.Centre, 0.1);
        Assert.Equal(fit.Fitted.Summary.Bead.Penetration, fit.DepthBelowFace(fit.InJoint), 1e-5);
        Assert.Equal(1, fit.InJoint.Summary.Bead.FusionArea / fit.Fitted.Summary.Bead.FusionArea, 0.005);
    }
}
