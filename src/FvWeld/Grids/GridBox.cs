using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// A range of a grid's stations, of the columns that end on its surface, and of its layers from one upwards. Ends are inclusive.
/// </summary>
internal readonly record struct GridRange(int FirstStation, int LastStation, int FirstTop, int LastTop, int LowestLayer)
{
    public static GridRange Whole(WeldGrid grid) => new(0, grid.X.Length - 1, 0, grid.Section.Tops.Length - 1, 0);

    public bool Holds(GridRange other) =>
        FirstStation <= other.FirstStation && LastStation >= other.LastStation && FirstTop <= other.FirstTop && LastTop >= other.LastTop
        && LowestLayer <= other.LowestLayer;

    /// <summary>With a margin of nodes on every side, as far as the grid goes.</summary>
    public GridRange Widened(int margin, WeldGrid grid) => new(
        Math.Max(FirstStation - margin, 0), Math.Min(LastStation + margin, grid.X.Length - 1),
        Math.Max(FirstTop - margin, 0), Math.Min(LastTop + margin, grid.Section.Tops.Length - 1), Math.Max(LowestLayer - margin, 0));
}

/// <summary>A part of a grid, as a grid of its own. It leaves out a tee's run-on flange.</summary>
internal sealed class GridBox
{
    private readonly int[] wholeNodes;
    private readonly Column?[] byWholeColumn;

    /// <summary>Takes more stations than asked for where they fill up the lines' padding, since those cost nothing.</summary>
    public GridBox(WeldGrid whole, GridRange range)
    {
        int asked = range.LastStation - range.FirstStation + 1, stations = Math.Min(Arena.Padded(asked), whole.X.Length);
        int first = Math.Clamp(range.FirstStation - (stations - asked) / 2, 0, whole.X.Length - stations);
        (Whole, Range) = (whole, range with { FirstStation = first, LastStation = first + stations - 1 });
        byWholeColumn = new Column?[whole.Section.Columns.Length];
        var columns = new Column[range.LastTop - range.FirstTop + 1];
        var nodes = new List<int>();
        for (int j = 0; j < columns.Length; j++)
        {
            var source = whole.Section.Tops[range.FirstTop + j];
            int lowest = Math.Max(source.LowestLayer, range.LowestLayer), count = source.TopNode - source.Node(lowest) + 1;
            byWholeColumn[source.Index] = columns[j] = source with { Index = j, FirstNode = nodes.Count, Count = count, LowestLayer = lowest };
            for (int node = source.Node(lowest); node <= source.TopNode; node++)
            {
                nodes.Add(node);
            }
        }

        wholeNodes = nodes.ToArray();
        var mesh = new SectionMesh(columns, PatchesOf(columns), Picked(whole.Section.Z), Picked(whole.Section.Follow))
        {
            HasUnderside = whole.Section.HasUnderside,
        };
        Grid = new(whole.X[first..(first + stations)], mesh, whole.IsHalf);
        FollowSurface();
    }

    public WeldGrid Whole { get; }

    public WeldGrid Grid { get; }

    public GridRange Range { get; }

    public int WholeNode(int node) => wholeNodes[node];

    /// <summary>The box's part of one of the whole grid's columns, if it has any.</summary>
    public Column? PartOf(Column whole) => byWholeColumn[whole.Index];

    /// <summary>The stations that a node of the box has in a field of the whole grid.</summary>
    public Line<T> Window<T>(Lines<T> whole, int node)
        where T : unmanaged => whole[wholeNodes[node]].Window(Range.FirstStation, Arena.Padded(Grid.X.Length));

    public void FollowSurface()
    {
        foreach (var column in Grid.Section.Columns)
        {
            Whole.Lift(Whole.Section.Tops[Range.FirstTop + column.Index]).Slice(Range.FirstStation, Grid.X.Length).CopyTo(Grid.Lift(column));
        }
    }

    // A tee's web has fewer layers than the rest, and shares the first full column with it.
    private static Patch[] PatchesOf(Column[] columns)
    {
        int heel = Array.FindIndex(columns, column => column.Count == columns[^1].Count);
        var root = new Patch(columns[heel..], columns[heel].LowestLayer, columns[heel].Count, IsTop: true);
        return heel == 0 ? [root] : [root, new(columns[..(heel + 1)], columns[0].LowestLayer, columns[0].Count, IsTop: true)];
    }

    private double[] Picked(double[] values)
    {
        var picked = new double[wholeNodes.Length];
        for (int node = 0; node < picked.Length; node++)
        {
            picked[node] = values[wholeNodes[node]];
        }

        return picked;
    }
}
