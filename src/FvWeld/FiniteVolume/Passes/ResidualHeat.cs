using FvWeld.Grids;
using FvWeld.Model;

namespace FvWeld.FiniteVolume.Passes;

/// <summary>
/// The heat that earlier passes have left at the weld line. Long after its arc, a pass is a line of heat that spreads first round the
/// joint, then along the plates, and at last fills them, while their faces lose it.
/// </summary>
internal sealed class ResidualHeat
{
    // The properties are the means over this range above the preheat, K, in which a weld spends most of a wait.
    private const double Warmth = 150;

    // The three stages are blended by this norm. Between the first two that matches a plate's sum of images within 1 %.
    private const double Blend = 8;

    // In s: the search for the time at which an interpass temperature is reached, and its bisections.
    private const double Soonest = 1, Latest = 1e6;
    private const int Bisections = 40, Pieces = 400;
    private readonly double conductivity, heatCapacity, angle, thickness, area, lossRate;
    private readonly List<(double Time, double Heat)> passes = [];
    private readonly double rest;

    // What the whole joint last had above the preheat, K, and when.
    private double evenExcess, evenSince, now;

    /// <summary>For the first pass, completed, and the case's own preheat.</summary>
    public ResidualHeat(WeldCase weld, double preheat)
    {
        var (metal, joint) = (weld.Material, weld.Joint.Section());
        (rest, evenExcess) = (preheat, weld.Process.InitialTemperature - preheat);
        (conductivity, heatCapacity) =
            (metal.Conductivity.Mean(rest, rest + Warmth), metal.Density * metal.SpecificHeat.Mean(rest, rest + Warmth));

        // A butt's groove is soon full.
        angle = weld.Joint is ButtJoint ? Math.PI : joint.MetalAngle;
        thickness = joint.Bottom is null ? double.PositiveInfinity : WeldScales.SheetThickness(joint);
        area = AreaOf(joint);
        double warm = rest + Warmth / 2, ambient = weld.Process.AmbientTemperature;
        double onTop = (weld.Losses.FromTop(warm, ambient).Flux - weld.Losses.FromTop(rest, ambient).Flux) / (warm - rest);
        lossRate = (onTop + weld.Losses.Convection) * joint.Arms / (heatCapacity * thickness);
    }

    /// <summary>Adds a pass that is welded now, with its heat input in J/m.</summary>
    public void Add(double heat) => passes.Add((now, heat));

    /// <summary>Lets time pass, and returns the temperature then, K. Any preheat is kept up.</summary>
    public double Wait(double seconds) => TemperatureAt(now += seconds);

    /// <summary>
    /// Lets time pass until the weld has cooled to a temperature. At or under the preheat, none of the arcs' heat is left.
    /// </summary>
    public void CoolTo(double temperature)
    {
        if (temperature <= rest)
        {
            passes.Clear();
            (evenExcess, evenSince) = (temperature - rest, now);
            return;
        }

        var (early, late) = (Soonest, Latest);
        for (int step = 0; step < Bisections; step++)
        {
            double middle = Math.Sqrt(early * late);
            (early, late) = TemperatureAt(now + middle) > temperature ? (middle, late) : (early, middle);
        }

        now += late;
    }

    private static double AreaOf(JointSection joint)
    {
        double step = (joint.LeftEdge - joint.RightEdge) / Pieces;
        double Height(double y) => joint.Top.At(y) - joint.BackFaceAt(y)
            + (joint.Fork is { } fork && y < fork.Y ? fork.Floor.At(y) - joint.BottomAt(y) : 0);
        return double.IsFinite(step) ? step * Enumerable.Range(0, Pieces).Sum(n => Height(joint.RightEdge + (n + 0.5) * step)) : step;
    }

    private double TemperatureAt(double time) =>
        rest + evenExcess * Math.Exp(-lossRate * (time - evenSince)) + passes.Sum(pass => pass.Heat * Rise(time - pass.Time));

    // For each J/m.
    private double Rise(double age)
    {
        double round = 1 / (2 * angle * conductivity * age), filled = 1 / (heatCapacity * area);
        double along = 1 / (thickness * Math.Sqrt(Math.PI * conductivity * heatCapacity * age));
        return Math.Pow(Math.Pow(round, Blend) + Math.Pow(along, Blend) + Math.Pow(filled, Blend), 1 / Blend) * Math.Exp(-lossRate * age);
    }
}
