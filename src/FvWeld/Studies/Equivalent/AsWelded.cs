using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A joint with its frozen bead in place, as a stress analyst meshes it.</summary>
internal static class AsWelded
{
    // The face is sampled at this many stations, out to this many bead widths, which passes the toe even of a bead to one side.
    private const int Stations = 400;
    private const double ReachInWidths = 1.5;

    /// <summary>The face is drawn with the fewest straight pieces that stay this near to it, m; each bend costs the grid a line.</summary>
    private const double Nearness = 2e-5;

    /// <summary>
    /// The section as two profiles, and the height of its face above the root: a profile joint has its origin on the face.
    /// Null where two profiles cannot hold the joint: a tee, a half-space, or plates with a contact conductance.
    /// </summary>
    public static (Joint Joint, double Height)? Of(WeldSolution full)
    {
        var (field, section) = (full.Field, full.Field.Section);
        if (full.Case.Wire is null || section.Fork is not null || section.Bottom is null || full.Case.Joint.ContactConductance is not null)
        {
            return null;
        }

        double width = full.Summary.Bead.Width;
        var left = Side(field, 1, width);
        var right = IsSymmetric(full.Completed) ? left.ConvertAll(point => (Y: -point.Y, point.Z)) : Side(field, -1, width);
        double height = field.FaceAt(0);
        Profile Lowered(IEnumerable<(double Y, double Z)> points) => new(points.Select(point => (point.Y, point.Z - height)));
        var top = section.Top.Points.Where(point => point.Y < right[^1].Y)
            .Concat(right.Skip(1).Reverse()).Concat(left).Concat(section.Top.Points.Where(point => point.Y > left[^1].Y));
        return (new ProfileJoint(Lowered(top), Lowered(section.Bottom.Points)) { Width = full.Case.Joint.Width }, height);
    }

    public static bool IsSymmetric(WeldCase weld) =>
        weld.Joint.Section().IsSymmetric && weld.Joint.Tilt == 0 && weld.Process is { WorkAngle: 0, Offset: 0 };

    // From y = 0 out to where the face has met the plate.
    private static List<(double Y, double Z)> Side(TemperatureField field, int side, double width)
    {
        double reach = Math.Min(ReachInWidths * width, side > 0 ? field.Section.LeftEdge : -field.Section.RightEdge);
        (double Y, double Z)[] face =
            [.. Enumerable.Range(0, Stations + 1).Select(n => n == 0 ? 0 : side * reach * n / Stations).Select(y => (y, field.FaceAt(y)))];
        int lastOnBead = Array.FindLastIndex(face, point => Math.Abs(point.Z - field.Section.Top.At(point.Y)) > Nearness / 2);
        int toe = Math.Clamp(lastOnBead + 1, 1, Stations);
        face[toe].Z = field.Section.Top.At(face[toe].Y);
        return [face[0], .. Bends(face, 0, toe), face[toe]];
    }

    // Douglas and Peucker's method: keep the point furthest from the chord, until none is far.
    private static IEnumerable<(double Y, double Z)> Bends((double Y, double Z)[] face, int from, int to)
    {
        double Gap(int n) => Math.Abs(face[n].Z - double.Lerp(face[from].Z, face[to].Z, (double)(n - from) / (to - from)));
        int furthest = Enumerable.Range(from, to - from).MaxBy(Gap);
        return Gap(furthest) <= Nearness ? [] : [.. Bends(face, from, furthest), face[furthest], .. Bends(face, furthest, to)];
    }
}
