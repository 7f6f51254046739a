using FvWeld.Model;
using FvWeld.Numerics;
using FvWeld.Processes;

namespace FvWeld.Grids;

/// <summary>Sizes the domain and its cells from the case.</summary>
internal sealed class GridPlanner
{
    // These hold the default grid's error near 1 %, as the benchmark measures it.
    private const double CellsPerPoolRadius = 11, CellsPerTail = 20, CellsPerSigma = 2.5, CellsThroughPlate = 6;

    // The finest cell is no more than this many times smaller than the pool's, which bounds the cost of a very narrow source.
    private const double MostFocusing = 4, MostFocusingOnPath = 2;

    // The crater under the arc's pressure is the finest feature of a weld with a wire: its front wall and its reach, m.
    private const double CraterWall = 1e-3, CraterReach = 4e-3;

    // From one cell to the next outside the pool; less behind it, where the cooling times are read, and more in the cold metal ahead.
    private const double Growth = 0.2, GrowthBehind = 0.12, GrowthAhead = 1.5 * Growth;

    // An outward flow melts a thin lip, whose edge is found only to about half a cell. So cells across the weld are this much narrower.
    private const double EdgeCellsWithFlow = 0.6;

    // Without filler, that flow can also leave a pool only a few cells deep. So the first layer is this much thinner.
    private const double SkinWithFlow = 0.4;

    // A path has fine cells all along it, so they are this much longer than they are wide.
    private const double Elongation = 1.5;

    // Margins on the point source's pool, on the time that it takes to cool, and on a probe's last reading.
    private const double PoolMargin = 1.15, CoolingMargin = 1.5, ReadingMargin = 1.1;

    // The least half-width of a pool, in the source's standard deviations and in roots of the deposit's area.
    private const double PoolInSigmas = 1.5, PoolInDeposit = 1.1;

    // The pool's front, in its half-widths and at least in the source's standard deviations; and a path's fine cells beyond its ends.
    private const double FrontInHalfWidths = 0.6, FrontInSigmas = 1.2, PastEnds = 0.7;

    // The domain holds this many standard deviations of the halo, of the source, and of its rear: all but 1e-5 of their heat or less.
    private const double HaloSigmas = 4.5, SourceSigmas = 5, RearSigmas = 7;

    // Heat runs ahead of the arc as exp(−x v/α), so these many lengths α/v leave e⁻¹⁰ at the inlet and e⁻⁸ of the outlet's effect.
    private const double InletLengths = 10, OutletLengths = 8;

    // An insulated side this many diffusion lengths out reflects e⁻⁹ of the heat. It is also this many half-widths of the pool away.
    private const double SideLengths = 3, SideInPools = 3;

    // A slow weld's heat spreads sideways as it does ahead, in lengths α/v; and a path's domain runs this many pools past its ends.
    private const double SidePreheatings = 8, PoolsPastEnds = 5;

    // The source has passed when this many standard deviations of its rear have.
    private const double PassingSigmas = 4;

    // A weld that needs more, m, never cools.
    private const double LongestDomain = 100;

    // A route that spans more cells along x than this is thinned. A shorter one has hardly more stations than thinning would leave.
    private const double MostCellsUnthinned = 150;

    // The pool allowed for a dwell must not grow with the rest of a thinned path. It is that of a middling unthinned one.
    private const double ShortPathCells = MostCellsUnthinned / 2;

    // Far from a thinned path, where heat comes only after all that is measured, cells grow this fast. So the width costs little.
    private const double FarGrowth = 2 * Growth;

    // A source's width, in its standard deviations.
    private const double WidthInSigmas = 4;
    private readonly WeldCase weld;
    private readonly JointSection joint;
    private readonly SourceShape source;
    private readonly Trajectory? path;
    private readonly WeldScales scales;

    // Only of a path that is thinned.
    private readonly RouteVisits? visits;

    // Cells are `finest` within `focus` of the torch's axis, and `usual` out to the pool's edge.
    private readonly double finest, usual, focus, poolHalfWidth, poolDepth;

    // The domain reaches this far from the torch, so that the widest part of the heat is all inside it.
    private readonly double haloReach;

    public GridPlanner(WeldCase weld, SourceShape source, Trajectory? path)
    {
        (this.weld, this.source, this.path) = (weld, source, path);
        joint = weld.Joint.Section();
        double narrowest = Math.Min(Math.Min(source.FrontSigma, source.RearSigma), source.SideSigma);
        double detail = weld.Wire is null ? narrowest : Math.Min(narrowest, CraterWall);
        var burning = path is null ? [] : Trajectory.Route(weld, weld.Path!).FindAll(leg => leg.Power > 0);
        WeldScales[] all = path is null
            ? [new(weld, joint, weld.SourcePower + weld.FillerPower, weld.Process.TravelSpeed)]
            : ScalesOf(burning, path.End);
        usual = Math.Max(all.Least(scale => scale.PoolHalfWidth), narrowest) / CellsPerPoolRadius;
        finest = Math.Clamp(detail / CellsPerSigma, usual / (path is null ? MostFocusing : MostFocusingOnPath), usual);
        var route = path is not null && weld.Grid is { Cells: null, MayThin: true }
            ? new RouteVisits(burning, WidthInSigmas * source.SideSigma)
            : null;
        if (route?.Span / (Elongation * finest) is > MostCellsUnthinned and var cells)
        {
            all = ScalesOf(burning, Math.Max(route!.LongestStay, path!.End * ShortPathCells / cells));
            visits = route;
        }

        double widest = all.Greatest(scale => scale.PoolHalfWidth);
        scales = Array.Find(all, scale => scale.PoolHalfWidth >= widest) ?? all[0];

        // A bead spreads further over a flat plate than up the sides of a joint.
        const double SquareFillet = 1.5 * Math.PI;
        double spread = weld.Wire is null ? 1 : Math.Sqrt(SquareFillet / Math.Clamp(joint.MetalAngle, Math.PI, SquareFillet));
        double leastHalfWidth = Math.Max(PoolInSigmas * source.SideSigma, PoolInDeposit * Math.Sqrt(weld.DepositArea));
        poolHalfWidth = Math.Max(PoolMargin * spread * scales.PoolHalfWidth, leastHalfWidth);
        poolDepth = Math.Max(scales.PoolRadius, source.Law == DepthLaw.Gaussian ? 2 * source.DepthScale : source.DepthScale);
        haloReach = HaloSigmas * HeatParts.Of(weld, source)[1..].Greatest(part => part.Shape.SideSigma);
        focus = weld.Wire is null ? 2 * narrowest : CraterReach;
    }

    /// <summary>Whether the path is so long that only some of the stations are solved at a time.</summary>
    public bool IsThinned => visits is not null;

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
    public double CoolingTime =>
        Math.Min(CoolingMargin * scales.CooledTo(CoolTo) + PassingSigmas * source.RearSigma, LongestDomain) / scales.Speed;

    /// <summary>The plan, with its length, and the width that follows from it, <paramref name="stretch"/> times the estimate.</summary>
    public GridPlan Plan(bool symmetric, double stretch = 1)
    {
        double duration = WithProbes(stretch * CoolingTime + (path?.End ?? 0), probe => path is null ? probe.X / scales.Speed : 0);
        double around = Around(duration);
        double? measured = visits is null ? null : Around(WithProbes(CoolingTime + visits.LongestReturn, probe => visits.Arrival(probe.X)));
        var (behind, ahead) = path is null ? AlongSteady(duration * scales.Speed) : (AlongPath(-1, around), AlongPath(1, around));
        Reach right = Across(-1, around, measured), left = Across(1, around, measured);

        double thinnest = Math.Max(joint.Top.At(poolHalfWidth) - joint.BottomAt(poolHalfWidth), joint.Top.At(0) - joint.BottomAt(0));
        double tallest = thinnest / CellsThroughPlate;
        double layer =
            Math.Min(Math.Min(finest, tallest), source.Law == DepthLaw.Surface ? finest : Math.Max(source.DepthScale / 2, finest / 2));
        double skin = weld is { Flow: not null, Wire: null } ? SkinWithFlow * layer : layer;
        var depthGrading = new Grading(
            Growth, 0, skin, (layer - skin) / Growth, layer, Math.Min(focus, poolDepth), layer, poolDepth, Math.Min(usual, tallest));
        double deepest = source.Reach + weld.Probes.Greatest(probe => -probe.Z);
        var mesher = new SectionMesher(joint, Coarsened(depthGrading, measured + deepest), around + deepest);

        // Every column has the layers that the thickest one under the pool needs.
        double through = 0, rightmost = Math.Max(-Math.Min(poolHalfWidth, right.Length), joint.Fork?.Y ?? double.NegativeInfinity);
        foreach (double y in (double[])[-poolHalfWidth, 0, poolHalfWidth, .. joint.Bends])
        {
            through = Math.Max(through, mesher.CellsThrough(Math.Max(rightmost, Math.Min(y, Math.Min(poolHalfWidth, left.Length)))));
        }

        var counts = weld.Grid.Cells;
        return new(joint, behind, ahead, right, left, mesher, through)
        {
            IsHalf = symmetric && weld.Grid.Symmetry && (counts is null || counts.Value.Y % 2 == 0),
            Counts = counts,
            IsThinned = IsThinned,
        };
    }

    private static Grading Coarsened(Grading grading, double? beyond) => beyond is null ? grading : grading.Beyond(beyond.Value, FarGrowth);

    // A dwell heats like a move of one source's width in the longest time that the arc can stay.
    private WeldScales[] ScalesOf(List<Leg> legs, double stay)
    {
        double slowest = WidthInSigmas * source.SideSigma / stay;
        double SpeedOf(Leg leg) => Math.Max(leg.Speed, slowest);
        return [.. legs.Select(leg => new WeldScales(weld, joint, leg.Power, SpeedOf(leg)))];
    }

    // A duration, made long enough for every probe to peak, and to be read after the arc's arrival.
    private double WithProbes(double duration, Func<Probe, double> arrival)
    {
        foreach (var probe in weld.Probes)
        {
            double fromLine = double.Hypot(probe.Y - weld.Process.Offset, probe.Z);
            double pastPeak = Math.Min(fromLine * fromLine / scales.Diffusivity, LongestDomain / scales.Speed);
            double lastReading = probe.Times.Count > 0 ? ReadingMargin * (probe.Times.ToArray().Greatest() - arrival(probe)) : 0;
            duration = Math.Max(duration, Math.Max(pastPeak, lastReading));
        }

        return duration;
    }

    // How far from the torch the heat gets in a time.
    private double Around(double duration)
    {
        double diffused =
            Math.Max(SideLengths * Math.Sqrt(scales.Diffusivity * duration), path is null ? SidePreheatings * scales.Preheating : 0);
        return Math.Max(Math.Max(diffused + SourceSigmas * source.SideSigma, haloReach), SideInPools * poolHalfWidth);
    }

    private (Reach Behind, Reach Ahead) AlongSteady(double cooled)
    {
        double lean = Math.Abs(source.Lead) * poolDepth;
        double front = Math.Max(FrontInHalfWidths * poolHalfWidth, FrontInSigmas * source.FrontSigma) + lean;
        double ahead = Math.Max(front + SourceSigmas * source.FrontSigma, haloReach) + InletLengths * scales.Preheating;
        double behind = Math.Max(Math.Max(cooled, haloReach), RearSigmas * source.RearSigma + lean) + OutletLengths * scales.Preheating;
        if (weld.Grid.Length is { } length)
        {
            ahead = Math.Min(ahead, length / 2);
            behind = length - ahead;
        }

        double tail = Math.Max(scales.PoolTail, 2 * source.RearSigma);
        return (
            new(new(GrowthBehind, 0, finest, focus, finest, tail, Math.Max(2 * usual, tail / CellsPerTail)), behind),
            new(new(GrowthAhead, 0, finest, focus, finest, front, usual), ahead));
    }

    private Reach AlongPath(int side, double around)
    {
        double route = Farthest(side, leg => leg.X, leg => leg.PositionAt(leg.End).X);
        double probes = weld.Probes.Greatest(probe => side * probe.X, route);
        double size = Elongation * Math.Min(usual, finest);
        double margin = Math.Max(poolHalfWidth, 2 * Math.Max(source.FrontSigma, source.RearSigma));
        return new(new(GrowthAhead, 0, size, route + PastEnds * margin, size), probes + around + PoolsPastEnds * margin);
    }

    private Reach Across(int side, double around, double? measured)
    {
        double offset = Math.Abs(weld.Process.Offset) + Math.Abs(source.Drift) * poolDepth / 2;
        double route =
            path is null ? offset : Farthest(side, leg => leg.Y, leg => leg.PositionAt(leg.End).Y) + offset - Math.Abs(weld.Process.Offset);
        double farthest = weld.Probes.Greatest(probe => Math.Abs(probe.Y), route);
        double edge = side > 0 ? joint.LeftEdge : -joint.RightEdge;

        // On a face steeper than 45°, columns stand closer, so that cells keep their shape.
        double slope = Math.Max(1, Math.Abs(joint.Top.At(side * 1e-6)) / 1e-6);
        double atEdge = (weld.Flow is null ? 1 : EdgeCellsWithFlow) * usual / Math.Sqrt(slope), inFocus = Math.Min(finest / slope, atEdge);
        var grading = new Grading(Growth, 0, inFocus, route + focus / slope, inFocus, route + poolHalfWidth / Math.Sqrt(slope), atEdge);
        return new(Coarsened(grading, farthest + measured), Math.Min(weld.Grid.Width / 2 ?? farthest + around, edge));
    }

    private double Farthest(int side, Func<Leg, double> start, Func<Leg, double> end) =>
        path!.Legs.Where(leg => leg.Power > 0).Select(leg => Math.Max(side * start(leg), side * end(leg))).Append(0).Max();
}
