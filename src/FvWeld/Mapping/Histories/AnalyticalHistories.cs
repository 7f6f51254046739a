using FvWeld.Analytical;

namespace FvWeld.Mapping;

/// <summary>
/// Works out an analytical field at the nodes. Those of a mesh that is drawn out along the weld lie on rows, which share most of the work.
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
    private double[]? onRows;

    public AnalyticalHistories(AnalyticalField field, Point3[] points)
    {
        (this.field, this.points) = (field, points);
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
            onRows ??= new double[stations.Length * rows.Length];
            field.Evaluator.FillRows(stations, rows, time, field.Initial, onRows);
            for (int n = 0; n < nodes.Count; n++)
            {
                temperatures[n] = (float)onRows[places[nodes[n]].Row * stations.Length + places[nodes[n]].Station];
            }

            return;
        }

        double[] Of(Func<Point3, double> coordinate) => [.. nodes.Select(node => coordinate(points[node]))];
        double[] values = field.Evaluator.AtPoints(Of(point => point.X), Of(point => point.Y), Of(point => point.Z), time, field.Initial);
        for (int n = 0; n < values.Length; n++)
        {
            temperatures[n] = (float)values[n];
        }
    }
}
