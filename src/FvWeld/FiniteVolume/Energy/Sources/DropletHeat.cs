using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The cylinder that the droplets heat: one droplet's diameter in radius, about the torch's axis, down from the deformed surface.
/// </summary>
internal sealed class DropletHeat(WeldGrid grid, DropletSummary droplets, Process process)
{
    private readonly double lead = Math.Tan(process.TravelAngle), drift = Math.Tan(process.WorkAngle);

    /// <summary>Fills each control volume's overlap with the cylinder, as a share of the cylinder.</summary>
    public void Spread(HeatInput heat)
    {
        heat.Clear();
        double radius = droplets.Diameter, height = droplets.SourceHeight / Math.Sqrt(1 + lead * lead + drift * drift);
        foreach (var column in grid.Section.Tops)
        {
            for (int i = 0; i < grid.X.Length && (drift != 0 || Math.Abs(column.Y - process.Offset) < radius + column.Width); i++)
            {
                double top = grid.Surface(column, i), rear = grid.RearFace(i), front = grid.RearFace(i + 1);
                double right = column.MinY - process.Offset, left = right + column.Width;
                double slackX = radius + Math.Abs(lead) * height, slackY = radius + Math.Abs(drift) * height;
                if (rear + lead * top > slackX || front + lead * top < -slackX || right + drift * top > slackY
                    || left + drift * top < -slackY)
                {
                    continue;
                }

                double upper = top;
                for (int node = column.TopNode; node >= column.FirstNode && upper > top - height; node--)
                {
                    double lower =
                        Math.Max((grid.Z(column, node, i) + grid.Z(column, Math.Max(node - 1, column.FirstNode), i)) / 2, top - height);
                    double x = -lead * (upper + lower) / 2, y = -drift * (upper + lower) / 2;
                    double overlap = DiscShare((rear - x) / radius, (front - x) / radius, (right - y) / radius, (left - y) / radius);
                    heat.Add(node, i, overlap * (upper - lower) / height);
                    upper = lower;
                }
            }
        }
    }

    /// <summary>The share of the unit disc inside a rectangle.</summary>
    internal static double DiscShare(double minX, double maxX, double minY, double maxY) =>
        (Corner(maxX, maxY) - Corner(minX, maxY) - Corner(maxX, minY) + Corner(minX, minY)) / Math.PI;

    // The signed area of the unit disc inside the rectangle from the origin to (x, y).
    private static double Corner(double x, double y)
    {
        static double UnderArc(double s) => (s * Math.Sqrt(1 - s * s) + Math.Asin(s)) / 2;
        double width = Math.Min(Math.Abs(x), 1), height = Math.Min(Math.Abs(y), 1), flat = Math.Sqrt(1 - height * height);
        return double.CopySign(width <= flat ? width * height : flat * height + UnderArc(width) - UnderArc(flat), x * y);
    }
}
