using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>
/// A computed fusion line against a traced one. Distances run from the traced line to the nearest point of the computed one, so a part
/// that was not traced costs nothing. They are NaN if nothing melts, or if the domain cuts the fusion zone off.
/// </summary>
internal sealed class OutlineMatch
{
    /// <summary>Two pieces that share their nearest corner differ in distance by rounding alone.</summary>
    private const double Rounding = 1e-9;

    /// <summary>A lobe is worth a warning if the greatest distance understates it by this share of the weld's size.</summary>
    private const double LobeShare = 0.1;

    /// <summary>A lobe points away from the weld's middle, within 60°. The far side of a weld that is traced on one does not.</summary>
    private const double OutwardCosine = 0.5;

    private readonly List<List<SectionPoint>> curves;

    /// <summary><paramref name="fusion"/> has no loops if there is no fusion line to compare.</summary>
    public OutlineMatch(TracedLine traced, Zone fusion)
    {
        (Traced, curves) = (traced, fusion.Curves());
        Offsets = Array.ConvertAll(traced.Fusion, piece => Offset(piece.At, curves));
    }

    public TracedLine Traced { get; }

    /// <summary>The distance from each piece of the traced fusion line, m: positive where the computed weld reaches beyond it.</summary>
    public double[] Offsets { get; }

    /// <summary>The mean along the traced fusion line, m.</summary>
    public double MeanDistance => Traced.MeanSize(Offsets);

    public double GreatestDistance => Offsets.Length > 0 ? Offsets.Max(Math.Abs) : double.NaN;

    /// <summary>Of the traced line without its free surface, m.</summary>
    public double ComparedLength => Traced.Fusion.Sum(piece => piece.Length);

    /// <summary>A solution against any valid macrograph that has an outline, not only its own case's.</summary>
    public static OutlineMatch Of(WeldSolution solution, Macrograph macrograph) =>
        new(new(solution.Case with { Macrograph = macrograph }), FusionOf(solution));

    /// <summary>The fusion zone that all the passes leave.</summary>
    public static Zone FusionOf(WeldSolution solution) =>
        solution.Summary.Zones.FirstOrDefault(zone => zone.Temperature == solution.Case.Material.Solidus) is { IsCut: false } fusion
            ? fusion.Zone
            : new([], 0);

    /// <summary>The solution with its distance from its case's outline, if that has one.</summary>
    public static WeldSolution AddTo(WeldSolution solution)
    {
        if (solution.Case.Macrograph is not { Outline.Count: > 0 } macrograph)
        {
            return solution;
        }

        var match = Of(solution, macrograph);
        var figures = new MacrographSummary(match.MeanDistance, match.GreatestDistance, match.ComparedLength);
        return solution.With(solution.Summary with { Macrograph = figures, Warnings = [.. solution.Summary.Warnings, .. match.Doubts()] });
    }

    /// <summary>Those about the outline, and why the distances are missing or too kind to the model.</summary>
    public IEnumerable<string> Doubts()
    {
        List<string> doubts = [.. Traced.Doubts()];
        if (curves.Count == 0)
        {
            doubts.Add("The model has no whole fusion line, so there is no distance from the traced outline.");
        }
        else if (Offsets.Length > 0 && Overreach() is var reach && reach > GreatestDistance + LobeShare * Traced.WeldSize)
        {
            doubts.Add(Invariant($"The computed weld reaches {1e3 * reach:0.0#} mm beyond the traced outline, in a lobe that the ")
                + "distances miss, since they run from the traced line. Look at the overlay, and compare or fit the bead's sizes too.");
        }

        return doubts;
    }

    // The curves run clockwise about the fused metal. At a corner, the piece that the point faces more squarely tells its side.
    private static double Offset(SectionPoint point, List<List<SectionPoint>> curves)
    {
        double nearest = double.PositiveInfinity, inwards = double.NaN;
        foreach (var curve in curves)
        {
            for (int n = 1; n < curve.Count; n++)
            {
                var (stroke, from) = (curve[n] - curve[n - 1], point - curve[n - 1]);
                double distance = (from - Math.Clamp(from.Dot(stroke) / stroke.Dot(stroke), 0, 1) * stroke).Length;
                if (distance <= nearest * (1 + Rounding))
                {
                    double side = -from.Dot(stroke.Unit.Normal);
                    inwards = distance < nearest * (1 - Rounding) || Math.Abs(side) > Math.Abs(inwards) ? side : inwards;
                    nearest = distance;
                }
            }
        }

        return double.IsNaN(inwards) ? double.NaN : Math.CopySign(nearest, inwards);
    }

    /// <summary>The greatest distance the other way, from the computed line where it lies beyond a part that was traced, m.</summary>
    private double Overreach()
    {
        SectionPoint[] computed = [.. curves.SelectMany(curve => curve)];
        var middle = Traced.OnTop((computed.Min(point => point.Y) + computed.Max(point => point.Y)) / 2);
        return computed.Max(point =>
        {
            var (n, nearest) = Traced.Fusion.Index().MinBy(piece => (point - piece.Item.At).Length);
            var beyond = point - nearest.At;
            bool isOutward = beyond.Dot((nearest.At - middle).Unit) > OutwardCosine * beyond.Length;
            return isOutward && !Traced.BreaksOffAt(n) ? beyond.Length : 0;
        });
    }
}

/// <summary>The figures of an <see cref="OutlineMatch"/>, m.</summary>
internal sealed record MacrographSummary(double MeanDistance, double GreatestDistance, double ComparedLength);
