using FvWeld.Numerics;
using MathNet.Numerics;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// J × B of a current that enters a plate as a Gaussian and leaves it sideways: Kou and Sun, Metall. Trans. A 16, 203 (1985). Their Hankel
/// integrals are tabled on radii and depths that are even in asinh(distance/σ).
/// </summary>
internal sealed class CurrentField
{
    private const double Permeability = 4e-7 * Math.PI;

    // The table's step in asinh, and its reach in σ. Beyond that the force is under a thousandth of its peak.
    private const double Step = 0.08, Reach = 16;

    // The integrals end at λσ = 6, where the Gaussian is 1.5e-8, and take eight points to a wave of the Bessel functions at the reach.
    private const double LastWave = 6;
    private const int Waves = 128;
    private static readonly int Points = (int)(Math.Asinh(Reach) / Step) + 2;
    private readonly double sigma, thickness;
    private readonly double[] outwards = new double[Points * Points], downwards = new double[Points * Points];

    public CurrentField(double current, double sigma, double thickness)
    {
        (this.sigma, this.thickness) = (sigma, thickness);
        double[] wave = new double[Waves], weight = new double[Waves], order0 = new double[Waves], order1 = new double[Waves];
        for (int n = 0; n < Waves; n++)
        {
            double scaled = (n + 0.5) / Waves * LastWave;
            (wave[n], weight[n]) = (scaled / sigma, current / (2 * Math.PI) * Math.Exp(-scaled * scaled / 2) * LastWave / Waves / sigma);
        }

        var (sinh, cosh) = ThroughThickness(wave, weight);
        for (int r = 0; r < Points; r++)
        {
            for (int n = 0; n < Waves; n++)
            {
                (order0[n], order1[n]) = (SpecialFunctions.BesselJ(0, wave[n] * Distance(r)), SpecialFunctions.BesselJ(1, wave[n] * Distance(r)));
            }

            for (int z = 0; z < Points; z++)
            {
                double axial = 0, radial = 0, induction = 0;
                for (int n = 0, at = z * Waves; n < Waves; n++, at++)
                {
                    axial += wave[n] * order0[n] * sinh[at];
                    radial += wave[n] * order1[n] * cosh[at];
                    induction += Permeability * order1[n] * sinh[at];
                }

                (outwards[r * Points + z], downwards[r * Points + z]) = (-axial * induction, radial * induction);
            }
        }
    }

    /// <summary>The force away from the axis and that along it, N/m³.</summary>
    public (double Outwards, double Downwards) At(double radius, double depth)
    {
        double r = Math.Asinh(radius / sigma) / Step, z = Math.Asinh(depth / sigma) / Step;
        if (!(r < Points - 1 && z < Points - 1 && depth < thickness))
        {
            return default;
        }

        int at = (int)r * Points + (int)z;
        double Read(double[] table) => Simd.Between(
            Simd.Between(table[at], table[at + 1], z - (int)z), Simd.Between(table[at + Points], table[at + Points + 1], z - (int)z), r - (int)r);
        return (Read(outwards), Read(downwards));
    }

    private double Distance(int point) => sigma * Math.Sinh(point * Step);

    // The weight times sinh λ(c − z)/sinh λc, and times cosh λ(c − z)/sinh λc, in a form that cannot overflow.
    // The table runs a point past c.
    private (double[] Sinh, double[] Cosh) ThroughThickness(double[] wave, double[] weight)
    {
        double[] sinh = new double[Points * Waves], cosh = new double[Points * Waves];
        for (int z = 0; z < Points && (z == 0 || Distance(z - 1) < thickness); z++)
        {
            for (int n = 0; n < Waves; n++)
            {
                double direct = Math.Exp(-wave[n] * Distance(z)), mirrored = Math.Exp(-wave[n] * (2 * thickness - Distance(z)));
                double scale = weight[n] / (1 - Math.Exp(-2 * wave[n] * thickness));
                (sinh[z * Waves + n], cosh[z * Waves + n]) = (scale * (direct - mirrored), scale * (direct + mirrored));
            }
        }

        return (sinh, cosh);
    }
}
