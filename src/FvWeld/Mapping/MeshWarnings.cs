using FvWeld.FiniteVolume;

namespace FvWeld.Mapping;

/// <summary>The signs that a user's mesh is misplaced, or is not the case's joint.</summary>
internal sealed class MeshWarnings(SolvedWeld solved, ElementMesh mesh, PlacedNodes nodes, float[] peaks)
{
    private const double Touching = PlacedNodes.Touching;

    // The nodes that a warning names.
    private const int Named = 5;
    private readonly SolvedPass first = solved.Passes[0];

    public IEnumerable<string> All() => mesh.Elements.Length == 0 ? OfNodes() : OfNodes().Concat(OfPlace()).Concat(OfBoundaries());

    private IEnumerable<string> OfNodes()
    {
        var (outside, bounds) = (nodes.Outside, nodes.Bounds);
        if (outside.Length > 0)
        {
            yield return Invariant($"{outside.Length} of the mesh's {mesh.Nodes.Length} nodes lie outside the metal, by up to ")
                + Invariant($"{outside[0].Distance * 1e3:G3} mm: {Names([.. outside.Select(stray => stray.Node)])}. ")
                + "They get the temperatures of the nearest metal. outside.csv lists them.";
        }

        if (first.Path is not null)
        {
            yield break;
        }

        bool IsBeyond(int node) => nodes.Points[node].X < bounds.MinX - Touching || nodes.Points[node].X > bounds.MaxX + Touching;
        if (Enumerable.Range(0, mesh.Nodes.Length).Where(IsBeyond).ToArray() is { Length: > 0 } beyond)
        {
            yield return "The weld runs the length of the mesh's solids and shells. Some nodes lie beyond their ends, so their "
                + $"histories are cut short: {Names(beyond)}.";
        }

        if (bounds.MinX < -Touching)
        {
            yield return Invariant($"The mesh begins {-bounds.MinX * 1e3:G3} mm before --start. A quasi-steady weld has no beginning, ")
                + "so that part is welded too. A weld that starts and stops needs a [path].";
        }
    }

    private IEnumerable<string> OfPlace()
    {
        var (bounds, beadWidth) = (nodes.Bounds, solved.Solution.Summary.Bead.Width);
        double across = double.Hypot(bounds.MaxY - bounds.MinY, bounds.MaxZ - bounds.MinZ);
        if (IsFlat && bounds.MaxX - bounds.MinX > Touching)
        {
            yield return "The mesh is flat, and is taken for a plate seen from above. If it is a cross-section in the x-y plane, give "
                + "--along 0,0,1 --up 0,1,0.";
        }
        else if (across < beadWidth)
        {
            yield return Invariant($"The mesh is only {across * 1e3:G3} mm across, which is less than the weld. Check --unit.");
        }

        if (beadWidth > 0 && peaks.Max() < first.Weld.Material.Solidus - 1)
        {
            yield return Invariant($"No node melts: the hottest reaches {peaks.Max():0} K. Check where the weld lies in the mesh.");
        }
    }

    // Where the mesh ends in warm metal, and the case's goes on.
    private IEnumerable<string> OfBoundaries()
    {
        var (bounds, joint) = (nodes.Bounds, solved.Unwelded);
        bool isSymmetric = solved.Passes.All(pass => pass.Origin.Y == 0 && FiniteVolumeSolver.IsSymmetric(pass.Weld, pass.Path));
        bool IsCut(double y, double side, double edge) =>
            Math.Abs(y - side) < Touching && Math.Abs(edge - side) > Touching && !(isSymmetric && Math.Abs(side) < Touching);
        if (WarmAt(at => IsCut(at.Y, bounds.MinY, joint.RightEdge) || IsCut(at.Y, bounds.MaxY, joint.LeftEdge)) is { } side)
        {
            yield return Invariant($"The mesh's side reaches {side:0} K, and the case's plates go on beyond it. If the real ones end ")
                + "there, they stay hotter than this: give joint.width. A half model needs a symmetric weld.";
        }

        if (!IsFlat && WarmAt(at => at.Z < bounds.MinZ + Touching && at.Z > joint.BottomAt(at.Y) + Touching) is { } floor)
        {
            yield return Invariant($"The mesh's underside reaches {floor:0} K, and the case's metal goes on below it. If the real ")
                + "plate is that thin, it gets hotter than this: give joint.thickness.";
        }

        if (first.Path is not null && WarmAt(at => at.X < bounds.MinX + Touching || at.X > bounds.MaxX - Touching) is { } end)
        {
            yield return Invariant($"The mesh's end reaches {end:0} K. The case's plates have no ends, so a real one that ends there ")
                + "gets hotter than this.";
        }
    }

    private bool IsFlat => nodes.Bounds.MaxZ - nodes.Bounds.MinZ < Touching && !mesh.Elements[0].IsSolid;

    private double? WarmAt(Func<Point3, bool> isThere)
    {
        double peak = nodes.Body.Where(node => isThere(nodes.Points[node])).Select(node => peaks[node]).DefaultIfEmpty().Max();
        return peak > double.Lerp(first.Weld.Process.InitialTemperature, first.Weld.Material.Solidus, MapWarnings.Warm) ? peak : null;
    }

    private string Names(int[] some) =>
        string.Join(", ", some.Take(Named).Select(node => mesh.NameOf(mesh.Nodes[node]))) + (some.Length > Named ? " and more" : "");
}
