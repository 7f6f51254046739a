using FvWeld.Model.Keys;

namespace FvWeld.Model;

/// <summary>The rules for a joint, and for the points that must lie in it.</summary>
internal static class JointRules
{
    public const string OutsideTheMetal = "is outside the metal";

    public static void Check(RuleBook rules, Joint joint)
    {
        JointKeys.Table.Check(rules, joint);
        switch (joint)
        {
            case ButtJoint butt when rules.Passed("joint.thickness", "joint.web_thickness", "joint.root_face"):
                Check(rules, butt);
                break;
            case ProfileJoint profiles when rules.Passed("joint.top", "joint.bottom"):
                Check(rules, profiles);
                break;
        }
    }

    /// <summary>Names each probe that is not in the metal, nor within <paramref name="beadReach"/> above it.</summary>
    public static void CheckProbes(RuleBook rules, IReadOnlyList<Probe> probes, JointSection section, double beadReach)
    {
        var mm = KeyUnit.Millimetres;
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
                $"the root face, {KeyUnit.Millimetres.Of(butt.RootFace)}, is higher than the plate, {KeyUnit.Millimetres.Of(thinner)}",
                "Give a lower one, or the plate's thickness for a square butt");
        }

        rules.Require(
            !(butt.RootGap > 0) || butt.Backing is not null,
            "joint.root_gap",
            "nothing holds the pool in the gap",
            "Add backing = \"steel\" or \"ceramic\", or remove the gap");
        rules.Require(
            !(butt.RootGap > 0 && butt.RootGap < ButtSection.NarrowestGap * butt.RootFace * (1 - 1e-9)),
            "joint.root_gap",
            "the gap is under a third of the root face's height: the model would fill such a slot, which no arc reaches into",
            "Remove the gap, widen it, or shorten joint.root_face");

        bool square = butt.RootFace == butt.Thickness && butt.RootFace == other;
        if (butt.Angle == 0 && !square)
        {
            rules.Add("joint.angle", "a groove needs an angle", "For a square butt, make root_face equal to the thickness of both plates");
        }
        else
        {
            var angle = JointKeys.GrooveAngle;
            rules.Within(angle.Name, butt.Angle, square ? 0 : angle.Least, angle.Most, angle.Unit);
        }
    }

    private static void Check(RuleBook rules, ProfileJoint joint)
    {
        var (top, bottom, mm) = (joint.Top, joint.Bottom, KeyUnit.Millimetres);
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
            if (y >= right && y <= left && top.At(y) - bottom.At(y) < JointKeys.Thinnest)
            {
                rules.Add(
                    "joint.bottom", $"at y = {mm.Of(y)} the bottom is not below the top", "Leave metal between the profiles; z points up");
                return;
            }
        }
    }
}
