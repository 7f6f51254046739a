using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>Reads the measured section as one reads a macrograph.</summary>
internal sealed class BeadReading
{
    private const int FacePieces = 512, DepositPieces = 2048;

    private readonly Survey survey;
    private readonly TemperatureField field;
    private readonly PeakZones zones;
    private readonly PeakZone fusion;
    private readonly double solidus;

    public BeadReading(Survey survey, PeakZones zones)
    {
        (this.survey, field, this.zones) = (survey, survey.Field, zones);
        fusion = zones.At(survey.Weld.Material.Solidus);
        solidus = field.PotentialOf(fusion.Temperature);
        HasFaces = survey.Weld.Joint is not WeldedJoint
            && Math.Abs(field.Section.Top.At(1e-6)) + Math.Abs(field.Section.Top.At(-1e-6)) > 1e-9;
        IsRootFused = zones.Peak(default) >= solidus;
        WeldRoot = FindWeldRoot(+1);
    }

    /// <summary>Whether two faces meet at the root, unlike on a plate or a square butt.</summary>
    public bool HasFaces { get; }

    public bool IsRootFused { get; }

    /// <summary>The tip of the gap that is left between the plates; null without a faying face or without fusion near it.</summary>
    public SectionPoint? WeldRoot { get; }

    public BeadSummary Summary()
    {
        var (left, right, deepest) = (fusion.LeftToe, fusion.RightToe, fusion.Deepest);
        var bead = new BeadSummary { Penetration = fusion.Depth, Width = fusion.Width, FusionArea = fusion.Area };
        if (HasFaces)
        {
            bead = bead with { LegLeft = Leg(left.Y, +1), LegRight = Leg(right.Y, -1), PenetrationLeft = Behind(+1) };
            bead = bead with { PenetrationRight = survey.IsSymmetric ? bead.PenetrationLeft : Behind(-1) };
        }

        double deposit = survey.Weld.Wire is null ? 0 : Deposit() + field.Section.Prefilled;
        if (survey.Weld.Wire is not null && deposit == 0)
        {
            return bead;
        }

        SectionPoint[]? face = fusion.Width > 0 ? survey.Line(right.Y, left.Y, FacePieces, field.FaceAt) : null;
        bead = bead with { Throat = double.IsNaN(deepest.Y) ? double.NaN : field.FaceAt(deepest.Y) - deepest.Z };
        if (field.Section.FayingFace is not null)
        {
            // In a symmetric corner with perfect contact, nothing in the field says which plate stands on the other.
            var otherRoot = field.Section.IsSymmetric && survey.Weld.Joint.ContactConductance is null ? FindWeldRoot(-1) : WeldRoot;
            double Throat(SectionPoint[]? to) => Math.Min(Distance(WeldRoot, to), Distance(otherRoot, to));
            bead = bead with { ActualThroat = Throat(face), EffectiveThroat = Throat(face is null ? null : WithoutConvexity(face)) };
        }

        return deposit == 0 ? bead : WithFace(bead, face) with
        {
            DepositArea = deposit,
            Dilution = Math.Max(1 - deposit / fusion.Area, 0),
            DesignThroat = survey.Weld.Joint is FilletJoint or LapJoint ? DesignThroat(bead, face) : null,
        };
    }

    /// <summary>
    /// The triangle has its apex at the root and its equal sides on the plates. z bisects those, so its base is level, and rises until
    /// it meets the end of the shorter leg, a hollow in the face, or the foot of an undercut.
    /// </summary>
    private double DesignThroat(BeadSummary bead, SectionPoint[]? face)
    {
        if (face is null)
        {
            return double.NaN;
        }

        var alongPlate = survey.Inwards(+1).Normal;
        double PlateAt(double y) => Math.Abs(y) * alongPlate.Z / alongPlate.Y;
        double height = Math.Min(bead.LegLeft!.Value, bead.LegRight!.Value) * alongPlate.Z;
        for (int n = 1; n < face.Length; n++)
        {
            var (from, to) = (face[n - 1], face[n]);
            double fillFrom = from.Z - PlateAt(from.Y), fillTo = to.Z - PlateAt(to.Y);
            double limit = fillFrom * fillTo < 0 ? double.Lerp(from.Z, to.Z, fillFrom / (fillFrom - fillTo)) : double.PositiveInfinity;
            height = Math.Min(height, Math.Min(limit, Math.Max(to.Z, PlateAt(to.Y))));
        }

        return height;
    }

    /// <summary>A lap's edge and a groove's bevel end at the plate's top, and a leg ends with them.</summary>
    private double Leg(double toe, int side)
    {
        if (double.IsNaN(toe))
        {
            return double.NaN;
        }

        double end = side * toe;
        foreach (var (y, _) in survey.Weld.Joint is LapJoint or ButtJoint ? field.Section.Top.Points : [])
        {
            end = side * y > 0 && Array.IndexOf(survey.Bends, y) >= 0 ? Math.Min(end, side * y) : end;
        }

        return end > 0 ? SectionPoint.LengthOf(survey.Line(Math.Min(side * end, 0), Math.Max(side * end, 0), 1, field.Section.Top.At)) : 0;
    }

    private double Behind(int side)
    {
        var inwards = survey.Inwards(side);
        return double.IsNaN(fusion.Area) ? double.NaN : Math.Max(zones.Farthest(fusion.Zone, fusion.Temperature, inwards).Dot(inwards), 0);
    }

    /// <summary>The area between the face and the joint, taken well beyond the toes, where a grid's last cell still holds some.</summary>
    private double Deposit()
    {
        double centre = fusion.Width > 0 ? (fusion.LeftToe.Y + fusion.RightToe.Y) / 2 : field.Moment.Y;
        double reach = (fusion.Width > 0 ? fusion.Width : 0) + (survey.Weld.Bead?.Width ?? 0) + survey.Reach;
        double right = Math.Max(centre - reach, survey.MinY), left = Math.Min(centre + reach, survey.MaxY);
        var gain = survey.Line(right, left, DepositPieces, y => field.FaceAt(y) - field.Section.Top.At(y));
        double area = 0;
        for (int n = 1; n < gain.Length; n++)
        {
            area += (gain[n].Y - gain[n - 1].Y) * (gain[n].Z + gain[n - 1].Z) / 2;
        }

        return area;
    }

    /// <summary>Along the faying face (+1), or along its mirror image (−1).</summary>
    private SectionPoint? FindWeldRoot(int side)
    {
        if (field.Section.FayingFace is not var (start, end))
        {
            return null;
        }

        // Fusion is followed from the root inwards; if it missed the root, from the face down towards it.
        SectionPoint root = new(start.Y, start.Z), from = IsRootFused ? root : new(root.Y, field.FaceAt(root.Y));
        var way = (IsRootFused ? new SectionPoint(side * end.Y, end.Z) : root) - from;
        double atFrom = zones.Peak(from), step = Math.Min(survey.Step / way.Length, 0.25);
        return atFrom < solidus ? null
            : way.Length == 0 ? from
            : from + Search.March(share => zones.Peak(from + share * way), solidus, 0, atFrom, step, 1) * way;
    }

    private static double Distance(SectionPoint? from, SectionPoint[]? face) =>
        face is not null && from is { } root ? (root.NearestOn(face) - root).Length : double.NaN;

    private SectionPoint[] WithoutConvexity(SectionPoint[] face)
    {
        var (right, left) = (survey.Foot(face[0]), survey.Foot(face[^1]));
        double slope = (left.Z - right.Z) / (left.Y - right.Y);
        return Array.ConvertAll(face, point => point with { Z = Math.Min(point.Z, right.Z + slope * (point.Y - right.Y)) });
    }

    private BeadSummary WithFace(BeadSummary bead, SectionPoint[]? face)
    {
        double convexity = face is null ? double.NaN : 0, concavity = convexity, undercutLeft = convexity, undercutRight = convexity;
        if (face is not null)
        {
            var (right, left) = (survey.Foot(face[0]), survey.Foot(face[^1]));
            var (outwards, middle) = ((left - right).Unit.Normal, (right.Y + left.Y) / 2);
            var original = survey.Line(face[0].Y - fusion.Width, face[^1].Y + fusion.Width, 1, field.Section.Top.At);
            foreach (var point in face)
            {
                // The outer tenths hold the grid's rounding of the toes, which is neither convexity nor concavity.
                double height = Math.Abs(point.Y - middle) <= 0.4 * (left.Y - right.Y) ? (point - right).Dot(outwards) : 0;
                double undercut = point.Z < field.Section.Top.At(point.Y) - 1e-8 ? (point.NearestOn(original) - point).Length : 0;
                (convexity, concavity) = height > 1e-12 ? (Math.Max(convexity, height), concavity)
                    : height < -1e-12 ? (convexity, Math.Max(concavity, -height)) : (convexity, concavity);
                undercutLeft = point.Y >= middle ? Math.Max(undercutLeft, undercut) : undercutLeft;
                undercutRight = point.Y <= middle ? Math.Max(undercutRight, undercut) : undercutRight;
            }
        }

        return bead with
        {
            Reinforcement = convexity >= concavity ? convexity : -concavity,
            Convexity = convexity,
            Concavity = concavity,
            ToeAngleLeft = face is null ? double.NaN : ToeAngle(face[^1], face[0]),
            ToeAngleRight = face is null ? double.NaN : ToeAngle(face[0], face[^1]),
            UndercutLeft = undercutLeft,
            UndercutRight = undercutRight,
        };
    }

    /// <summary>
    /// A grid rounds the toe over its last cell, so the face's direction there is taken from the circle through the toe's foot and
    /// two points a little way in. They are near, since the pool's weight makes the face curve most at the toes.
    /// </summary>
    private double ToeAngle(SectionPoint toe, SectionPoint otherToe)
    {
        double span = otherToe.Y - toe.Y, nudge = 1e-6 * span, foot = survey.Foot(toe).Z;
        SectionPoint Inwards(double share) => new(share * Math.Abs(span), field.FaceAt(toe.Y + share * span) - foot);
        static double Direction(SectionPoint chord) => Math.Atan2(chord.Z, chord.Y);
        var (near, far) = (Inwards(0.06), Inwards(0.12));

        // The angle between a tangent and a chord is the angle that the chord subtends at any other point of the circle.
        double atToe = Direction(near) + Direction(far) - Direction(far - near);
        return atToe - Math.Atan2(foot - field.Section.Top.At(toe.Y - nudge), Math.Abs(nudge));
    }
}
