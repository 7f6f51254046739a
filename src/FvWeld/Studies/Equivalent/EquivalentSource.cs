using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A Goldak source that heats a joint as the full model of arc, droplets and filler does.</summary>
/// <param name="Full">The full model's solution.</param>
/// <param name="Fitted">The solution with the Goldak source, and no wire or flow; its case holds the source.</param>
/// <param name="Height">How far the fitted case's origin lies above the root, m: the bead's height if it is in place, else zero.</param>
/// <param name="Points">Where the two are compared.</param>
/// <param name="Solves">How many welds were solved.</param>
internal sealed record EquivalentSource(
    WeldSolution Full, WeldSolution Fitted, double Height, IReadOnlyList<MatchedPoint> Points, int Solves)
{
    /// <summary>A larger miss of the fusion zone would not pass as agreement with a measured weld.</summary>
    private const double NotableMiss = 0.1;

    /// <summary>The fitted source.</summary>
    public GoldakSource Source => (GoldakSource)Fitted.Case.Source;

    /// <summary>The melt's in the fitted model, which has no flow, W/(m K).</summary>
    public double LiquidConductivity => Fitted.Case.Material.MeltConductivity;

    /// <summary>The fitted solution, measured in the full model's joint and so from the same root.</summary>
    public WeldSolution InJoint { get; } = Height == 0 ? Fitted : Raised(Full.Completed, Fitted, Height);

    /// <summary>The largest elements that resolve the source.</summary>
    public ElementSizes Elements => ElementSizes.Of(Fitted.Case, Height == 0 ? double.PositiveInfinity : Full.Summary.Bead.Width);

    /// <summary>Of the fitted solution, m², with the bead's own area if the source was fitted without the bead.</summary>
    public double FusionArea => InJoint.Summary.Bead.FusionArea + (Height == 0 ? Full.Summary.Bead.DepositArea ?? 0 : 0);

    /// <summary>What the reader should know before using the source.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            if (Full.Case.Flow is not null)
            {
                yield return "The full model has flow, but the Goldak source is fitted by conduction alone, with a liquid conductivity of "
                    + Invariant($"{LiquidConductivity:G4} W/(m K). Give your model that value, or fit again with --liquid-conductivity.");
            }

            if (Full.Case.Wire is not null && Height == 0)
            {
                yield return "A case cannot hold this joint with its bead in place, so the source is fitted without the bead. "
                    + "It heats the plates alone, and so widens their heat-affected zone.";
            }

            if (Height != 0 && Full.Summary.Bead.Penetration > 0 && InJoint.Summary.Bead.Penetration == 0)
            {
                yield return "The Goldak source does not melt down to the root, as the full model does.";
            }

            double width = InJoint.Summary.Bead.Width / Full.Summary.Bead.Width - 1;
            double depth = DepthBelowFace(InJoint) / DepthBelowFace(Full) - 1;
            if (!(Math.Abs(width) < NotableMiss && Math.Abs(depth) < NotableMiss))
            {
                yield return "A Goldak source cannot take this pool's shape: its fusion zone's width or depth is off by more than 10 %. "
                    + "Do not take the fusion line from a model that uses it.";
            }
        }
    }

    /// <summary>
    /// Solves a weld in full, and fits a source's length, width and depth (and its offset, if the weld is lopsided) to the fusion line,
    /// a line in the heat-affected zone and the pool's length. The front is half the rear. The power is the arc's and the filler's.
    /// </summary>
    /// <param name="weld">A quasi-steady weld.</param>
    /// <param name="liquidConductivity">The melt's in the model that will use the source, W/(m K); by default the case's.</param>
    /// <param name="options">Threads and progress.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InvalidCaseException">The case is wrong, or has a path or several passes.</exception>
    /// <exception cref="NoSolutionException">The weld has no solution, or does not melt.</exception>
    public static EquivalentSource Fit(
        WeldCase weld, double? liquidConductivity = null, SolveOptions? options = null, CancellationToken cancellation = default)
    {
        weld = weld.OnlyPass("an equivalent source");
        if (weld.Path is not null)
        {
            throw new InvalidCaseException(
                "path", "an equivalent source is fitted to a quasi-steady weld", "Remove the path, for example with --set path=");
        }

        var runner = new StudyRunner(FiniteVolumeSolver.Solve, options, cancellation);
        runner.Report("Solving the full model", 0);
        var full = runner.Solve(weld);
        if (!(full.Summary.Bead.Width > 0 && PoolLength(full) > 0))
        {
            throw new NoSolutionException(
                FailureReason.NoFusion, "The weld does not melt, so there is no pool to fit a source to. Raise the power.");
        }

        var (plain, height) = WithoutWire(full, liquidConductivity);
        var points = MatchedPoint.Of(full);
        var search = new GoldakSearch(full, plain, height, points, runner);
        var fitted = runner.Solve(search.BestCase());
        var matched = points.ConvertAll(point => point with { Reached = fitted.Field.TemperatureOf(search.PeakAt(point, fitted)) });
        return new(full, fitted, height, matched, runner.Solves);
    }

    /// <summary>From the pool's front to its tail, m; zero if nothing melts.</summary>
    internal static double PoolLength(WeldSolution solution) =>
        solution.Summary.Pool.Front + solution.Summary.Pool.Tail is > 0 and double length ? length : 0;

    /// <summary>From the full model's face above the root down to the deepest fusion of a solution in its joint, m.</summary>
    internal double DepthBelowFace(WeldSolution solution) =>
        Full.Field.FaceAt(0) - solution.Summary.Zones.First(zone => zone.Temperature == solution.Case.Material.Solidus).Deepest.Z;

    private static WeldSolution Raised(WeldCase full, WeldSolution fitted, double height)
    {
        var weld = fitted.Case with
        {
            Joint = full.Joint,
            Wire = full.Wire,
            Probes = [.. fitted.Case.Probes.Select(probe => probe with { Z = probe.Z + height })],
        };
        return Measure.Solution(weld, new RaisedField(weld, fitted.Field, height), fitted.Summary);
    }

    private static (WeldCase Case, double Height) WithoutWire(WeldSolution full, double? liquidConductivity)
    {
        var weld = full.Completed;
        var (joint, height) = AsWelded.Of(full) ?? (weld.Joint with { Position = null, Tilt = 0, Slope = 0 }, 0.0);
        var plain = weld with
        {
            Title = $"{weld.Title} (equivalent Goldak source)".Trim(),
            Process = new()
            {
                TravelSpeed = weld.Process.TravelSpeed,
                Power = weld.SourcePower + weld.FillerPower,
                InitialTemperature = weld.Process.InitialTemperature,
                AmbientTemperature = weld.Process.AmbientTemperature,
            },
            Wire = null,
            Bead = null,
            Flow = null,
            Macrograph = null,
            Joint = joint,
            Material = weld.Material with { LiquidConductivity = liquidConductivity ?? weld.Material.LiquidConductivity },
            Probes = [.. weld.Probes.Select(probe => probe with { Z = probe.Z - height })
                .Where(probe => joint.Section().Contains(probe.Y, probe.Z))],
        };
        return (plain, height);
    }
}
