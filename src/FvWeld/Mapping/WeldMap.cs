namespace FvWeld.Mapping;

/// <summary>A node, by its index, that lies a distance in m from the metal.</summary>
internal readonly record struct StrayNode(int Node, double Distance);

/// <summary>When, on the map's clock, a pass's arc is at the start, and the first and the last time that it gives.</summary>
internal sealed record PassTimes(double Arc, double First, double Last);

/// <summary>A weld's temperatures on the nodes of a mesh, through time.</summary>
internal sealed class WeldMap : IDisposable
{
    public required WeldSolution Solution { get; init; }

    public required ElementMesh Mesh { get; init; }

    /// <summary>Whether the mesh was made for this weld, and is not the user's.</summary>
    public required bool IsMeshMade { get; init; }

    /// <summary>With the start that was used.</summary>
    public required Placement Placement { get; init; }

    /// <summary>Rising, s. The first arc is at the start at 0. The last time stands for "cooled", and is not solved.</summary>
    public required double[] Times { get; init; }

    /// <summary>For each time, every node's temperature in K.</summary>
    public required Spool Temperatures { get; init; }

    /// <summary>Each node's highest.</summary>
    public required float[] Peaks { get; init; }

    public required IReadOnlyList<PassTimes> Passes { get; init; }

    /// <summary>In order of time.</summary>
    public required IReadOnlyList<Birth> Births { get; init; }

    /// <summary>The furthest first. Each has the temperatures of the nearest metal.</summary>
    public required IReadOnlyList<StrayNode> Outside { get; init; }

    /// <summary>The most by which the times were seen to miss a peak, as a share of that node's rise.</summary>
    public required double MissedPeak { get; init; }

    public required double? Cap { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>The index of the first time that is not before a birth.</summary>
    public int StepOf(Birth birth)
    {
        int found = Array.BinarySearch(Times, birth.Time);
        return Math.Clamp(found < 0 ? ~found : found, 1, Times.Length - 1);
    }

    public void Dispose() => Temperatures.Dispose();
}
