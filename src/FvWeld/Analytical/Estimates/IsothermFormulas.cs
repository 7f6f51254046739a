using FvWeld.Numerics;
using MathNet.Numerics;

namespace FvWeld.Analytical.Estimates;

/// <summary>Rosenthal's and Rykalin's isotherms. In Rosenthal's, ξ, ψ and σ are x, y and the radius in units of 2α/v.</summary>
internal sealed class IsothermFormulas(HandbookPlate plate)
{
    // Above this M the isotherm is a circle of radius e^(−M): nothing, in any unit.
    private const double HighestLevel = 200;

    // Where ln(tail/front) is below this, the isotherm is a circle to within rounding, and the area's integral has no length.
    private const double CircleSpan = 1e-6;

    // Beyond this σ the library's series for K gives up, and three terms of the asymptotic one are exact to rounding.
    private const double AsymptoteFrom = 1e5;

    private readonly double unit = 2 * plate.Diffusivity / plate.Speed;

    /// <summary>√(2πe) ρc d/H: how fast 1/(T_peak − T0) grows with the distance in a thin plate, 1/(K m).</summary>
    public double AdamsSlope => Math.Sqrt(2 * Math.PI * Math.E) * plate.HeatCapacity * plate.Thickness / plate.HeatInput;

    /// <summary>The limit that gives the wider zone: in a real plate both fall short at the surface.</summary>
    public IsothermEstimate Nearer(double temperature)
    {
        var thick = Thick(temperature);
        return double.IsFinite(plate.Thickness) && Thin(temperature) is var thin && (plate.IsLine || thin.Width > thick.Width)
            ? thin
            : thick;
    }

    /// <summary>e^(−σ−ξ)/σ = 1/N, where N = n3/θ is also the tail.</summary>
    public IsothermEstimate Thick(double temperature)
    {
        double tail = PointTail(temperature) / unit;
        double Where(Func<double, double> exponent) =>
            HandbookPlate.Root(s => Math.Log(tail / s) - exponent(s), Math.Min(tail, 1) / 10, 2 * tail);
        double front = Where(s => 2 * s), widest = Where(s => s / (1 + s)), half = widest * Math.Sqrt(1 + 2 * widest) / (1 + widest);
        double volume = Math.PI / 12 * (3 * tail * tail - 3 * front * front - 4 * front * front * front);
        return Round(
            temperature, half * unit, front * unit, tail * unit, volume * unit * unit * unit, widest * widest / (1 + widest) * unit,
            Where(s => s) * unit);
    }

    /// <summary>e^(−ξ) K0(σ) = M, where M = θδ/n3.</summary>
    public IsothermEstimate Thin(double temperature)
    {
        double level = 2 * Math.PI * plate.Conductivity * plate.Thickness * (temperature - plate.Initial) / plate.Power;
        if (level > HighestLevel)
        {
            return Flat(temperature, 0, 0, 0, 0, 0, 0);
        }

        // ln(e^σ K0(σ)/M), which on the isotherm is σ + ξ.
        double Excess(double s) => Math.Log(ScaledK(0, s) / level);
        static double Ratio(double s) => ScaledK(0, s) / ScaledK(1, s);
        double Where(Func<double, double> ahead) =>
            HandbookPlate.Root(s => Excess(s) - s * (1 + ahead(s)), Math.Exp(-level - 9), 2 / (level * level) + 1);
        double front = Where(_ => 1), tail = Where(_ => -1), widest = Where(s => -Ratio(s));

        // The area is 2∫ψ dξ, with dξ = −(K1/K0) dσ; ln σ follows a half cosine, which smooths the square roots at both ends.
        const int Panels = 8;
        var rule = GaussRule.Highest;
        double area = 0, span = Math.Log(tail / front);
        for (int n = 0; n < Panels * rule.Nodes.Length; n++)
        {
            var (panel, node) = Math.DivRem(n, rule.Nodes.Length);
            var (sin, cos) = Math.SinCos(Math.PI * (panel + rule.Nodes[node]) / Panels);
            double s = front * Math.Exp(span * (1 - cos) / 2), excess = Excess(s);
            area += rule.Weights[node] / Panels * Math.PI * span * sin * s * Math.Sqrt(Math.Max(excess * (2 * s - excess), 0)) / Ratio(s);
        }

        area = span < CircleSpan ? Math.PI * front * tail : area;
        return Flat(
            temperature, widest * Math.Sqrt(1 - Math.Pow(Ratio(widest), 2)) * unit, front * unit, tail * unit, area * unit * unit,
            widest * Ratio(widest) * unit, Where(_ => 0) * unit);
    }

    /// <summary>T − T0 = H/(2πkt) · exp(−r²/4αt).</summary>
    public IsothermEstimate FastThick(double temperature)
    {
        double tail = PointTail(temperature);
        return Round(temperature, Math.Sqrt(2 * unit * tail / Math.E), 0, tail, Math.PI / 4 * unit * tail * tail, tail / Math.E, 0);
    }

    /// <summary>T − T0 = H/(d ρc √(4παt)) · exp(−y²/4αt).</summary>
    public IsothermEstimate FastThin(double temperature)
    {
        double half = 1 / (AdamsSlope * (temperature - plate.Initial)), tail = Math.E * half * half / unit;
        return Flat(temperature, half, 0, tail, Math.Sqrt(Math.PI * unit) * Math.Pow(tail / 1.5, 1.5), tail / Math.E, 0);
    }

    /// <summary>e^σ K(σ).</summary>
    private static double ScaledK(int order, double s)
    {
        double mu = 4 * order * order;
        return s < AsymptoteFrom
            ? SpecialFunctions.BesselKScaled(order, s)
            : Math.Sqrt(Math.PI / (2 * s)) * (1 + (mu - 1) / (8 * s) * (1 + (mu - 9) / (16 * s)));
    }

    private double PointTail(double temperature) => plate.Power / (2 * Math.PI * plate.Conductivity * (temperature - plate.Initial));

    private IsothermEstimate Round(
        double temperature, double radius, double front, double tail, double volume, double behind, double abreast) => new(
        temperature, HeatFlow.Thick, 2 * radius * plate.Chord, radius, Math.PI / 2 * radius * radius * plate.Plates, front, tail,
        volume * plate.Plates, behind, 2 * abreast * plate.Chord);

    private IsothermEstimate Flat(double temperature, double half, double front, double tail, double plan, double behind, double abreast)
    {
        double section = plate.Thickness * plate.Plates;
        return new(
            temperature, HeatFlow.Thin, 2 * half * plate.Chord, section, 2 * half * section, front, tail, plan * section, behind,
            2 * abreast * plate.Chord);
    }
}
