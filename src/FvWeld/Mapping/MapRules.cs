using FvWeld.Model;

namespace FvWeld.Mapping;

/// <summary>What stops a map.</summary>
internal static class MapRules
{
    // Single precision could not show less, and with more a peak would be no peak.
    private const double LeastTolerance = 1e-4, MostTolerance = 0.25;

    // In m, as for a path.
    private const double LongestMesh = 100;

    public static void Check(WeldCase weld, ElementMesh? mesh, MapSettings settings)
    {
        var problems = new List<InputProblem>();
        void Require(bool holds, string option, string cause, string remedy) => problems.AddRange(holds ? [] : [new(option, cause, remedy)]);
        const string OnlyWithoutMesh = "it sizes the mesh that is made when none is given", LeaveOut = "Leave it out";
        Require(settings.Tolerance is >= LeastTolerance and <= MostTolerance, "--tolerance", "it is out of range", "Give 0.01% to 25%");
        Require(
            !(settings.Cap < weld.Material.Solidus), "--cap",
            Invariant($"it is below the solidus, {weld.Material.Solidus:0} K, so that solid metal would be given the wrong temperature"),
            "Give the solidus or more");
        Require(mesh is null || settings.Length is null, "--length", OnlyWithoutMesh, LeaveOut);
        Require(mesh is null || settings.ElementSize is null, "--element-size", OnlyWithoutMesh, LeaveOut);
        Require(weld.Path is null || settings.Length is null, "--length", "the case's [path] gives the weld's length", LeaveOut);
        Require(settings.Length is null or (> 0 and <= LongestMesh), "--length", "it is out of range", "Give more than 0, and 100 m at most");
        Require(settings.ElementSize is null or > 0, "--element-size", "it is not positive", "Give a size above zero");
        if (mesh is not null && mesh.NodesOfBody().Any(node => !(settings.Placement.InCase(mesh.Points[node]).Length < 100 * LongestMesh)))
        {
            problems.Add(new("MESH", "it reaches more than 10 km from the weld's start", "Check --unit and --start"));
        }

        if (problems.Count > 0)
        {
            throw new InvalidCaseException(problems);
        }
    }

    public static void CheckOverlap(PlacedNodes nodes)
    {
        if (nodes.Outside.Length == nodes.Points.Length)
        {
            throw new InvalidCaseException(
                "MESH", Invariant($"no node lies in the case's metal; the nearest is {nodes.Outside[^1].Distance * 1e3:G3} mm from it"),
                "Place the weld with --start, --along, --up and --unit. Without a MESH, the command writes one that shows the case's frame");
        }
    }
}
