using FvWeld.Analytical.Sinks;
using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>
/// The Green's-function field of a weld. It holds no grid, so it gives the temperature at any point and any time. Positions are in
/// m, fixed in the work, with the arc at x = 0 at t = 0; times are in s and temperatures in K. It is safe to share among threads.
/// </summary>
/// <remarks>A point outside the metal gives NaN; one on a burning point or line source gives infinity.</remarks>
public sealed class AnalyticalField : TemperatureField
{
    /// <summary>A rise that keeps this share of itself much later has levelled off, as in a plate with edges.</summary>
    internal const double LevelledOff = 0.999;

    // Steps, as shares of the time in which a point's temperature changes. A cycle is drawn; a peak is refined after its scan.
    private const double CyclePace = 0.1, PeakPace = 0.5;

    // A cycle ends at this share of the lowest rise measured, or when a step changes it by less than this share.
    private const double CycleEnd = 0.4, Still = 1e-7;

    private readonly WeldCase weld;
    private readonly bool hasOneHump;
    private readonly Lock gate = new();
    private IReadOnlyList<FieldBlock>? blocks;

    internal AnalyticalField(WeldCase weld, SolveOptions options, CancellationToken cancellation)
        : base(weld)
    {
        this.weld = weld;
        Assumptions.ThrowIfUntreatable(weld);
        Model = new(weld, new Body(weld));
        Initial = weld.Process.InitialTemperature;
        PoolRadius = EstimatePoolRadius();
        Detail = Model.IsSingular ? PoolRadius / 8 : Model.Arc.Narrowest;
        Evaluator = new(Model, null, options.Threads, cancellation);
        if (weld.Losses is { Law: LossLaw.Ghosh, Emissivity: > 0 })
        {
            Evaluator = Evaluator with { Sink = SurfaceSink.Solve(weld, Evaluator, Detail, options.Progress) };
        }

        hasOneHump = Model.Route.Legs is [var only] && only.Speed > 0 && Model.Body.Edges.IsOpen && weld.Bead is null;
    }

    internal Superposition Model { get; }

    internal Evaluator Evaluator { get; }

    /// <summary>The temperature before welding, K.</summary>
    internal double Initial { get; }

    /// <summary>The rough size of the melt across the weld, m.</summary>
    internal double PoolRadius { get; }

    /// <summary>The smallest rise that is measured: that to the lowest isotherm, or to the end of t8/5, K.</summary>
    internal double LowestRise
    {
        get
        {
            double lowest =
                (CoolingRange.Lower > Initial ? Math.Min(CoolingRange.Lower, weld.Material.Solidus) : weld.Material.Solidus) - Initial;
            foreach (double isotherm in weld.MeasuredIsotherms)
            {
                lowest = isotherm > Initial ? Math.Min(lowest, isotherm - Initial) : lowest;
            }

            return lowest;
        }
    }

    internal override Box Extent => new(
        double.NegativeInfinity, double.PositiveInfinity, Section.RightEdge, Section.LeftEdge,
        double.NegativeInfinity, double.PositiveInfinity);

    internal override double Detail { get; }

    /// <summary>The temperature at one point and time.</summary>
    public double TemperatureAt(double x, double y, double z, double time) =>
        Section.Contains(y, z) && double.IsFinite(x + y + z + time) ? Initial + RiseAt(x, y, z, time) : double.NaN;

    /// <summary>The temperatures at scattered points (x[n], y[n], z[n]) at one time: several times faster than one by one.</summary>
    /// <exception cref="ArgumentException">The lengths differ, or a number is not finite.</exception>
    public double[] TemperaturesAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, double time)
    {
        var temperatures = ClampedTemperaturesAt(x, y, z, time);
        for (int n = 0; n < temperatures.Length; n++)
        {
            temperatures[n] = Model.Body.Contains(y[n], z[n]) ? temperatures[n] : double.NaN;
        }

        return temperatures;
    }

    /// <summary>
    /// The temperatures at every combination of the coordinates, at one time: many times faster again than scattered points. That
    /// at (x[i], y[j], z[k]) has the index (k · y.Length + j) · x.Length + i.
    /// </summary>
    /// <exception cref="ArgumentException">A number is not finite, or there are more points than an array can hold.</exception>
    public double[] TemperaturesOnBox(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, double time)
    {
        ThrowIfNotFinite(x, y, z, time);
        if ((double)x.Length * y.Length * z.Length > Array.MaxLength)
        {
            throw new ArgumentException("The box has more points than an array can hold. Evaluate it in parts.");
        }

        double[] across = y.ToArray(), heights = z.ToArray();
        double[] temperatures = GC.AllocateUninitializedArray<double>(x.Length * y.Length * z.Length);
        Evaluator.FillRows(x.ToArray(), LayersOf(across, z.Length, (_, k) => heights[k]), time, Initial, temperatures);
        for (int row = 0; row < y.Length * z.Length; row++)
        {
            if (!Section.Contains(y[row % y.Length], z[row / y.Length]))
            {
                temperatures.AsSpan(row * x.Length, x.Length).Fill(double.NaN);
            }
        }

        return temperatures;
    }

    /// <inheritdoc/>
    public override ThermalCycle CycleAt(double x, double y, double z)
    {
        var (across, depth) = Model.Body.Locate(y, z);
        var timeline = new Timeline(Model, Detail, x, across, depth, CyclePace);
        var point = new PointRise(Evaluator, x, across, depth);
        var times = new List<double>();
        double? crossing = Model.Crossing(x, across, depth);

        for (double peak = 0, last = 0, lowest = LowestRise; !timeline.IsOver; timeline.Advance())
        {
            if (crossing < timeline.Time && (times.Count == 0 || crossing > times[^1]))
            {
                times.Add(crossing.Value);
            }

            times.Add(timeline.Time);
            double rise = point.At(timeline.Time, SpacingAt(times, timeline.Time));
            peak = Math.Max(peak, rise);
            if (timeline.HasSettled && (rise <= CycleEnd * Math.Min(peak, lowest) || Math.Abs(rise - last) < Still * rise))
            {
                break;
            }

            last = rise;
        }

        bool inMetal = Section.Contains(y, z) && double.IsFinite(x + y + z);
        return new(times, time => inMetal && double.IsFinite(time) ? Initial + point.At(time, SpacingAt(times, time)) : double.NaN);
    }

    /// <inheritdoc/>
    public override IReadOnlyList<FieldBlock> Blocks() => Blocks(null, null);

    /// <summary>The blocks. A weld with a path is followed through time for its peaks, which is when its frames are made.</summary>
    internal IReadOnlyList<FieldBlock> Blocks(Action<double, IReadOnlyList<FieldBlock>>? onFrame, IProgress<SolveProgress>? progress)
    {
        lock (gate)
        {
            return blocks ??= FieldSampler.Sample(this, onFrame, progress);
        }
    }

    /// <summary>As <see cref="TemperaturesAt"/>, but a point outside the metal is moved to the nearest surface above or below it.</summary>
    internal double[] ClampedTemperaturesAt(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, double time)
    {
        if (x.Length != y.Length || x.Length != z.Length)
        {
            throw new ArgumentException("x, y and z need one value each for every point.");
        }

        ThrowIfNotFinite(x, y, z, time);
        return Evaluator.AtPoints(x, y, z, time, Initial);
    }

    /// <summary>The rows of a grid whose node j across and k up is at the height <paramref name="heightOf"/>(j, k).</summary>
    internal Layer[] LayersOf(double[] y, int levels, Func<int, int, double> heightOf)
    {
        // On a fillet each row has a depth of its own.
        var body = Model.Body;
        var layers = new Layer[y.Length == 0 ? 0 : body.Wedge is null ? levels : levels * y.Length];
        for (int n = 0; n < layers.Length; n++)
        {
            var (k, j) = body.Wedge is null ? (n, 0) : Math.DivRem(n, y.Length);
            var (across, depth) = body.Locate(y[j], heightOf(j, k));
            layers[n] = new(depth, body.Wedge is null ? y : [across]);
        }

        return layers;
    }

    internal double RiseAt(double x, double y, double z, double time)
    {
        var (across, depth) = Model.Body.Locate(y, z);
        return Evaluator.At(x, across, depth, time);
    }

    /// <summary>The greatest rise of a point fixed in the work.</summary>
    internal double PeakRiseAt(double x, double y, double z)
    {
        var (across, depth) = Model.Body.Locate(y, z);
        if (Model.Crossing(x, across, depth) is not null)
        {
            return double.PositiveInfinity;
        }

        if (!hasOneHump)
        {
            return PeakSearch.Scan(new(Evaluator, x, across, depth), new(Model, Detail, x, across, depth, PeakPace));
        }

        // The peak follows the torch by the time that heat takes to cover the distance: r²/4α in a thick body, r²/2α in a sheet.
        var leg = Model.Route.Legs[0];
        double passing = Model.Route.Passing(leg, x, across), speed = leg.Speed, diffusivity = Model.Body.Diffusivity;
        var (torchX, torchY) = leg.PositionAt(passing);
        double square = (x - torchX) * (x - torchX) + (across - torchY) * (across - torchY)
            + (weld.Source is LineSource ? 0 : depth * depth);
        double sigma = Model.Arc.Shape.RearSigma, delay = square / (4 * diffusivity) + 0.5 * sigma / speed;
        double Rise(double time) => Evaluator.At(x, across, depth, time);
        return PeakSearch.Climb(Rise, passing + delay, Math.Sqrt((square + sigma * sigma) / (speed * speed) + delay * delay) / 2);
    }

    internal override double PotentialAt(double x, double y, double z) => Model.Body.Conductivity * RiseAt(x, y, z, Moment.Time);

    internal override double PeakPotentialAt(double y, double z) => Model.Body.Conductivity * PeakRiseAt(Moment.X, y, z);

    internal override double PotentialOf(double temperature) => Model.Body.Conductivity * (temperature - Initial);

    internal override double TemperatureOf(double potential) => Initial + potential / Model.Body.Conductivity;

    /// <summary>The step between a cycle's samples in which a time lies; beyond them, the time since the last.</summary>
    private static double SpacingAt(List<double> times, double time)
    {
        int found = times.BinarySearch(time), next = found < 0 ? ~found : found;
        return next == 0 ? 0 : (next < times.Count ? times[next] : time) - times[next - 1];
    }

    private static void ThrowIfNotFinite(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> z, double time)
    {
        if (!double.IsFinite(Total(x) + Total(y) + Total(z) + time))
        {
            throw new ArgumentException("Every coordinate, and the time, must be a finite number.");
        }

        static double Total(ReadOnlySpan<double> values)
        {
            double total = 0;
            foreach (double value in values)
            {
                total += value;
            }

            return total;
        }
    }

    /// <summary>The largest radius that a point source would melt on any leg: it is limited by the power, and by the heat given.</summary>
    private double EstimatePoolRadius()
    {
        double radius = 0, melting = weld.Material.Solidus - Initial;
        foreach (var leg in Model.Route.Line)
        {
            double power = leg.Power > 0 ? leg.Power + (weld.Bead is null ? 0 : weld.FillerPower) : 0, speed = leg.Speed;
            double volumeRate = 2 * power / (Model.Body.HeatCapacity * melting);
            double byHeat = speed > 0
                ? Math.Sqrt(volumeRate / (Math.PI * Math.E * speed))
                : Math.Cbrt(volumeRate * (leg.End - leg.Start)) * Math.Sqrt(3 / (2 * Math.PI * Math.E));
            radius = Math.Max(radius, Math.Min(byHeat, power / (2 * Math.PI * Model.Body.Conductivity * melting)));
        }

        return radius;
    }
}
