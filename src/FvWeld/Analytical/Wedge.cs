using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Analytical;

/// <summary>
/// A fillet joint opened out flat. A point keeps its distance from the root, and its angle about the root shrinks by π/Θ. Heat that
/// has spread a distance w fills more metal in the joint than in the flat plate, so it is scaled by the ratio of the two: π/Θ
/// until it feels the back faces, and in the end the ratio of the sections through which it leaves.
/// </summary>
internal sealed class Wedge
{
    // The table of gains runs, in plate thicknesses, from a spread that feels no back face to one that has long been uniform.
    private const double LogStep = 0.12, ShortestSpread = 0.1, LongestSpread = 1e3;

    private readonly double faceAngle, metalAngle, shortest;
    private readonly double[] gains;

    private Wedge(JointSection section, double thinner, double thicker)
    {
        metalAngle = section.MetalAngle;
        faceAngle = (metalAngle - Math.PI) / 2;
        Thickness = thicker;
        shortest = ShortestSpread * thinner;
        gains = new double[4 + (int)(Math.Log(LongestSpread * thicker / shortest) / LogStep)];
        double[] bends = [.. section.Bends];
        for (int n = 0; n < gains.Length; n++)
        {
            double w = shortest * Math.Exp((n - 1) * LogStep);
            gains[n] = (Gaussian.Below(thicker / w) - 0.5) / ShareInMetal(section, bends, w);
        }
    }

    /// <summary>The flat plate's: that of the joint's thicker plate, m.</summary>
    public double Thickness { get; }

    /// <summary>π/Θ.</summary>
    public double Scale => Math.PI / metalAngle;

    /// <summary>The distance along a face for each unit of y.</summary>
    public double Stretch => 1 / Math.Cos(faceAngle);

    /// <summary>Null unless the joint is a fillet.</summary>
    public static Wedge? Of(Joint joint) =>
        Body.PlatesOf(joint) is var (left, right) ? new(joint.Section(), Math.Min(left, right), Math.Max(left, right)) : null;

    public (double Y, double Depth) Flatten(double y, double z)
    {
        double radius = Math.Sqrt(y * y + z * z), fromBisector = Math.Atan2(y, -z) * Scale;
        double depth = Math.Min(radius * Math.Cos(fromBisector), Thickness);
        return (Math.CopySign(Math.Sqrt(radius * radius - depth * depth), y), depth > 1e-12 * radius ? depth : 0);
    }

    /// <summary>The factor on heat whose diffusion length is <paramref name="w"/>, by a cubic through the table.</summary>
    public double Gain(double w)
    {
        double place = Math.Clamp(Math.Log(w / shortest) / LogStep, 0, gains.Length - 4), t = place - (int)place;
        var g = gains.AsSpan((int)place, 4);
        return g[1] + t / 2 * (g[2] - g[0] + t * (2 * g[0] - 5 * g[1] + 4 * g[2] - g[3] + t * (3 * (g[1] - g[2]) + g[3] - g[0])));
    }

    /// <summary>The share of a round Gaussian about the root, of standard deviation w, that lies in the metal.</summary>
    private double ShareInMetal(JointSection section, double[] bends, double w)
    {
        double Between(double low, double high) => Gaussian.Below(high / w) - Gaussian.Below(low / w);
        var rule = GaussRule.Highest;
        double share = 0;
        for (double from = -Gaussian.Cutoff * w, to; from < Gaussian.Cutoff * w; from = to)
        {
            to = from + 2 * w / Stretch;
            foreach (double bend in bends)
            {
                to = bend > from ? Math.Min(to, bend) : to;
            }

            for (int n = 0; n < rule.Nodes.Length; n++)
            {
                double y = from + (to - from) * rule.Nodes[n];
                double column = Between(section.BottomAt(y), section.Top.At(y));
                column -= section.Fork is { } fork && y < fork.Y ? Between(fork.Floor.At(y), fork.Roof.At(y)) : 0;
                share += rule.Weights[n] * (to - from) / w * Gaussian.Peak * Math.Exp(-y * y / (2 * w * w)) * column;
            }
        }

        return share;
    }
}
