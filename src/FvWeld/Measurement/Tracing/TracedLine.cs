using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>One of the short, even pieces into which a traced line is cut.</summary>
/// <param name="At">Its middle.</param>
/// <param name="Along">Its direction there, as a unit vector.</param>
/// <param name="Length">m.</param>
/// <param name="Line">The index of its line.</param>
/// <param name="Click">The index of the traced point before it.</param>
internal readonly record struct TracedPiece(SectionPoint At, SectionPoint Along, double Length, int Line, int Click)
{
    /// <summary>Neighbours lie one length apart at most, and others about two or more.</summary>
    public bool Adjoins(TracedPiece other) => other.Line == Line && (other.At - At).Length < 1.5 * Length;
}

/// <summary>
/// A traced outline as curves, cut into even pieces so that neither the spacing nor the direction of its points matters, and sorted into
/// fusion line and free surface. The sorting needs only the joint, so every solution is measured against the same pieces.
/// </summary>
internal sealed class TracedLine
{
    /// <summary>A piece is then about a pixel of a usual picture.</summary>
    private const int PieceCount = 500;

    /// <summary>A hand's slip in tracing, as a share of the outline's span.</summary>
    private const double SlipShare = 0.01;

    /// <summary>A face sags or undercuts by less than this share of the depth of the fusion line under it.</summary>
    private const double MostSag = 0.25;

    /// <summary>More than this share of the outline in the air, with nothing traced across from it, is no slip of the hand.</summary>
    private const double MostStray = 0.1;

    /// <summary>A line that ends within this share of the span under the plates' surface has been traced to its toe.</summary>
    private const double ToeShare = 0.05;

    // A step over this share of the span looks like a jump from one line to the next if it is this many times the usual one, or if the
    // outline turns by over 120° at one of its ends.
    private const double JumpShare = 0.25, JumpFactor = 4, JumpCosine = -0.5;

    // A face that dips into the joint stays within 45° of its surface; one that lies on it, within 10°.
    private static readonly double DippingCosine = Math.Cos(Math.PI / 4), LyingCosine = Math.Cos(Math.PI / 18);

    private readonly JointSection joint;
    private readonly bool hasFiller;

    /// <summary>For a valid case whose macrograph has an outline.</summary>
    public TracedLine(WeldCase weld)
    {
        (joint, hasFiller) = (weld.Joint.Section(), Array.Exists(weld.EachPass(), pass => pass.Wire is not null));
        Lines = [.. weld.Macrograph!.Outline.Select(line => line.Select(point => new SectionPoint(point.Y, point.Z)).ToArray())];
        SectionPoint[] points = [.. Lines.SelectMany(line => line)];
        Span = points.Max(point => points.Max(other => (other - point).Length));
        double step = Lines.Sum(SectionPoint.LengthOf) / PieceCount;
        var sorted = Lines.SelectMany((_, line) => Cut(line, step)).ToLookup(IsSurface);
        (Fusion, Surface) = ([.. sorted[false]], [.. sorted[true]]);
    }

    /// <summary>As traced.</summary>
    public SectionPoint[][] Lines { get; }

    /// <summary>The greatest distance between two of its points, m.</summary>
    public double Span { get; }

    /// <summary>The pieces that are compared.</summary>
    public TracedPiece[] Fusion { get; }

    /// <summary>The pieces that are the bead's face or its root's, and are left out.</summary>
    public TracedPiece[] Surface { get; }

    /// <summary>Half the span, m. A short part of a line is no smaller a weld, so it is at least the mean distance from the root.</summary>
    public double WeldSize => Math.Max(Span / 2, MeanSize(Array.ConvertAll(Fusion, piece => (piece.At - OnTop(0)).Length)));

    private double Slip => SlipShare * Span;

    /// <summary>The mean, by length, of the size of a value that each piece of <see cref="Fusion"/> has.</summary>
    public double MeanSize(double[] values) =>
        Fusion.Select((piece, n) => piece.Length * Math.Abs(values[n])).Sum() / Fusion.Sum(piece => piece.Length);

    /// <summary>The point of the plates' surface at <paramref name="y"/>.</summary>
    public SectionPoint OnTop(double y) => new(y, joint.Top.At(y));

    /// <summary>Whether the tracing stops at this piece of <see cref="Fusion"/>, short of a toe.</summary>
    public bool BreaksOffAt(int n)
    {
        var piece = Fusion[n];
        bool isInner = n > 0 && n + 1 < Fusion.Length && piece.Adjoins(Fusion[n - 1]) && piece.Adjoins(Fusion[n + 1]);
        return !isInner && joint.Top.At(piece.At.Y) - piece.At.Z > ToeShare * Span;
    }

    /// <summary>Signs that the outline is not what its author meant.</summary>
    public IEnumerable<string> Doubts()
    {
        double stray = (double)Surface.Count(IsStray) / (Fusion.Length + Surface.Length);
        if (Fusion.Length == 0 || stray > MostStray)
        {
            yield return (Fusion.Length == 0 ? "All" : Invariant($"{100 * stray:0} %"))
                + " of the traced outline lies outside the plates or on their surface, and is not compared. Unless that is the bead's "
                + "face, check its frame: z points up from the joint's root, in a fillet midway between the plates.";
        }

        foreach (var (line, click) in Fusion.Select(piece => (piece.Line, piece.Click)).Distinct().Where(IsJump).Take(1))
        {
            yield return Invariant($"The traced outline makes one long step, after point {click + 1} of line {line + 1}, which is ")
                + "compared as fusion line. If a new line starts there, give the table a column \"line\" that numbers the lines.";
        }
    }

    private bool IsJump((int Line, int Click) step)
    {
        var points = Lines[step.Line];
        SectionPoint[] strokes = [.. points.Zip(points.Skip(1), (from, to) => to - from)];
        var own = strokes[step.Click];
        bool TurnsBack(int other) => other >= 0 && other < strokes.Length && own.Unit.Dot(strokes[other].Unit) < JumpCosine;
        double Usual() => strokes.Select(stroke => stroke.Length).Order().ElementAt(strokes.Length / 2);
        return own.Length > JumpShare * Span
            && (TurnsBack(step.Click - 1) || TurnsBack(step.Click + 1) || own.Length > JumpFactor * Usual());
    }

    private IEnumerable<TracedPiece> Cut(int line, double step)
    {
        var points = Lines[line];
        double whole = SectionPoint.LengthOf(points), passed = 0;
        int count = Math.Max((int)Math.Round(whole / step), 1), made = 0;
        for (int click = 0; click < points.Length - 1; click++)
        {
            var stroke = points[click + 1] - points[click];
            for (; made < count && (made + 0.5) * whole / count - passed is var along && along < stroke.Length; made++)
            {
                yield return new(points[click] + along * stroke.Unit, stroke.Unit, whole / count, line, click);
            }

            passed += stroke.Length;
        }
    }

    // All filler has been liquid, so a fusion line lies in the metal that was there before welding.
    private bool IsSurface(TracedPiece piece) => IsInAir(piece.At) || IsFaceOverFusion(piece)
        || LiesOn(joint.BackFaceAt, piece) || (!hasFiller && LiesOn(joint.Top.At, piece));

    private bool IsInAir(SectionPoint at) =>
        !joint.Contains(at.Y, at.Z) && !joint.Contains(at.Y, at.Z - Slip) && !joint.Contains(at.Y, at.Z + Slip);

    private bool IsStray(TracedPiece piece) => IsInAir(piece.At) && !Crossings(piece).Any() && !IsBetweenFusionLines(piece.At.Y);

    private bool IsBetweenFusionLines(double y) =>
        Array.Exists(Fusion, piece => piece.At.Y < y) && Array.Exists(Fusion, piece => piece.At.Y > y);

    private bool IsFaceOverFusion(TracedPiece piece)
    {
        double top = joint.Top.At(piece.At.Y);
        if (Crossings(piece).OrderBy(crossing => crossing.Z).ToList() is not [.., var next] || next.Z > piece.At.Z)
        {
            return false;
        }

        bool isShallow = top - piece.At.Z < MostSag * (top - next.Z);
        return isShallow && Cosine(joint.Top.At, piece) > DippingCosine && !TurnsAtWaist(piece, next.Line, next.Click);
    }

    // A face joins the line under it at a toe. The side of an hourglass joins its own lower half further down and further in.
    private bool TurnsAtWaist(TracedPiece piece, int line, int click) => line == piece.Line && Array.TrueForAll(
        Lines[line][(Math.Min(piece.Click, click) + 1)..(Math.Max(piece.Click, click) + 1)],
        point => point.Z < piece.At.Z && point.Y / piece.At.Y is > 0 and < 1);

    private bool LiesOn(Func<double, double> surface, TracedPiece piece) =>
        Math.Abs(surface(piece.At.Y) - piece.At.Z) < Slip && Cosine(surface, piece) > LyingCosine;

    private double Cosine(Func<double, double> surface, TracedPiece piece) =>
        Math.Abs(new SectionPoint(2 * Slip, surface(piece.At.Y + Slip) - surface(piece.At.Y - Slip)).Unit.Dot(piece.Along));

    /// <summary>The heights at which the outline passes over or under a piece, and the steps that do.</summary>
    private IEnumerable<(double Z, int Line, int Click)> Crossings(TracedPiece piece)
    {
        double y = piece.At.Y;
        foreach (var (line, points) in Lines.Index())
        {
            for (int n = 1; n < points.Length; n++)
            {
                var (from, to) = (points[n - 1], points[n]);
                if (from.Y < y != to.Y < y && double.Lerp(from.Z, to.Z, (y - from.Y) / (to.Y - from.Y)) is var z
                    && Math.Abs(z - piece.At.Z) > Slip)
                {
                    yield return (z, line, n - 1);
                }
            }
        }
    }
}
