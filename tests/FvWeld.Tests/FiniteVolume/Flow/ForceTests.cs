using FvWeld.FiniteVolume.Flow;
using FvWeld.Model;
using MathNet.Numerics;
using static FvWeld.Tests.FiniteVolume.Welds;

namespace FvWeld.Tests.FiniteVolume;

public sealed class ForceTests
{
    private const double Current = 200, Sigma = 2 * Mm, Permeability = 4e-7 * Math.PI;

    [Theory]
    [InlineData(0, -4.3e-4)]
    [InlineData(20, -2.380e-4)]
    [InlineData(150, 1.831e-4)]
    public void SulphurTurnsTheTensionsSlope(double ppm, double slopeAt1900)
    {
        var steel = new Liquid(6e-3, 30, 1e-4, TensionSlope: null, ppm * 1e-6);
        Near(slopeAt1900, Marangoni.Tension(steel, 1900.5) - Marangoni.Tension(steel, 1899.5), 1e-3);
    }

    // On the surface the current density is the Gaussian, and Ampère's law gives the field.
    [Theory]
    [InlineData(0.5, 10)]
    [InlineData(2, 1)]
    [InlineData(3, double.PositiveInfinity)]
    public void TheCurrentPinchesTheSurfaceAsAmperesLawSays(double radiusMm, double thicknessMm)
    {
        double radius = radiusMm * Mm, density = Current * (1 - Inside(radius)) / (2 * Math.PI * Sigma * Sigma);
        Near(-density * Induction(radius), new CurrentField(Current, Sigma, thicknessMm * Mm).At(radius, 0).Outwards, 0.01);
    }

    // In a thin plate the current leaves evenly over the thickness, so the field falls in a straight line.
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(12)]
    public void InAThinPlateTheCurrentPressesDownAsItsLimitSays(double radiusMm)
    {
        const double Thickness = 0.1 * Mm;
        double radius = radiusMm * Mm, density = Current * Inside(radius) / (2 * Math.PI * radius * Thickness);
        Near(density * Induction(radius) * 0.75, new CurrentField(Current, Sigma, Thickness).At(radius, Thickness / 4).Downwards, 0.02);
    }

    [Fact]
    public void InsideAThickPlateTheTableAgreesWithAdaptiveQuadrature()
    {
        const double Thickness = 10 * Mm, Radius = 2.7 * Mm, Depth = 1.9 * Mm;
        static double Integral(int order, int power, Func<double, double> through) => Current / (2 * Math.PI) * Integrate.GaussKronrod(
            wave => Math.Pow(wave, power) * SpecialFunctions.BesselJ(order, wave * Radius) * Math.Exp(-wave * wave * Sigma * Sigma / 2)
                * through(wave * (Thickness - Depth)) / Math.Sinh(wave * Thickness), 1e-6, 8 / Sigma);
        double induction = Permeability * Integral(1, 0, Math.Sinh);
        var (outwards, downwards) = new CurrentField(Current, Sigma, Thickness).At(Radius, Depth);
        Near(-Integral(0, 1, Math.Sinh) * induction, outwards, 0.01);
        Near(Integral(1, 1, Math.Cosh) * induction, downwards, 0.01);
    }

    private static double Inside(double radius) => 1 - Math.Exp(-radius * radius / (2 * Sigma * Sigma));

    private static double Induction(double radius) => Permeability * Current * Inside(radius) / (2 * Math.PI * radius);
}
