using FvWeld.Model;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>The torch's axis, which crosses z = 0 at x = 0 and y = <paramref name="Offset"/>.</summary>
/// <param name="Down">The unit vector from the torch into the work.</param>
/// <param name="Offset">m.</param>
internal sealed record TorchAxis(Point3 Down, double Offset)
{
    public static TorchAxis Of(Process process)
    {
        var down = new Point3(Math.Tan(process.TravelAngle), Math.Tan(process.WorkAngle), -1);
        return new(1 / down.Length * down, process.Offset);
    }

    /// <summary>The shortest way from the axis to a point.</summary>
    public Point3 Outwards(double x, double y, double z)
    {
        var point = new Point3(x, y - Offset, z);
        return point - point.Dot(Down) * Down;
    }
}
