using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Mapping;

/// <summary>
/// Meshes a welded joint with hexahedra: upright columns between its underside and its finished face, drawn out along the weld.
/// </summary>
internal sealed class JointMesher
{
    public const int MostNodes = 5_000_000;

    // Elements over half the heated width, and at least through a plate.
    private const double ElementsPerHalfWidth = 4;
    private const int FewestLayers = 4;

    // Temperatures and stresses change less along the weld than across it.
    private const double Elongation = 2;

    // From one element to the next, away from the weld.
    private const double Growth = 0.3;

    // Plates without edges end this many of those half-widths from the weld, where they are stiff enough to hold its shrinkage.
    private const double HalfWidthsToEdge = 10;

    // A sloping plate's columns turn to stand square on it, over this many of their heights.
    private const double TurningHeights = 1.5;

    private readonly JointSection joint;
    private readonly double size, halfWidth;
    private readonly (double Right, double Left) heated;
    private readonly double[] toes;

    /// <param name="joint">With its beads.</param>
    /// <param name="heated">The range of y that needs fine elements.</param>
    /// <param name="halfWidth">Of one pass's heated zone.</param>
    /// <param name="toes">The y at which the beads meet the plates.</param>
    /// <param name="size">Of the fine elements; by default it follows from the half-width.</param>
    public JointMesher(JointSection joint, (double Right, double Left) heated, double halfWidth, double[] toes, double? size) =>
        (this.joint, this.heated, this.halfWidth, this.toes, this.size) =
            (joint, heated, halfWidth, toes, size ?? halfWidth / ElementsPerHalfWidth);

    /// <summary>
    /// Even stations, for a weld from <paramref name="first"/> to <paramref name="last"/>; more beyond it if its plates run on.
    /// </summary>
    public double[] Stations(double first, double last, bool runsOn)
    {
        double step = Elongation * size, margin = runsOn ? halfWidth : 0;
        int count = CountOf((last - first + 2 * margin) / step);
        var grading = new Grading(Growth, 0, step);
        double reach = HalfWidthsToEdge * halfWidth / 2;
        double[] beyond = runsOn ? grading.Nodes(reach, CountOf(grading.CellsTo(reach)), null, [])[1..] : [];
        return
        [
            .. beyond.Reverse().Select(distance => first - margin - distance),
            .. Enumerable.Range(0, count + 1).Select(n => double.Lerp(first - margin, last + margin, (double)n / count)),
            .. beyond.Select(distance => last + margin + distance),
        ];
    }

    public ElementMesh Mesh(double[] stations, Placement placement)
    {
        var section = Section(stations.Length);
        var places = Places(section);
        var points = stations.SelectMany(x => places.Select(place => placement.InMesh(new(x, place.Y, place.Z)))).ToArray();
        List<Element> elements = [];
        List<int> connectivity = [];
        for (int station = 0; station < stations.Length - 1; station++)
        {
            foreach (var (right, left, lowest, layers) in section.Strips)
            {
                for (int layer = lowest; layer < lowest + layers - 1; layer++)
                {
                    // Anticlockwise as seen from ahead, so that the second face lies on the positive side of the first.
                    int[] face = [right.Node(layer), left.Node(layer), left.Node(layer + 1), right.Node(layer + 1)];
                    elements.Add(new(new(0, elements.Count + 1), ElementShape.Hexahedron, 8, connectivity.Count));
                    connectivity.AddRange(face.Select(node => node + station * section.Nodes));
                    connectivity.AddRange(face.Select(node => node + (station + 1) * section.Nodes));
                }
            }
        }

        return new([""], [.. points.Select((_, n) => new Label(0, n + 1))], points, [.. elements], [.. connectivity]);
    }

    private static int CountOf(double elements) => elements < MostNodes ? Math.Max(1, (int)Math.Round(elements)) : throw TooFine();

    private static InvalidCaseException TooFine() => new(
        "--element-size", Invariant($"the mesh would have more than {MostNodes / 1e6} million nodes"), "Give a larger size, or a shorter weld");

    private SectionMesh Section(int stations)
    {
        double[] y = [.. Columns(-1)[1..].Reverse().Select(distance => -distance), .. Columns(1)];
        double depth = HalfWidthsToEdge * halfWidth / 2;
        double thickness = joint.Bottom is null ? depth : WeldScales.SheetThickness(joint) / joint.Arms;
        double tallest = Math.Max(size, thickness / FewestLayers);
        var inDepth = new Grading(Growth, 0, size, halfWidth, size, halfWidth + (tallest - size) / Growth, tallest, 4 * thickness, tallest);
        var mesher = new SectionMesher(joint, inDepth, depth);
        double lowest = Math.Max(heated.Right, joint.Fork?.Y ?? heated.Right);
        double through = y.Where(column => column >= lowest && column <= heated.Left).Append(0).Max(mesher.CellsThrough);
        int layers = Math.Max(CountOf(through), joint.Fork is null ? FewestLayers : 2 * FewestLayers);
        return (double)stations * y.Length * (layers + 1) <= MostNodes ? mesher.Mesh(y, layers, null) : throw TooFine();
    }

    // Distances from the root. A bend gets a column of its own, and even elements fill the stretches between.
    private double[] Columns(int side)
    {
        double fine = Math.Max(side > 0 ? heated.Left : -heated.Right, 0), edge = side > 0 ? joint.LeftEdge : -joint.RightEdge;
        double[] bends = [.. joint.Bends.Concat(toes).Select(y => side * y)];
        double reach = double.IsFinite(edge) ? edge : Math.Max(fine, bends.Append(0).Max()) + (HalfWidthsToEdge - 1) * halfWidth;
        List<double> knots = [0, reach];
        foreach (double bend in bends.Where(bend => bend > 0 && bend < reach))
        {
            bool isHeel = side * bend == joint.Fork?.Y;
            knots.AddRange(isHeel || knots.TrueForAll(knot => Math.Abs(knot - bend) > Math.Min(size, halfWidth) / 8) ? [bend] : []);
        }

        knots.Sort();
        var grading = new Grading(Growth, 0, size, fine, size);
        List<double> distances = [0];
        foreach (var (from, to) in knots.Zip(knots.Skip(1)))
        {
            double first = grading.CellsTo(from), last = grading.CellsTo(to);
            int count = CountOf(last - first);
            distances.AddRange(Enumerable.Range(1, count - 1).Select(n => grading.DistanceOf(double.Lerp(first, last, (double)n / count))));
            distances.Add(to);
        }

        return [.. distances];
    }

    private SectionPoint[] Places(SectionMesh section)
    {
        var places = new SectionPoint[section.Nodes];
        double[] bends = [.. joint.Bends, .. toes, heated.Right, heated.Left];
        foreach (var column in section.Columns)
        {
            var slide = Slide(section, column, beyondBends: column.Y > 0 ? column.Y - bends.Max() : bends.Min() - column.Y);
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                places[node] = new SectionPoint(column.Y, section.Z[node]) + slide(section.Z[node]);
            }
        }

        return places;
    }

    // Each height's move along the plate. Nodes only move outwards, so no element can fold. An edge is an upright cut, and keeps its
    // columns so.
    private Func<double, SectionPoint> Slide(SectionMesh section, Column column, double beyondBends)
    {
        double side = Math.Sign(column.Y), bottom = section.Z[column.FirstNode], top = section.Z[column.TopNode];
        if (beyondBends <= 0 || double.IsFinite(side > 0 ? joint.LeftEdge : joint.RightEdge))
        {
            return _ => default;
        }

        var face = column.IsTop ? joint.Top : joint.Fork!.Floor;
        var outwards = new SectionPoint(side * size, face.At(column.Y + side * size) - face.At(column.Y)).Unit;
        double turned = Math.Min(beyondBends / (TurningHeights * (top - bottom)), 1), outermost = outwards.Z > 0 ? top : bottom;
        return z => turned * (outermost - z) * outwards.Z * outwards;
    }
}
