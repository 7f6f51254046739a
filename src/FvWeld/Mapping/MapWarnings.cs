using FvWeld.Analytical;

namespace FvWeld.Mapping;

/// <summary>What a map's user should know of its solution, its times and its filler.</summary>
internal static class MapWarnings
{
    /// <summary>A rise that matters to the stresses, as a share of that which melts the metal.</summary>
    public const double Warm = 0.1;

    public static IEnumerable<string> OfSolution(SolvedWeld solved, PlacedNodes nodes, MapSettings settings)
    {
        var (field, weld, bounds) = (solved.Solution.Field, solved.Passes[0].Weld, nodes.Bounds);
        if (weld is { Path: not null, Grid.Width: { } width } && field is not AnalyticalField
            && Math.Max(-bounds.MinY, bounds.MaxY) > width / 2 + PlacedNodes.Touching)
        {
            yield return "The mesh is wider than the solved domain, so the nodes beyond get the temperatures of its side. "
                + "Leave grid.width out.";
        }

        if (field is AnalyticalField && weld.Wire is not null)
        {
            yield return "The analytical solver builds no bead. A node above the plates gets the temperatures of their surface.";
        }

        if (field is AnalyticalField { Model.IsSingular: true } && settings.Cap is null)
        {
            yield return "A point or line source is infinitely hot, so the temperatures are capped at the liquidus. "
                + "--cap sets another limit.";
        }
    }

    public static IEnumerable<string> OfTimes(SolvedWeld solved, MapSettings settings, PassSequence sequence)
    {
        foreach (var (pass, wait) in sequence.Delayed)
        {
            yield return Invariant($"pass.{pass}.wait is too short for the pass before to cross the mesh and cool, so the map waits ")
                + Invariant($"{wait:0} s. The temperature at which the pass starts is still that after the case's wait.");
        }

        if (sequence.MissedPeak > settings.Tolerance)
        {
            yield return Invariant($"A peak is missed by {100 * sequence.MissedPeak:0.0#} % of its rise. ")
                + "It is finer than the field's own detail.";
        }

        var weld = solved.Passes[^1].Weld;
        if (sequence.LastHottest > double.Lerp(weld.Process.AmbientTemperature, weld.Material.Solidus, Warm))
        {
            yield return Invariant($"The weld is still at {sequence.LastHottest:0} K at {sequence.Times[^2]:0} s, the last solved time. ")
                + Invariant($"The last step takes it straight to the ambient {weld.Process.AmbientTemperature:0} K.");
        }
    }

    /// <summary>For steps that start without the filler.</summary>
    public static IEnumerable<string> OfAddingFiller(WeldMap map)
    {
        if (map.Births.Count == 0)
        {
            yield return "--add-filler does nothing, as no element lies in a bead.";
        }
        else if (map.Mesh.CountBodies(without: [.. map.Births.Select(birth => birth.Element)]) > map.Mesh.CountBodies(without: []))
        {
            yield return "Without its filler the mesh falls into parts. Hold each of them or tack them together, as they were for "
                + "welding, or leave --add-filler out. Else a loose part's place is arbitrary.";
        }
    }
}
