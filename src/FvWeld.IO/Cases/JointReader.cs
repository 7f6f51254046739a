using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.IO.Cases;

/// <summary>Reads [joint].</summary>
internal static class JointReader
{
    private const string Thickness = "joint.thickness", WebThickness = "joint.web_thickness", Angle = "joint.angle";

    private static readonly string[] Types = ["plate", "corner", "tee", "lap", "butt", "profile"];

    public static Joint Joint(KeyReader keys)
    {
        if (keys["joint.type"] is null)
        {
            keys.Missing("joint.type", "Add a type to [joint]: one of " + string.Join(", ", Types));
        }

        string? type = keys.Choice("joint.type", Types);
        Joint? joint = type switch
        {
            "corner" => Fillet(keys, new CornerJoint(keys.Required(Thickness))),
            "tee" => Fillet(keys, new TeeJoint(keys.Required(Thickness))),
            "lap" => new LapJoint(keys.Required(Thickness))
            {
                WebThickness = keys.Number(WebThickness),
                Overlap = keys.Number("joint.overlap"),
            },
            "butt" => Butt(keys, new(keys.Required(Thickness))),
            "profile" => Profiles(keys),
            _ => new PlateJoint(keys.Number(Thickness)),
        };

        // A joint that could not be read stands in as one with a fault of its own, against which no probe is checked.
        if (type is null || joint is null)
        {
            keys.Silence(Thickness);
            joint = new PlateJoint(double.NaN);
        }

        joint = joint with
        {
            Width = keys.Number("joint.width"),
            Position = keys.Named(
                "joint.position", name => ProcessNames.Position(name, joint is FilletJoint or LapJoint), "Give " + ProcessNames.Positions),
            GivenTilt = BesidePosition(keys, "joint.tilt"),
            GivenSlope = BesidePosition(keys, "joint.slope"),
            ContactConductance = keys.Number("joint.contact_conductance"),
        };
        if (type is not null)
        {
            CaseReader.RefuseKeysOfOtherTypes(keys, "joint", type);
        }

        return joint;
    }

    /// <summary>A file gives a position or its angles. An override of an angle wins over a position, and one of the position over the file's angles.</summary>
    private static double? BesidePosition(KeyReader keys, string key)
    {
        double? angle = keys.Number(key);
        if (keys["joint.position"] is not { } position || keys[key] is not { IsOverride: false })
        {
            return angle;
        }

        if (!position.IsOverride)
        {
            keys.Fail(key, "joint.position already sets it", "Keep the position, or the tilt and slope");
        }

        return null;
    }

    private static FilletJoint Fillet(KeyReader keys, FilletJoint joint) =>
        joint with { WebThickness = keys.Number(WebThickness), Angle = keys.Number(Angle) ?? joint.Angle };

    private static ButtJoint Butt(KeyReader keys, ButtJoint joint) => joint with
    {
        WebThickness = keys.Number(WebThickness),
        Angle = keys.Number(Angle) ?? joint.Angle,
        RootFace = keys.Number("joint.root_face") ?? joint.RootFace,
    };

    private static ProfileJoint? Profiles(KeyReader keys)
    {
        if (keys.Text("joint.file") is { } name)
        {
            if (keys.Take("joint.top") is not null | keys.Take("joint.bottom") is not null)
            {
                keys.Fail("joint.file", "the profiles are also given as lists", "Keep the file or the lists");
            }

            return keys.FromFile("joint.file", () => ProfileFile.Read(keys.PathOf("joint.file", name), keys.Warnings));
        }

        var (top, bottom) = (Inline(keys, "joint.top"), Inline(keys, "joint.bottom"));
        return top is null || bottom is null ? null : new(top, bottom);
    }

    private static Profile? Inline(KeyReader keys, string key)
    {
        if (keys.Take(key) is not { } entry)
        {
            keys.Missing(key, "Give the profiles in a file, file = \"section.csv\", or as lists top and bottom of [y, z] pairs");
            return null;
        }

        return keys.Pairs(key, entry, Dimension.Length, Dimension.Length) is { } points
            ? keys.FromFile(key, () => ProfileFile.Through(points, (_, cause, remedy) => new(key, cause, remedy)))
            : null;
    }
}
