namespace FvWeld.Measurement;

/// <summary>
/// Follows a zone's outline through its lattice (marching squares). The isotherm is a chain of parabolas through true crossings,
/// halved where they bend much, so that the area is of fourth order in the cell size.
/// </summary>
internal sealed class ZoneTracer(Strip strip, Func<SectionPoint, double> field, double level, ZoneLattice lattice, double[] bends)
{
    /// <summary>Straight pieces that stand for a cell's share of the metal's boundary, and for one parabola.</summary>
    private const int BoundaryPieces = 12, ParabolaPieces = 4;

    private readonly List<OutlinePoint> outline = [];
    private double area;

    public Zone Trace()
    {
        var loops = new List<OutlinePoint[]>();
        foreach (var node in lattice.HotNodes)
        {
            // Every loop passes above a hot node, or under one if it is a hole's.
            if (!node.IsOutlined && !lattice.IsHot(node.Column, node.Row - 1))
            {
                Follow(new(node.Column, node.Row, 0, -1));
                loops.Add(outline.ToArray());
                outline.Clear();
            }
        }

        foreach (var loop in loops)
        {
            for (int n = 0; n < loop.Length; n++)
            {
                var (from, to) = (loop[n].At, loop[(n + 1) % loop.Length].At);
                area += (to.Y - from.Y) * (from.Z + to.Z) / 2;
            }
        }

        return new(loops, area);
    }

    private void Follow(Link start)
    {
        var (link, from) = (start, Crossing(start));
        do
        {
            var (j, k, across, down) = link;
            lattice.Node(j, k).IsOutlined |= down == -1;

            // The cell ahead, clockwise, has two more corners: beside the cold node and beside the hot one. The outline bends
            // outwards if the first is hot, runs straight on if only the second is, and otherwise turns about the hot node.
            Link outwards = new(j + across - down, k + down + across, down, -across), straight = new(j - down, k + across, across, down);
            bool inMetal = lattice.Holds(outwards.Column, outwards.Row);
            link = lattice.IsHot(outwards.Column, outwards.Row) ? outwards
                : lattice.IsHot(straight.Column, straight.Row) ? straight : new(j, k, -down, across);
            var to = Crossing(link);
            if (inMetal)
            {
                AddIsotherm(strip.At(from.Y, from.Fraction), strip.At(to.Y, to.Fraction), halvings: 3);
            }
            else if (from.Y != to.Y || from.Fraction != to.Fraction)
            {
                AddBoundary(from.Y, to.Y, from.Fraction);
            }

            from = to;
        }
        while (link != start);
    }

    /// <summary>Where the zone ends on a link: at the isotherm, or at the hot node if the link leaves the metal.</summary>
    private (double Y, double Fraction) Crossing(Link link)
    {
        var (j, k, nextJ, nextK) = (link.Column, link.Row, link.Column + link.Across, link.Row + link.Down);
        double y = lattice.Y(j), fraction = lattice.Fraction(k);
        if (!lattice.Holds(nextJ, nextK))
        {
            return (y, fraction);
        }

        double hot = lattice.Node(j, k).Value, cold = lattice.Node(nextJ, nextK).Value;
        return link.Down == 0
            ? (Search.Crossing(at => field(strip.At(at, fraction)), level, y, hot, lattice.Y(nextJ), cold), fraction)
            : (y, Search.Crossing(at => field(strip.At(y, at)), level, fraction, hot, lattice.Fraction(nextK), cold));
    }

    private void AddBoundary(double from, double to, double fraction)
    {
        for (int n = 0; n < (from == to ? 1 : BoundaryPieces); n++)
        {
            double y = double.Lerp(from, to, (double)n / BoundaryPieces), next = double.Lerp(from, to, (n + 1.0) / BoundaryPieces);
            outline.Add(new(strip.At(y, fraction), false));
            for (int b = 0; b < bends.Length; b++)
            {
                double bend = to > from ? bends[b] : bends[^(b + 1)];
                if ((bend - y) * (bend - next) < 0)
                {
                    outline.Add(new(strip.At(bend, fraction), false));
                }
            }
        }
    }

    private void AddIsotherm(SectionPoint from, SectionPoint to, int halvings)
    {
        var (chord, middle) = (to - from, 0.5 * (from + to));
        double bulge = Bulge(middle, chord.Normal);
        if (Math.Abs(bulge) > 0.06 && halvings > 0)
        {
            var apex = strip.Clamp(middle + bulge * chord.Normal);
            AddIsotherm(from, apex, halvings - 1);
            AddIsotherm(apex, to, halvings - 1);
            return;
        }

        for (int n = 0; n < ParabolaPieces; n++)
        {
            double t = (double)n / ParabolaPieces;
            outline.Add(new(strip.Clamp(from + t * chord + 4 * t * (1 - t) * bulge * chord.Normal), true));
        }

        // What the straight pieces miss of the parabola's area, 2/3 of chord times height.
        area += 2.0 / 3 * bulge * chord.Dot(chord) / (ParabolaPieces * ParabolaPieces);
    }

    /// <summary>How far out the isotherm lies from a chord's middle, in chords; 0 if it is not within one.</summary>
    private double Bulge(SectionPoint middle, SectionPoint outwards)
    {
        double Along(double distance) => field(strip.Clamp(middle + distance * outwards));
        double near = 0, atNear = Along(0);
        bool inside = atNear >= level;
        for (double far = inside ? 0.08 : -0.08; Math.Abs(far) < 1; far *= 3)
        {
            double atFar = Along(far);
            if (atFar >= level != inside)
            {
                return inside
                    ? Search.Crossing(Along, level, near, atNear, far, atFar)
                    : Search.Crossing(Along, level, far, atFar, near, atNear);
            }

            (near, atNear) = (far, atFar);
        }

        return 0;
    }

    /// <summary>From a hot node to a neighbour that is cold or outside the metal.</summary>
    private readonly record struct Link(int Column, int Row, int Across, int Down);
}
