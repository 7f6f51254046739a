using FvWeld.Analytical;
using FvWeld.Numerics;

namespace FvWeld.Mapping;

/// <summary>
/// Works out an analytical field at the nodes. Those of a mesh that is drawn out along the weld lie on rows, which share most of the work.
/// Those of any other are taken cluster by cluster.
/// </summary>
internal sealed class AnalyticalHistories : NodeHistories
{
    // A point of a row costs no more than this share of a scattered one.
    private const double RowCost = 0.25;
    private readonly AnalyticalField field;
    private readonly Point3[] points;
    private readonly double[] stations;
    private readonly Layer[] rows;

    // Each node's station and row.
    private readonly (int Station, int Row)[] places;
    private readonly Pieces pieces;
    private readonly double fastest;
    private List<NodeCluster>? clusters;
    private double[]? onRows;
    private double lastTime = double.NegativeInfinity;

    public AnalyticalHistories(AnalyticalField field, Point3[] points, Pieces pieces)
    {
        (this.field, this.points, this.pieces) = (field, points, pieces);
        fastest = field.Model.Route.Legs.Max(leg => leg.Speed);
        stations = [.. points.Select(point => point.X).Distinct().Order()];
        var rowOf = new Dictionary<(double Y, double Z), int>();
        places = Array.ConvertAll(points, point =>
        {
            rowOf.TryAdd((point.Y, point.Z), rowOf.Count);
            return (Array.BinarySearch(stations, point.X), rowOf[(point.Y, point.Z)]);
        });
        rows = [.. rowOf.Keys.Select(key => field.Model.Body.Locate(key.Y, key.Z)).Select(place => new Layer(place.Depth, [place.Y]))];
    }

    // Its Detail is the size of the source, not of a cell.
    public override double FinestMove => 0.02;

    public override void Read(double time, ArraySegment<int> nodes, float[] temperatures)
    {
        if (RowCost * stations.Length * rows.Length < nodes.Count)
        {
            ReadRows(time, nodes, temperatures);
        }
        else if (nodes.Count == points.Length && points.Length > NodesAPiece)
        {
            ReadClusters(time, temperatures);
        }
        else
        {
            ReadPoints(time, nodes, temperatures);
        }
    }

    private void ReadRows(double time, ArraySegment<int> nodes, float[] temperatures)
    {
        onRows ??= new double[stations.Length * rows.Length];
        field.Evaluator.FillRows(stations, rows, time, field.Initial, onRows);
        for (int n = 0; n < nodes.Count; n++)
        {
            temperatures[n] = (float)onRows[places[nodes[n]].Row * stations.Length + places[nodes[n]].Station];
        }
    }

    private void ReadClusters(double time, float[] temperatures)
    {
        clusters ??= NodeCluster.Of([.. Enumerable.Range(0, points.Length)], points);
        var (alone, step) = (field.Evaluator with { Threads = 1 }, double.IsFinite(lastTime) ? Math.Abs(time - lastTime) : 0);
        lastTime = time;
        pieces.ForEach(clusters.Count, n =>
        {
            double[] rises = clusters[n].RisesAt(alone, fastest, time, step);
            for (int member = 0; member < rises.Length; member++)
            {
                temperatures[clusters[n].Nodes[member]] = (float)(field.Initial + rises[member]);
            }
        });
    }

    private void ReadPoints(double time, ArraySegment<int> nodes, float[] temperatures)
    {
        double[] Of(Func<Point3, double> coordinate) => [.. nodes.Select(node => coordinate(points[node]))];
        double[] values = field.Evaluator.AtPoints(Of(point => point.X), Of(point => point.Y), Of(point => point.Z), time, field.Initial);
        for (int n = 0; n < values.Length; n++)
        {
            temperatures[n] = (float)values[n];
        }
    }
}
