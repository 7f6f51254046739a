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

    /// <summary><paramref name="fusion"/> has no loops if there is no fusion line to compare.</summary>
    public OutlineMatch(TracedLine traced, Zone fusion)
    {
        Traced = traced;
        var curves = fusion.Curves();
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
        List<string> warnings = [.. solution.Summary.Warnings, .. match.Traced.Doubts()];
        if (match.Offsets.Any(double.IsNaN))
        {
            warnings.Add("The model has no whole fusion line, so there is no distance from the traced outline.");
        }

        var figures = new MacrographSummary(match.MeanDistance, match.GreatestDistance, match.ComparedLength);
        return solution.With(solution.Summary with { Macrograph = figures, Warnings = warnings });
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
}

/// <summary>The figures of an <see cref="OutlineMatch"/>, m.</summary>
internal sealed record MacrographSummary(double MeanDistance, double GreatestDistance, double ComparedLength);
