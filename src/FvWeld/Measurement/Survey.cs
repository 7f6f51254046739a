using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>Where to look in one field: its bounds, its symmetry, the source's size, and the strips that its metal makes.</summary>
internal sealed class Survey
{
    private const double Slack = 1e-9;

    public Survey(WeldCase weld, TemperatureField field)
    {
        (Weld, Field, Extent) = (weld, field, field.Extent);
        var (process, section) = (weld.Process, field.Section);
        MinY = Math.Max(Math.Max(section.RightEdge, Extent.MinY), -Search.Far);
        MaxY = Math.Min(Math.Min(section.LeftEdge, Extent.MaxY), Search.Far);
        Source = weld.Source.Shape(process.TravelAngle, process.WorkAngle);
        Step = Math.Max(Source?.SideSigma ?? 0, field.Detail);
        Bends = [.. section.Bends];
        Array.Sort(Bends);
        IsSymmetric = weld.Grid.Symmetry && section.IsSymmetric && MinY == -MaxY
            && weld.Joint is { Tilt: 0, ContactConductance: null } && process is { WorkAngle: 0, Offset: 0 }
            && (weld.Path is null
                || (weld.Path.Weave is not { Amplitude: > 0 } && weld.Path.Segments.All(segment => segment.Y is null or 0)));
    }

    public WeldCase Weld { get; }

    public TemperatureField Field { get; }

    public Box Extent { get; }

    public SourceShape? Source { get; }

    /// <summary>The right side of the metal whose field is known.</summary>
    public double MinY { get; }

    public double MaxY { get; }

    /// <summary>The first step of a search.</summary>
    public double Step { get; }

    /// <summary>How far from the arc's line the hottest metal may lie.</summary>
    public double Reach => 2 * Step + (Weld.Path?.Weave?.Amplitude ?? 0);

    /// <summary>Whether measuring the left half is enough.</summary>
    public bool IsSymmetric { get; }

    /// <summary>The y of every bend in the joint's outline, rising.</summary>
    public double[] Bends { get; }

    public double Floor(double y) => Math.Max(Field.Section.BottomAt(y), Math.Max(Extent.MinZ, -Search.Far));

    /// <summary>The corners of the air behind a tee's web, as far as y = <paramref name="right"/>; none on another joint.</summary>
    public static SectionPoint[] ForkGap(JointSection joint, double right) => joint.Fork is { } fork && fork.Y > right
        ? [new(right, fork.Floor.At(right)), new(fork.Y, fork.Floor.At(fork.Y)), new(right, fork.Roof.At(right))]
        : [];

    /// <summary>The nearest point of the finished metal above or below one, within the domain.</summary>
    public SectionPoint Nearest(SectionPoint point)
    {
        double y = Math.Clamp(point.Y, MinY, MaxY), z = Math.Max(Math.Min(point.Z, Field.FaceAt(y)), Floor(y));
        if (Field.Section.Fork is { } fork && y < fork.Y && fork.Roof.At(y) is var roof && z < roof && fork.Floor.At(y) is var floor && z > floor)
        {
            z = roof - z < z - floor ? roof : floor;
        }

        return new(y, z);
    }

    /// <summary>The direction into the metal, square to the left (+1) or right (−1) face at the root.</summary>
    public SectionPoint Inwards(int side) => -side * new SectionPoint(side * 1e-6, Field.Section.Top.At(side * 1e-6)).Unit.Normal;

    /// <summary>
    /// Where a toe meets the joint. Solid metal keeps its height, so a toe lies on the original surface; but on a grid the face
    /// only gets down to it at the first solid column, up to a cell farther out.
    /// </summary>
    public SectionPoint Foot(SectionPoint toe) => toe with { Z = Field.Section.Top.At(toe.Y) };

    /// <summary>Whether the metal goes on beyond the side of the domain at y.</summary>
    public bool IsCutSide(double y) =>
        (y <= MinY + Slack && MinY > Field.Section.RightEdge + Slack) || (y >= MaxY - Slack && MaxY < Field.Section.LeftEdge - Slack);

    public bool IsCut(SectionPoint point) =>
        IsCutSide(point.Y) || (point.Z <= Floor(point.Y) + Slack && Floor(point.Y) > Field.Section.BottomAt(point.Y) + 1e-7);

    /// <summary>The points of a profile between two y, with the joint's bends among them.</summary>
    public SectionPoint[] Line(double from, double to, int pieces, Func<double, double> height)
    {
        double[] bends = Array.FindAll(Bends, bend => bend > from && bend < to);
        var line = new SectionPoint[pieces + 1 + bends.Length];
        for (int n = 0, even = 0; n < line.Length; n++)
        {
            double y = double.Lerp(from, to, (double)even / pieces);
            (y, even) = n - even < bends.Length && bends[n - even] < y ? (bends[n - even], even) : (y, even + 1);
            line[n] = new(y, height(y));
        }

        return line;
    }

    /// <summary>The zone above a level in one cross-section, with about <paramref name="cells"/> (odd) lattice cells to its depth.</summary>
    public Zone Trace(Func<double, double> top, Func<SectionPoint, double> field, double level, List<Seed> seeds, int cells)
    {
        List<Strip> strips = [new(IsSymmetric ? 0 : MinY, MaxY, top, Floor)];
        double seam = Field.Section.Fork?.Y ?? double.NaN;
        if (Field.Section.Fork is { } fork && fork.Y > MinY)
        {
            strips =
            [
                new(fork.Y, MaxY, top, Floor),
                new(MinY, fork.Y, top, y => Math.Max(fork.Roof.At(y), Extent.MinZ)),
                new(MinY, fork.Y, y => Math.Max(fork.Floor.At(y), Floor(y)), Floor),
            ];
            SectionPoint heel = new(fork.Y, fork.Floor.At(fork.Y));
            seeds = [.. seeds, new(heel, field(heel))];
        }

        var whole = new Zone([], 0);
        for (int n = 0; n < strips.Count; n++)
        {
            if (ZoneLattice.About(strips[n], field, level, seeds, Step, IsSymmetric ? cells : 2 * cells - 1, cells) is { } lattice)
            {
                var part = new ZoneTracer(strips[n], field, level, lattice, Bends).Trace();
                whole = new([.. whole.Loops, .. part.Loops], whole.Area + part.Area);

                // A zone that reaches a tee's seam goes on in the strips beyond it.
                seeds = [.. seeds, .. lattice.HotAt(seam)];
                strips.RemoveAt(n);
                n = -1;
            }
        }

        return IsSymmetric ? whole.WithMirrorImage() : whole;
    }
}
