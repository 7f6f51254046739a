using FvWeld.Fields;
using FvWeld.Measurement;

namespace FvWeld.Mapping;

/// <summary>A mesh's nodes in the case's frame, each in the metal or moved to its nearest point.</summary>
internal sealed class PlacedNodes
{
    /// <summary>A node this near to the metal, m, is on its surface: no drawing of a joint or a bead is better.</summary>
    public const double Touching = 1e-4;

    // Places are rounded to this, m, so that the nodes of one row stay on it when the mesh is turned.
    private const double Rounding = 1e-9;

    public PlacedNodes(ElementMesh mesh, Placement placement, MetalOutline outline)
    {
        var outside = new List<StrayNode>();
        Points = new Point3[mesh.Points.Length];
        for (int node = 0; node < Points.Length; node++)
        {
            var given = Place(mesh.Points[node], placement);
            var place = new SectionPoint(given.Y, given.Z);
            var nearest = outline.NearestTo(place);
            Points[node] = new(given.X, nearest.Y, nearest.Z);
            if ((nearest - place).Length > Touching)
            {
                outside.Add(new(node, (nearest - place).Length));
            }
        }

        Outside = [.. outside.OrderByDescending(stray => stray.Distance)];
        Body = mesh.NodesOfBody();
        double Least(Func<Point3, double> coordinate) => Body.Min(node => coordinate(Points[node]));
        double Most(Func<Point3, double> coordinate) => Body.Max(node => coordinate(Points[node]));
        Bounds = new(Least(at => at.X), Most(at => at.X), Least(at => at.Y), Most(at => at.Y), Least(at => at.Z), Most(at => at.Z));
    }

    public Point3[] Points { get; }

    /// <summary>The furthest first.</summary>
    public StrayNode[] Outside { get; }

    /// <summary>The nodes that belong to elements.</summary>
    public int[] Body { get; }

    /// <summary>Of those.</summary>
    public Box Bounds { get; }

    public static Point3 Place(Point3 inMesh, Placement placement)
    {
        static double Rounded(double length) => Math.Round(length / Rounding) * Rounding;
        var point = placement.InCase(inMesh);
        return new(Rounded(point.X), Rounded(point.Y), Rounded(point.Z));
    }
}
