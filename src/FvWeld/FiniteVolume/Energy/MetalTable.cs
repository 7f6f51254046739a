using System.Runtime.CompilerServices;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// Enthalpy and temperature as functions of the Kirchhoff potential u, all but T counted from the initial temperature. Both are
/// straight between knots at which they are exact, so a spike in the specific heat keeps its whole area.
/// </summary>
internal sealed class MetalTable
{
    // A pure metal melts over this range, K, so that H stays a function of u.
    private const double NarrowestMelting = 1;
    private const int SolidSegments = 4096, MushySegments = 512;

    // Of a knot's temperature, K, and more bisections than it takes to get there.
    private const double KnotTolerance = 1e-10;
    private const int MostKnotSteps = 100;
    private readonly Material material;
    private readonly double initial, ambient, potentialOrigin, coldest, perSolidSegment, perMushySegment;
    private readonly int solidSegments;
    private readonly double[] potentials, enthalpies, temperatures, slopes;

    public MetalTable(Material metal, double initial, double ambient)
        : this(metal, initial, ambient, sameSolid: null)
    {
    }

    private MetalTable(Material metal, double initial, double ambient, MetalTable? sameSolid)
    {
        (this.initial, this.ambient) = (initial, ambient);
        material = metal with { Liquidus = Math.Max(metal.Liquidus, metal.Solidus + NarrowestMelting) };
        potentialOrigin = material.Potential(initial);
        (Solidus, Liquidus) = (PotentialOf(material.Solidus), PotentialOf(material.Liquidus));
        bool constantSolid = metal.Conductivity.IsConstant && metal.SpecificHeat.IsConstant;
        IsLinear = constantSolid && metal.LatentHeat == 0
            && metal.MeltConductivity == metal.Conductivity.At(initial) && metal.MeltSpecificHeat == metal.SpecificHeat.At(initial);
        ProportionalBelow = IsLinear ? double.MaxValue : constantSolid ? Solidus : double.MinValue;
        solidSegments = constantSolid ? 1 : SolidSegments;
        double temperature = Math.Min(initial, ambient), enthalpyOrigin = material.Enthalpy(initial);
        coldest = PotentialOf(temperature);
        (perSolidSegment, perMushySegment) = (solidSegments / (Solidus - coldest), MushySegments / (Liquidus - Solidus));

        int knots = solidSegments + MushySegments + 2;
        (potentials, enthalpies, temperatures, slopes) = (new double[knots], new double[knots], new double[knots], new double[knots]);
        for (int n = 0; n < knots; n++)
        {
            potentials[n] = n <= solidSegments ? coldest + n / perSolidSegment
                : n < knots - 1 ? Solidus + (n - solidSegments) / perMushySegment : 2 * Liquidus;
            bool known = sameSolid is not null && n < solidSegments;
            temperatures[n] = temperature = known ? sameSolid!.temperatures[n] : Invert(potentials[n], temperature);
            enthalpies[n] = known && n != Segment(0) ? sameSolid!.enthalpies[n] : material.Enthalpy(temperature) - enthalpyOrigin;
        }

        for (int n = 0; n < knots - 1; n++)
        {
            slopes[n] = (enthalpies[n + 1] - enthalpies[n]) / (potentials[n + 1] - potentials[n]);
        }

        // Rounding must not leave heat in metal at the initial temperature.
        enthalpies[Segment(0)] -= Enthalpy(0, out _);
    }

    public double Solidus { get; }

    public double Liquidus { get; }

    /// <summary>The potential up to which H = <see cref="SolidSlope"/> u.</summary>
    public double ProportionalBelow { get; }

    /// <summary>Whether H = <see cref="SolidSlope"/> u throughout.</summary>
    public bool IsLinear { get; }

    public double SolidSlope => slopes[0];

    /// <summary>The metal as it is tabled, with its narrowest melting range.</summary>
    public Material Material => material;

    public MetalTable WithLiquidConductivity(double conductivity) =>
        new(material with { LiquidConductivity = conductivity }, initial, ambient, sameSolid: this);

    public double PotentialOf(double temperature) => material.Potential(temperature) - potentialOrigin;

    /// <summary>H, J/kg, and dH/du.</summary>
    [MethodImpl(Jit.Inline)]
    public double Enthalpy(double potential, out double slope)
    {
        int n = Segment(potential);
        slope = slopes[n];
        return enthalpies[n] + slope * (potential - potentials[n]);
    }

    public double Temperature(double potential) => Temperature(potential, out _);

    /// <summary>T, and dT/du.</summary>
    [MethodImpl(Jit.Inline)]
    public double Temperature(double potential, out double slope)
    {
        int n = Segment(potential);
        slope = (temperatures[n + 1] - temperatures[n]) / (potentials[n + 1] - potentials[n]);
        return temperatures[n] + slope * (potential - potentials[n]);
    }

    [MethodImpl(Jit.Inline)]
    private int Segment(double potential) =>
        potential < Solidus ? Math.Clamp((int)((potential - coldest) * perSolidSegment), 0, solidSegments - 1)
        : potential < Liquidus ? solidSegments + (int)((potential - Solidus) * perMushySegment)
        : solidSegments + MushySegments;

    // Newton's method from the knot before, falling back on bisection where the conductivity changes fast.
    private double Invert(double potential, double temperature)
    {
        double low = temperature, high = double.PositiveInfinity;
        for (int step = 0; step < MostKnotSteps; step++)
        {
            double excess = PotentialOf(temperature) - potential;
            double solid = material.Conductivity.At(Math.Min(temperature, material.Solidus));
            double change = -excess / Simd.Between(solid, material.MeltConductivity, material.LiquidFraction(temperature));
            if (Math.Abs(change) < KnotTolerance)
            {
                break;
            }

            (low, high) = excess < 0 ? (temperature, high) : (low, temperature);
            temperature = temperature + change > low && temperature + change < high ? temperature + change : (low + high) / 2;
        }

        return temperature;
    }
}
