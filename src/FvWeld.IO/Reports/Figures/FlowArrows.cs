using FvWeld.IO.Reports.Drawing;

namespace FvWeld.IO.Reports.Figures;

/// <summary>
/// Evenly spread arrows of a velocity. Their length follows the square root of the speed: a pool's surface runs ten times as fast as
/// its return flow, which would otherwise shrink to dots.
/// </summary>
internal sealed class FlowArrows
{
    /// <summary>The arrows are this many pixels apart, and the longest is a little longer.</summary>
    private const double Spacing = 17, Longest = 21;

    /// <summary>In pixels. A shorter arrow has no legible direction, and is left out.</summary>
    private const double Shortest = 3.5, Head = 5.5;

    /// <summary>The share of the arrows that are drawn to scale. The fastest, at the pool's edge, must not shrink all the others.</summary>
    private const double ToScale = 0.95;

    private static readonly Pen Shaft = new(Palette.Ink, 0.9);

    private readonly List<(Pixel At, Pixel Velocity)> samples = [];
    private readonly Func<Pixel, Pixel> velocity;
    private readonly double fullSpeed;

    /// <param name="velocity">At a pixel, rightwards and downwards, in the unit to be shown; zero or NaN where there is no liquid.</param>
    /// <param name="low">The top left corner of the pool's box.</param>
    /// <param name="high">Its bottom right corner.</param>
    /// <param name="firstRow">The y of one row of arrows.</param>
    public FlowArrows(Func<Pixel, Pixel> velocity, Pixel low, Pixel high, double firstRow)
    {
        this.velocity = velocity;

        // Rows are staggered, so that the arrows of a level flow do not join into lines, and closer than the arrows within them.
        double rise = 0.7 * Spacing, middle = (low.X + high.X) / 2, columns = Math.Ceiling((high.X - middle) / Spacing);
        for (double row = Math.Ceiling((low.Y - firstRow) / rise); firstRow + row * rise < high.Y; row++)
        {
            for (double column = -columns - Math.Abs(row % 2) / 2; column <= columns + 1; column++)
            {
                Pixel at = new(middle + column * Spacing, firstRow + row * rise);
                if (velocity(at) is { Length: > 0 } moving)
                {
                    samples.Add((at, moving));
                }
            }
        }

        double[] speeds = [.. samples.Select(sample => sample.Velocity.Length).Order()];
        fullSpeed = speeds.Length > 0 ? RoundedUp(speeds[(int)(ToScale * (speeds.Length - 1))]) : 0;
    }

    public void Draw(Svg svg)
    {
        foreach (var (at, moving) in samples)
        {
            // An arrow that would leave the liquid is moved back into it, or else dropped: a shorter one would misstate the speed.
            var along = LengthOf(moving.Length) / moving.Length * moving;
            Pixel[] tails = [at - 0.5 * along, at - 0.8 * along, at - 0.2 * along];
            int fitting = Array.FindIndex(tails, tail => velocity(tail).Length > 0 && velocity(tail + along).Length > 0);
            if (along.Length >= Shortest && fitting >= 0)
            {
                Arrow(svg, tails[fitting], along);
            }
        }
    }

    /// <summary>Draws reference arrows in a row that ends at <paramref name="end"/>.</summary>
    public void DrawKey(Svg svg, Pixel end, string unit)
    {
        foreach (double speed in fullSpeed > 0 ? [fullSpeed, fullSpeed / 10] : (double[])[])
        {
            string label = Invariant($"{(speed == fullSpeed ? "≥ " : "")}{speed:0.########} {unit}");
            var text = end - new Pixel(Svg.WidthOf(label), 0);
            var along = new Pixel(LengthOf(speed), 0);
            svg.Text(label, text);
            Arrow(svg, text - along - new Pixel(5, 0), along);
            end = text - along - new Pixel(16, 0);
        }
    }

    /// <summary>To one significant digit.</summary>
    private static double RoundedUp(double speed)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(speed)));
        return Math.Ceiling(speed / power) * power;
    }

    private static void Arrow(Svg svg, Pixel tail, Pixel along)
    {
        Pixel tip = tail + along, back = -Math.Min(Head / along.Length, 0.55) * along, across = 0.36 * new Pixel(-back.Y, back.X);
        svg.Line(Shaft, tail, tip + back);
        svg.Shape(Palette.Ink, null, [[tip, tip + back + across, tip + back - across]]);
    }

    private double LengthOf(double speed) => Longest * Math.Sqrt(Math.Min(speed / fullSpeed, 1));
}
