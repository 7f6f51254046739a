using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Processes;

namespace FvWeld.Grids;

/// <summary>Sizes the domain and its cells from the case.</summary>
internal sealed class GridPlanner
{
    private const double CellsPerPoolRadius = 11, CellsPerTail = 20;

    // From one cell to the next outside the pool; less behind it, where the cooling times are read.
    private const double Growth = 0.2, GrowthBehind = 0.12;
    private const double LongestDomain = 100;
    private readonly WeldCase weld;
    private readonly JointSection joint;
    private readonly SourceShape source;
    private readonly Trajectory? path;
    private readonly WeldScales scales;

    // Cells are `finest` within `focus` of the torch's axis, and `usual` out to the pool's edge.
    private readonly double finest, usual, focus, poolHalfWidth, poolDepth;

    // The domain reaches this far from the torch, so that the widest part of the heat is all inside it.
    private readonly double haloReach;

    public GridPlanner(WeldCase weld, SourceShape source, Trajectory? path)
    {
        (this.weld, this.source, this.path) = (weld, source, path);
        joint = weld.Joint.Section();
        double narrowest = Math.Min(Math.Min(source.FrontSigma, source.RearSigma), source.SideSigma);
        WeldScales[] all = path is null
            ? [new(weld, joint, weld.SourcePower + weld.FillerPower, weld.Process.TravelSpeed)]
            : [.. Trajectory.Route(weld, weld.Path!).Where(leg => leg.Power > 0)
                .Select(leg => new WeldScales(weld, joint, leg.Power, SpeedOf(leg)))];
        scales = Array.Find(all, scale => scale.PoolHalfWidth >= all.Greatest(other => other.PoolHalfWidth)) ?? all[0];

        // A bead spreads further over a flat plate than up the sides of a joint.
        double spread =
            weld.Wire is null ? 1.15 : 1.15 * Math.Pow(1.5 * Math.PI / Math.Clamp(joint.MetalAngle, Math.PI, 1.5 * Math.PI), 0.5);
        poolHalfWidth = Math.Max(spread * scales.PoolHalfWidth, Math.Max(1.5 * source.SideSigma, 1.1 * Math.Sqrt(weld.DepositArea)));
        poolDepth = Math.Max(scales.PoolRadius, source.Law == DepthLaw.Gaussian ? 2 * source.DepthScale : source.DepthScale);
        usual = Math.Max(all.Least(scale => scale.PoolHalfWidth), narrowest) / CellsPerPoolRadius;

        // The crater under the arc's pressure is the finest feature of a weld with a wire.
        double detail = weld.Wire is null ? narrowest : Math.Min(narrowest, 1e-3);
        finest = Math.Clamp(detail / 2.5, usual / (path is null ? 4 : 2), usual);
        haloReach = 4.5 * HeatParts.Of(weld, source)[1..].Greatest(part => part.Shape.SideSigma);
        focus = weld.Wire is null ? 2 * narrowest : 4e-3;
    }

    /// <summary>The lowest temperature to which the weld must be followed.</summary>
    public double CoolTo
    {
        get
        {
            double lowest = weld.Material.Solidus;
            foreach (double level in (double[])[CoolingRange.Lower, .. weld.MeasuredIsotherms])
            {
                lowest = level > weld.Process.InitialTemperature ? Math.Min(lowest, level) : lowest;
            }

            return lowest;
        }
    }

    /// <summary>A generous time for the weld to cool to <see cref="CoolTo"/> once the arc has passed, s.</summary>
    public double CoolingTime => Math.Min(1.5 * scales.CooledTo(CoolTo) + 4 * source.RearSigma, LongestDomain) / scales.Speed;

    /// <summary>The plan, with its length, and the width that follows from it, <paramref name="stretch"/> times the estimate.</summary>
    public GridPlan Plan(bool symmetric, double stretch = 1)
    {
        double duration = stretch * CoolingTime + (path?.End ?? 0);
        foreach (var probe in weld.Probes)
        {
            double arrival = path is null ? probe.X / scales.Speed : 0, fromLine = double.Hypot(probe.Y - weld.Process.Offset, probe.Z);
            double pastPeak = Math.Min(fromLine * fromLine / scales.Diffusivity, LongestDomain / scales.Speed);
            duration =
                Math.Max(duration, Math.Max(pastPeak, probe.Times.Count > 0 ? 1.1 * (probe.Times.ToArray().Greatest() - arrival) : 0));
        }

        // An insulated side this far out reflects exp(−9) of the heat that reaches it.
        double spread =
            Math.Max(3 * Math.Sqrt(scales.Diffusivity * duration), path is null ? 8 * scales.Preheating : 0) + 5 * source.SideSigma;
        double around = Math.Max(Math.Max(spread, haloReach), 3 * poolHalfWidth);
        var (behind, ahead) = path is null ? AlongSteady(duration * scales.Speed) : (AlongPath(-1, around), AlongPath(1, around));
        Reach right = Across(-1, around), left = Across(1, around);

        double thinnest = Math.Max(joint.Top.At(poolHalfWidth) - joint.BottomAt(poolHalfWidth), joint.Top.At(0) - joint.BottomAt(0));
        double layer =
            Math.Min(Math.Min(finest, thinnest / 6), source.Law == DepthLaw.Surface ? finest : Math.Max(source.DepthScale / 2, finest / 2));
        var depthGrading = new Grading(Growth, 0, layer, Math.Min(focus, poolDepth), layer, poolDepth, Math.Min(usual, thinnest / 6));
        var mesher = new SectionMesher(joint, depthGrading, around + source.Reach + weld.Probes.Greatest(probe => -probe.Z));

        // Every column has the layers that the thickest one under the pool needs.
        double through = 0, rightmost = Math.Max(-Math.Min(poolHalfWidth, right.Length), joint.Fork?.Y ?? double.NegativeInfinity);
        foreach (double y in (double[])[-poolHalfWidth, 0, poolHalfWidth, .. joint.Bends])
        {
            through = Math.Max(through, mesher.CellsThrough(Math.Clamp(y, rightmost, Math.Min(poolHalfWidth, left.Length))));
        }

        var counts = weld.Grid.Cells;
        return new(joint, behind, ahead, right, left, mesher, through)
        {
            IsHalf = symmetric && weld.Grid.Symmetry && (counts is null || counts.Value.Y % 2 == 0),
            Counts = counts,
        };
    }

    // A dwell heats like a move of one source's width in its time.
    private double SpeedOf(Leg leg) => Math.Max(double.Hypot(leg.VelocityX, leg.VelocityY), 4 * source.SideSigma / path!.End);

    private (Reach Behind, Reach Ahead) AlongSteady(double cooled)
    {
        double lean = Math.Abs(source.Lead) * poolDepth, front = Math.Max(0.6 * poolHalfWidth, 1.2 * source.FrontSigma) + lean;
        double ahead = Math.Max(front + 5 * source.FrontSigma, haloReach) + 10 * scales.Preheating;
        double behind = Math.Max(Math.Max(cooled, haloReach), 7 * source.RearSigma + lean) + 8 * scales.Preheating;
        if (weld.Grid.Length is { } length)
        {
            ahead = Math.Min(ahead, length / 2);
            behind = length - ahead;
        }

        double tail = Math.Max(scales.PoolTail, 2 * source.RearSigma);
        return (
            new(new(GrowthBehind, 0, finest, focus, finest, tail, Math.Max(2 * usual, tail / CellsPerTail)), behind),
            new(new(1.5 * Growth, 0, finest, focus, finest, front, usual), ahead));
    }

    private Reach AlongPath(int side, double around)
    {
        double route = Farthest(side, leg => leg.X, leg => leg.PositionAt(leg.End).X);
        double probes = weld.Probes.Greatest(probe => side * probe.X, route);
        double size = Math.Min(1.5 * usual, 1.5 * finest),
            margin = Math.Max(poolHalfWidth, 2 * Math.Max(source.FrontSigma, source.RearSigma));
        return new(new(1.5 * Growth, 0, size, route + 0.7 * margin, size), probes + around + 5 * margin);
    }

    private Reach Across(int side, double around)
    {
        double offset = Math.Abs(weld.Process.Offset) + Math.Abs(source.Drift) * poolDepth / 2;
        double route =
            path is null ? offset : Farthest(side, leg => leg.Y, leg => leg.PositionAt(leg.End).Y) + offset - Math.Abs(weld.Process.Offset);
        double wanted = weld.Probes.Greatest(probe => Math.Abs(probe.Y), route) + around;
        double edge = side > 0 ? joint.LeftEdge : -joint.RightEdge;

        // On a face steeper than 45°, columns stand closer, so that cells keep their shape.
        double slope = Math.Max(1, Math.Abs(joint.Top.At(side * 1e-6)) / 1e-6);
        var grading = new Grading(Growth, 0, finest / slope, route + focus / slope, finest / slope,
            route + poolHalfWidth / Math.Sqrt(slope), usual / Math.Sqrt(slope));
        return new(grading, Math.Min(weld.Grid.Width / 2 ?? wanted, edge));
    }

    private double Farthest(int side, Func<Leg, double> start, Func<Leg, double> end) =>
        path!.Legs.Where(leg => leg.Power > 0).Select(leg => Math.Max(side * start(leg), side * end(leg))).Append(0).Max();
}
