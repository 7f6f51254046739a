using FvWeld.Model;
using MathNet.Numerics.RootFinding;

namespace FvWeld.Processes;

/// <summary>A wire melts as fast as its current lets it, so the two cannot be set apart. This is the curve that ties them.</summary>
/// <param name="Shape">The feed (m/s) that a current (A) melts, before scaling.</param>
/// <param name="Scale">Takes the curve through a current and a feed that are known to go together.</param>
internal sealed record BurnOff(Func<double, double> Shape, double Scale = 1)
{
    // Lesnewich's w = a I + b L I², in m/(A s) and 1/(A² s), fitted to Table I of Kim, Zhang and DebRoy (2003) within 0.1 %.
    private const double SteelArcMelting = 0.28176e-3, SteelJouleMelting = 3.7671e-5;

    // The wire of that table, and half a unit of its last digit, m.
    private const double SteelDiameter = 1.32e-3, DiameterRounding = 0.005e-3;

    /// <summary>A setting that is typed with two or three digits may be off the curve by this share.</summary>
    private const double SettingRounding = 0.02;

    /// <summary>Changing the contact tip distance by a few millimetres moves the melting rate by this share.</summary>
    private const double TipLatitude = 0.1;

    /// <summary>Beyond any arc's, A.</summary>
    private const double HighestCurrent = 1e5;

    // Far below any digit that is shown, in more steps than bisection alone would take.
    private const double CurrentAccuracy = 1e-9;
    private const int MostSteps = 200;

    /// <summary>The feed that a current melts, m/s, of the one wire that a case without a process type knows.</summary>
    public static double SteelFeed(double current, double contactTipDistance) =>
        SteelArcMelting * current + SteelJouleMelting * contactTipDistance * current * current;

    /// <summary>Whether a steel wire is not the size for which <see cref="SteelFeed"/> holds.</summary>
    public static bool IsOtherThanFitted(double diameter) => Math.Abs(diameter - SteelDiameter) > DiameterRounding;

    public static BurnOff OfSteel(double contactTipDistance) => new(current => SteelFeed(current, contactTipDistance));

    /// <summary>Of a case with a process type; NaN throughout if it melts no electrode.</summary>
    /// <exception cref="InvalidCaseException">The case is not valid.</exception>
    public static BurnOff OfType(WeldCase weld) =>
        new(Electrode.Of(weld.WithoutPasses().ReadyToSolve()) is { } electrode ? electrode.Feed : _ => double.NaN);

    /// <summary>Whether a process ties its wire's feed to its current. A cold wire's feed is free, and a stick has none.</summary>
    public static bool Ties(ProcessType? type) => type is not (ProcessType.Gtaw or ProcessType.Smaw);

    /// <summary>Whether a feed or a current is further from the one that suits it than rounding explains.</summary>
    public static bool Contradicts(double given, double suited) => Math.Abs(suited / given - 1) > SettingRounding;

    /// <summary>Whether the same wire could run at this multiple of the feed that its current melts.</summary>
    public static bool IsWithinLatitude(double feedRatio) => Math.Abs(feedRatio - 1) <= TipLatitude;

    /// <summary>The curve of this shape that passes through a current and a feed.</summary>
    public BurnOff Through(double current, double feed) => this with { Scale = feed / Shape(current) };

    /// <summary>The feed that a current melts, m/s.</summary>
    public double Feed(double current) => Scale * Shape(current);

    /// <summary>The current that melts a feed, A; NaN if there is none.</summary>
    public double Current(double feed)
    {
        double Excess(double trial) => Feed(trial) / feed - 1;
        return feed > 0 && Brent.TryFindRoot(Excess, 0, HighestCurrent, CurrentAccuracy, MostSteps, out double current)
            ? current
            : double.NaN;
    }
}
