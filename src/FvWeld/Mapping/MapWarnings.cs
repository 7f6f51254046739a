using FvWeld.Analytical;

namespace FvWeld.Mapping;

/// <summary>What a map's user should know before trusting it.</summary>
internal static class MapWarnings
{
    // The nodes that a warning names.
    private const int Named = 5;

    // A rise that matters to the stresses, as a share of that which melts the metal.
    private const double Warm = 0.1;

    /// <summary><paramref name="given"/> is null for a mesh that was made for the weld.</summary>
    public static List<string> Of(SolvedWeld solved, ElementMesh? given, PlacedNodes nodes, MapSettings settings, PassSequence sequence) =>
        [.. given is null ? [] : OfMesh(solved, given, nodes, sequence.Peaks), .. OfSolution(solved, nodes, settings), .. OfTimes(solved, settings, sequence)];

    private static IEnumerable<string> OfMesh(SolvedWeld solved, ElementMesh mesh, PlacedNodes nodes, float[] peaks)
    {
        var (weld, bounds) = (solved.Passes[0].Weld, nodes.Bounds);
        if (nodes.Outside.Length > 0)
        {
            string names = string.Join(", ", nodes.Outside.Take(Named).Select(stray => mesh.NameOf(mesh.Nodes[stray.Node])));
            yield return Invariant($"{nodes.Outside.Length} of the mesh's {mesh.Nodes.Length} nodes lie outside the metal, by up to ")
                + Invariant($"{nodes.Outside[0].Distance * 1e3:G3} mm: {names}{(nodes.Outside.Length > Named ? " and more" : "")}. ")
                + "They get the temperatures of the nearest metal. outside.csv lists them.";
        }

        double across = double.Hypot(bounds.MaxY - bounds.MinY, bounds.MaxZ - bounds.MinZ);
        if (mesh.Elements.Length > 0 && across < solved.Solution.Summary.Bead.Width)
        {
            yield return Invariant($"The mesh is only {across * 1e3:G3} mm across, which is less than the weld. Check --unit.");
        }

        if (mesh.Elements.Length > 0 && solved.Solution.Summary.Bead.Width > 0 && peaks.Max() < weld.Material.Solidus - 1)
        {
            yield return Invariant($"No node melts: the hottest reaches {peaks.Max():0} K. Check where the weld lies in the mesh.");
        }

        if (weld.Path is null && bounds.MinX < -PlacedNodes.Touching)
        {
            yield return Invariant($"The mesh begins {-bounds.MinX * 1e3:G3} mm before --start. A quasi-steady weld has no beginning, so that ")
                + "part is welded too. A weld that starts and stops needs a [path].";
        }

        double warm = double.Lerp(weld.Process.InitialTemperature, weld.Material.Solidus, Warm);
        double EdgePeak(double y, double edge) => Math.Abs(edge - y) < PlacedNodes.Touching || Math.Abs(y) < PlacedNodes.Touching ? 0
            : nodes.Body.Where(node => Math.Abs(nodes.Points[node].Y - y) < PlacedNodes.Touching).Max(node => peaks[node]);
        double atEdge = Math.Max(EdgePeak(bounds.MinY, solved.Unwelded.RightEdge), EdgePeak(bounds.MaxY, solved.Unwelded.LeftEdge));
        if (mesh.Elements.Length > 0 && atEdge > warm)
        {
            yield return Invariant($"The mesh's side reaches {atEdge:0} K, and the case's plates go on beyond it. If the real ones end there, ")
                + "they stay hotter than this: give joint.width.";
        }
    }

    private static IEnumerable<string> OfSolution(SolvedWeld solved, PlacedNodes nodes, MapSettings settings)
    {
        var bounds = nodes.Bounds;
        bool Covers(SolvedPass pass) =>
            bounds.MinY - pass.Origin.Y > pass.Wide.Extent.MinY - PlacedNodes.Touching && bounds.MaxY - pass.Origin.Y < pass.Wide.Extent.MaxY + PlacedNodes.Touching;
        if (!solved.Passes.All(Covers))
        {
            yield return "The mesh is wider than the solved domain, and the nodes beyond get the temperatures of its side. Leave grid.width out.";
        }

        if (solved.Solution.Field is AnalyticalField && solved.Passes[0].Weld.Wire is not null)
        {
            yield return "The analytical solver builds no bead. A node above the plates gets the temperatures of their surface, and a "
                + "filler element is born as the torch passes it.";
        }

        if (solved.Solution.Field is AnalyticalField { Model.IsSingular: true } && settings.Cap is null)
        {
            yield return "A point or line source is infinitely hot, so the temperatures are capped at the liquidus. --cap sets another limit.";
        }
    }

    private static IEnumerable<string> OfTimes(SolvedWeld solved, MapSettings settings, PassSequence sequence)
    {
        foreach (var (pass, wait) in sequence.Delayed)
        {
            yield return Invariant($"pass.{pass}.wait is too short for the pass before to cross the mesh and cool, so the map waits ")
                + Invariant($"{wait:0} s. The temperature at which the pass starts is still that after the case's wait.");
        }

        if (sequence.MissedPeak > settings.Tolerance)
        {
            yield return Invariant($"A peak is missed by {100 * sequence.MissedPeak:0.0#} % of its rise. It is finer than the field's own detail.");
        }

        var weld = solved.Passes[^1].Weld;
        if (sequence.LastHottest > double.Lerp(weld.Process.AmbientTemperature, weld.Material.Solidus, Warm))
        {
            yield return Invariant($"The weld is still at {sequence.LastHottest:0} K at {sequence.Times[^2]:0} s, the last time that is solved. ")
                + Invariant($"The last step takes it straight to the ambient {weld.Process.AmbientTemperature:0} K.");
        }
    }
}
