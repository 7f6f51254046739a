using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Reads [joint].</summary>
internal static class JointReader
{
    public static Joint Joint(KeyReader keys)
    {
        var types = JointKeys.Table.Type!;
        if (keys[types.Name] is null)
        {
            keys.Missing(types.Name, "Add a type to [joint]: one of " + string.Join(", ", types.Words));
        }

        var type = keys.Choice(types.Name, types);
        var readAs = type ?? types.ChoiceOf(JointKeys.Table.Blank)!;
        var joint = readAs.Value is ProfileJoint ? Profiles(keys) : (Joint)readAs.Value;
        joint = joint is null ? null : keys.Over(joint, readAs.Keys);

        // A joint that could not be read stands in as one with a fault of its own, against which no probe is checked.
        if (type is null || joint is null)
        {
            keys.Silence("joint.thickness");
            joint = new PlateJoint(double.NaN);
        }

        bool isFillet = joint is FilletJoint or LapJoint;
        joint = keys.Over(joint, JointKeys.Table.Keys);
        joint = joint with
        {
            Position = keys.Named("joint.position", name => ProcessNames.Position(name, isFillet), "Give " + ProcessNames.Positions),
            GivenTilt = BesidePosition(keys, "joint.tilt", joint.GivenTilt),
            GivenSlope = BesidePosition(keys, "joint.slope", joint.GivenSlope),
        };
        if (type is not null)
        {
            CaseReader.RefuseKeysOfOtherTypes(keys, "joint", type.Word);
        }

        return joint;
    }

    /// <summary>
    /// A file gives a position or its angles. An override of an angle wins over a position, and one of the position over the file's angles.
    /// </summary>
    private static double? BesidePosition(KeyReader keys, string key, double? angle)
    {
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

    private static ProfileJoint? Profiles(KeyReader keys)
    {
        if (keys.Text("joint.file") is { } name)
        {
            if (keys.Take("joint.top") is not null | keys.Take("joint.bottom") is not null)
            {
                keys.Fail("joint.file", "the profiles are also given as lists", "Keep the file or the lists");
            }

            return keys.FromFile("joint.file", () => ProfileFile.Read(keys.PathOf("joint.file", name), keys));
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
