namespace FvWeld.IO.Reports.Drawing;

/// <summary>Thins a line of many points, which keeps a figure's file small.</summary>
internal static class Polyline
{
    // In pixels: too little to be seen in print.
    private const double Tolerance = 0.08;

    /// <summary>Douglas and Peucker's method: a piece is split at its farthest point until it is straight enough.</summary>
    public static Pixel[] Thinned(Pixel[] line)
    {
        List<Pixel> kept = [line[0]];
        void Split(int first, int last)
        {
            var (chord, farthest, most) = (line[last] - line[first], first, Tolerance * Tolerance);
            double length = Math.Max(chord.X * chord.X + chord.Y * chord.Y, double.Epsilon);
            for (int n = first + 1; n < last; n++)
            {
                var from = line[n] - line[first];
                var aside = from - Math.Clamp((from.X * chord.X + from.Y * chord.Y) / length, 0, 1) * chord;
                double square = aside.X * aside.X + aside.Y * aside.Y;
                (farthest, most) = square > most ? (n, square) : (farthest, most);
            }

            if (farthest == first)
            {
                kept.Add(line[last]);
                return;
            }

            Split(first, farthest);
            Split(farthest, last);
        }

        Split(0, line.Length - 1);
        return [.. kept];
    }
}
