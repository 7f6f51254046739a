namespace FvWeld.Model;

/// <summary>The rules for a joint, and for the points that must lie in it.</summary>
internal static class JointRules
{
    public const string OutsideTheMetal = "is outside the metal";

    private const double Degree = Math.PI / 180, Thinnest = 1e-5;
    private const int MostPoints = 2000;

    public static void Check(RuleBook rules, Joint joint)
    {
        bool Size(string word, double? size) => rules.Within("joint." + word, size, Thinnest, 10, Shown.Millimetres);
        rules.Within("joint.width", joint.Width, 1e-4, 100, Shown.Millimetres);
        rules.Require(
            joint.Position is null or (>= WeldPosition.PA and <= WeldPosition.PG), "joint.position", "it is not known", "Give PA to PG");
        rules.Within("joint.tilt", joint.GivenTilt, -180 * Degree, 180 * Degree, Shown.Degrees);
        rules.Within("joint.slope", joint.Slope, -90 * Degree, 90 * Degree, Shown.Degrees);
        rules.Within("joint.contact_conductance", joint.ContactConductance, 0, 1e12, new("W/(m2 K)"));
        switch (joint)
        {
            case PlateJoint plate:
                Size("thickness", plate.Thickness);
                break;
            case FilletJoint fillet:
                Size("thickness", fillet.Thickness);
                Size("web_thickness", fillet.WebThickness);
                rules.Within("joint.angle", fillet.Angle, 10 * Degree, 179 * Degree, Shown.Degrees);
                break;
            case LapJoint lap:
                Size("thickness", lap.Thickness);
                Size("web_thickness", lap.WebThickness);
                Size("overlap", lap.Overlap);
                break;
            case ButtJoint butt
                when Size("thickness", butt.Thickness) & Size("web_thickness", butt.WebThickness) & Size("root_face", butt.RootFace):
                Check(rules, butt);
                break;
            case ProfileJoint profiles when Check(rules, "joint.top", profiles.Top) & Check(rules, "joint.bottom", profiles.Bottom):
                Check(rules, profiles);
                break;
        }
    }

    /// <summary>Names each probe that is not in the metal, nor within <paramref name="beadReach"/> above it.</summary>
    public static void CheckProbes(RuleBook rules, IReadOnlyList<Probe> probes, JointSection section, double beadReach)
    {
        var mm = new Shown("mm", 1e3);
        for (int n = 0; n < probes.Count; n++)
        {
            var (name, _, y, z) = probes[n];
            double top = section.Top.At(y), bottom = section.BottomAt(y);
            if (section.Contains(y, z, top + beadReach))
            {
                continue;
            }

            bool beyondEdge = y < section.RightEdge || y > section.LeftEdge;
            string remedy = beyondEdge ? $"The plates reach from y = {mm.Of(section.RightEdge)} to {mm.Of(section.LeftEdge)}"
                : z > top ? $"z points up out of the joint; at that y, give z = {mm.Of(top)} or less"
                : z < bottom ? $"At that y, give z = {mm.Of(bottom)} or more"
                : "It is in the air behind the web; move it into the web or the flange";
            rules.Add(
                Invariant($"probe.{n}.{(beyondEdge ? 'y' : 'z')}"),
                $"the probe \"{name}\" at y = {mm.Of(y)}, z = {mm.Of(z)} {OutsideTheMetal}",
                remedy);
        }
    }

    private static void Check(RuleBook rules, ButtJoint butt)
    {
        double other = butt.WebThickness ?? butt.Thickness, thinner = Math.Min(butt.Thickness, other);
        if (butt.RootFace > thinner)
        {
            rules.Add(
                "joint.root_face",
                $"the root face, {Shown.Millimetres.Of(butt.RootFace)}, is higher than the plate, {Shown.Millimetres.Of(thinner)}",
                "Give a lower one, or the plate's thickness for a square butt");
        }

        bool square = butt.RootFace == butt.Thickness && butt.RootFace == other;
        if (butt.Angle == 0 && !square)
        {
            rules.Add("joint.angle", "a groove needs an angle", "For a square butt, make root_face equal to the thickness of both plates");
        }
        else
        {
            rules.Within("joint.angle", butt.Angle, square ? 0 : 5 * Degree, 170 * Degree, Shown.Degrees);
        }
    }

    private static bool Check(RuleBook rules, string key, Profile profile) => rules.Present(key, profile)
        && rules.AllWithin(
            key, [.. profile.Points.Select(point => Math.Max(Math.Abs(point.Y), Math.Abs(point.Z)))], MostPoints, 0, 100, Shown.Millimetres)
        && rules.Require(
            profile.Points[0].Y < 0 && profile.Points[^1].Y > 0,
            key,
            "the profile does not reach both sides of y = 0",
            "Measure y from the joint's root");

    private static void Check(RuleBook rules, ProfileJoint joint)
    {
        var (top, bottom, mm) = (joint.Top, joint.Bottom, Shown.Millimetres);
        if (Math.Abs(top.At(0)) > 1e-12)
        {
            rules.Add(
                "joint.top",
                $"at y = 0 the top is at z = {mm.Of(top.At(0))}, not at the origin",
                "Measure y and z from the joint's root, and give that point");
        }

        double right = Math.Max(top.Points[0].Y, bottom.Points[0].Y), left = Math.Min(top.Points[^1].Y, bottom.Points[^1].Y);
        foreach (var (y, _) in top.Points.Concat(bottom.Points))
        {
            if (y >= right && y <= left && top.At(y) - bottom.At(y) < Thinnest)
            {
                rules.Add(
                    "joint.bottom", $"at y = {mm.Of(y)} the bottom is not below the top", "Leave metal between the profiles; z points up");
                return;
            }
        }
    }
}
