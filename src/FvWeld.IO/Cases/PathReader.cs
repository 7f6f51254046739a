using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Reads [path].</summary>
internal static class PathReader
{
    public static WeldPath Path(KeyReader keys)
    {
        var segments = keys.Members("path.segment").ConvertAll(member => keys.Read<PathSegment>(PathKeys.Segment, member));
        if (keys.Text("path.file") is { } name)
        {
            if (segments.Count > 0 || keys["path.length"] is not null)
            {
                keys.Fail("path.file", $"the path also has {(segments.Count > 0 ? "segments" : "a length")}", "Keep one of the two");
            }

            // A table that could not be read stands in as a route that has no fault of its own.
            segments = keys.FromFile("path.file", () => PathFile.Read(keys.PathOf("path.file", name), keys)) ?? [new() { X = 1 }];
        }
        else if (segments.Count == 0)
        {
            segments.Add(Straight(keys));
        }
        else if (keys["path.length"] is not null)
        {
            keys.Fail("path.length", "the path has both a length and segments", "Keep one of the two");
        }

        var weave = keys.Has("path.weave") ? keys.Read<Weave>(PathKeys.Weave) : null;
        return keys.Over(new WeldPath(segments) { Weave = weave }, PathKeys.Table.Keys);
    }

    private static PathSegment Straight(KeyReader keys)
    {
        double length = keys.Number("path.length") ?? keys.Missing(
            "path.length", "Add length = \"... mm\", a file, or [[path.segment]] tables; without [path] the weld is quasi-steady");
        if (length <= 0)
        {
            keys.Fail(
                "path.length", "the length is not above zero", "Give the weld's length; for a spot weld, a [[path.segment]] with a dwell");
        }

        return new() { X = length > 0 ? length : 1 };
    }
}
