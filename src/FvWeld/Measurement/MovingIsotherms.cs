namespace FvWeld.Measurement;

/// <summary>
/// Measures the isotherms at the moment shown. A figure that the domain cuts off is NaN, and its temperature is in <see cref="Cut"/>.
/// </summary>
internal sealed class MovingIsotherms
{
    private const int Slices = 14;

    private readonly Survey survey;
    private readonly LineScan centreLine;
    private readonly double back, ahead;
    private readonly Spot hottest;

    public MovingIsotherms(Survey survey)
    {
        this.survey = survey;
        var arc = survey.Field.Moment;
        var (sin, cos) = Math.SinCos(arc.Heading);
        double Room(double dx, double dy)
        {
            double toEnd = (dx > 0 ? survey.Extent.MaxX : survey.Extent.MinX) - arc.X, toSide = (dy > 0 ? survey.MaxY : survey.MinY) - arc.Y;
            return double.MinNumber(Search.Far, double.MinNumber(Math.Abs(toEnd / dx), Math.Abs(toSide / dy)));
        }

        Spot OnLine(double distance) => At(arc.X + distance * cos, arc.Y + distance * sin, 0);

        (back, ahead) = (-Room(-cos, -sin), Room(cos, sin));
        double reach = 2 * Math.Max(survey.Field.Detail, Math.Max(survey.Source?.FrontSigma ?? 0, survey.Source?.RearSigma ?? 0));
        centreLine = new(distance => OnLine(distance).Value, 0, reach, back, ahead, even: false);
        hottest = Climb(OnLine(centreLine.Summit.At), alongToo: true, survey.Step / 1000);
    }

    public double PeakTemperature => survey.Source is null ? double.PositiveInfinity : survey.Field.TemperatureOf(hottest.Value);

    public List<double> Cut { get; } = [];

    /// <summary>From the arc to the isotherm, ahead and behind, along the surface's centre line.</summary>
    public (double Front, double Tail) Ends(double temperature)
    {
        double level = survey.Field.PotentialOf(temperature);
        return level > 0 && centreLine.Span(level) is var (low, high)
            ? (high < ahead ? high : NotReached(temperature), low > back ? -low : NotReached(temperature))
            : (double.NaN, double.NaN);
    }

    /// <summary>
    /// The integral of the cross-section's area along x. With x = middle + half · cos θ, the trapezoid rule in θ converges fast
    /// whether the area vanishes linearly at the tips (a rounded pool) or as a square root (a sheet melted through).
    /// </summary>
    public double Volume(double temperature)
    {
        double level = survey.Field.PotentialOf(temperature);
        if (!(level > 0 && hottest.Value >= level))
        {
            return double.NaN;
        }

        if (Tip(level, Math.Max(survey.Extent.MinX, -Search.Far)) is not { } tail
            || Tip(level, Math.Min(survey.Extent.MaxX, Search.Far)) is not { } front)
        {
            return NotReached(temperature);
        }

        double volume = 0, half = (front.X - tail.X) / 2;
        for (int n = 1; n <= Slices; n++)
        {
            var (sin, cos) = Math.SinCos(Math.PI * n / (Slices + 1));
            double x = tail.X + half * (1 + cos);
            var zone = Slice(x, x > hottest.X ? front : tail, level);
            if (zone.Touches(survey.IsCut))
            {
                return NotReached(temperature);
            }

            volume += zone.Area * half * sin * Math.PI / (Slices + 1);
        }

        return volume;
    }

    private Zone Slice(double x, Spot tip, double level)
    {
        double share = (x - hottest.X) / (tip.X - hottest.X), centre = survey.Field.Moment.Y;
        var inside = At(x, double.Lerp(hottest.Y, tip.Y, share), double.Lerp(hottest.Depth, tip.Depth, share));
        inside = inside.Value >= level ? inside : Climb(inside, alongToo: false, survey.Step / 32);

        // Ahead of the arc, a groove's two faces can be hot while its root is not.
        Spot[] spots = [inside, At(x, centre, 0), At(x, 2 * centre - inside.Y, inside.Depth)];
        List<Seed> seeds =
            [.. Array.ConvertAll(spots, spot => new Seed(new(spot.Y, survey.Field.SurfaceAt(x, spot.Y) - spot.Depth), spot.Value))];
        return survey.Trace(
            y => survey.Field.SurfaceAt(x, y), point => survey.Field.PotentialAt(x, point.Y, point.Z), level, seeds, cells: 3);
    }

    /// <summary>The isotherm's farthest point towards an x, which need not be on the centre line; null if it gets there.</summary>
    private Spot? Tip(double level, double limit)
    {
        var spot = hottest;
        for (int round = 0; round < 40 && (round == 0 || spot.Value > 1.002 * level); round++)
        {
            var from = spot;
            double x = Search.March(along => At(along, from.Y, from.Depth).Value, level, from.X, from.Value, survey.Step, limit);
            if (x == limit)
            {
                return null;
            }

            spot = Climb(At(x, from.Y, from.Depth), alongToo: false, survey.Step / 32);
        }

        return spot;
    }

    /// <summary>A compass search uphill, which needs no smoothness and stays in the metal.</summary>
    private Spot Climb(Spot spot, bool alongToo, double tolerance)
    {
        for (double step = survey.Step / 2; step > tolerance && double.IsFinite(spot.Value);)
        {
            var start = spot;
            for (int move = alongToo ? 0 : 2; move < 6; move++)
            {
                double signed = move % 2 == 0 ? step : -step;
                var next = At(
                    spot.X + (move < 2 ? signed : 0), spot.Y + (move / 2 == 1 ? signed : 0), spot.Depth + (move > 3 ? signed : 0), spot);
                spot = next.Value > spot.Value * (1 + 1e-9) ? next : spot;
            }

            step *= ReferenceEquals(spot, start) ? 0.25 : 1.5;
        }

        return spot;
    }

    /// <summary>
    /// The field at the nearest place in the metal; <paramref name="known"/> saves the evaluation if that is where it ends up.
    /// </summary>
    private Spot At(double x, double y, double depth, Spot? known = null)
    {
        x = Math.Clamp(x, survey.Extent.MinX, survey.Extent.MaxX);
        y = Math.Clamp(y, survey.IsSymmetric ? 0 : survey.MinY, survey.MaxY);
        double surface = survey.Field.SurfaceAt(x, y);
        depth = Math.Max(Math.Min(depth, surface - Math.Max(survey.Field.Section.BackFaceAt(y), survey.Floor(y))), 0);
        return known is not null && (known.X, known.Y, known.Depth) == (x, y, depth)
            ? known
            : new(x, y, depth, survey.Field.PotentialAt(x, y, surface - depth));
    }

    private double NotReached(double temperature)
    {
        Cut.Add(temperature);
        return double.NaN;
    }

    /// <summary>A point by its depth under the surface, and the potential there.</summary>
    private sealed record Spot(double X, double Y, double Depth, double Value);
}
