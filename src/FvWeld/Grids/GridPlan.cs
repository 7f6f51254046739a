using FvWeld.Model;

namespace FvWeld.Grids;

/// <summary>One direction from the origin: its cell sizes and how far it goes.</summary>
internal sealed record Reach(Grading Grading, double Length)
{
    public double Cells => Grading.CellsTo(Length);
}

/// <summary>A domain and its wanted cell sizes, from which grids of any fineness are cut.</summary>
internal sealed record GridPlan(
    JointSection Joint, Reach Behind, Reach Ahead, Reach Right, Reach Left, SectionMesher Mesher, double CellsThrough)
{
    /// <summary>A bound on what a node takes while it is solved and written.</summary>
    public const int BytesPerNode = 450;

    // A thinned grid's stations at fineness 1: more than a straight weld of any length solves and records.
    private const double ThinnedStations = 500;

    public bool IsHalf { get; init; }

    /// <summary>Whether only some of the stations are solved at a time.</summary>
    public bool IsThinned { get; init; }

    public CellCounts? Counts { get; init; }

    /// <summary>The nodes solved at a fineness: 1 gives cells of the wanted size, or the fixed counts.</summary>
    public double Nodes(double fineness)
    {
        var (along, across, through) = Counts is { } counts
            ? (counts.X, counts.Y, counts.Z)
            : (Behind.Cells + Ahead.Cells, Right.Cells + Left.Cells, CellsThrough);
        along = IsThinned ? Math.Min(along, ThinnedStations) : along;
        return (along * fineness + 1) * (across * fineness / (IsHalf ? 2 : 1) + 1) * (through * fineness + 1);
    }

    public WeldGrid Grid(double fineness)
    {
        double[] bends = Joint.Bends;
        var (behind, ahead) = Split(Behind, Ahead, Counts?.X, fineness, even: false);
        var (right, left) = Split(Right, Left, Counts?.Y, fineness, even: IsHalf || fineness < 1);
        double? step = Counts is null ? 1 / fineness : null;
        double[] x = Join(Behind.Grading.Nodes(Behind.Length, behind, step, []), Ahead.Grading.Nodes(Ahead.Length, ahead, step, []));
        double[] y = Join(
            IsHalf ? [0] : Right.Grading.Nodes(Right.Length, right, step, Array.ConvertAll(bends, bend => -bend)),
            Left.Grading.Nodes(Left.Length, left, step, bends));
        int layers = Math.Max(4, (int)Math.Round((Counts?.Z ?? CellsThrough) * fineness));
        return new(x, Mesher.Mesh(y, layers, step / CellsThrough), IsHalf);
    }

    private static (int, int) Split(Reach negative, Reach positive, int? count, double fineness, bool even)
    {
        if (count is null)
        {
            return (Math.Max(2, (int)Math.Round(negative.Cells * fineness)), Math.Max(2, (int)Math.Round(positive.Cells * fineness)));
        }

        int total = Math.Max(4, even ? 2 * (int)Math.Round(count.Value * fineness / 2) : (int)Math.Round(count.Value * fineness));
        int first = Math.Clamp((int)Math.Round(total * (negative.Cells / (negative.Cells + positive.Cells))), 2, total - 2);
        return (first, total - first);
    }

    private static double[] Join(double[] negative, double[] positive)
    {
        var nodes = new double[negative.Length + positive.Length - 1];
        for (int n = 1; n < negative.Length; n++)
        {
            nodes[negative.Length - 1 - n] = -negative[n];
        }

        positive.CopyTo(nodes, negative.Length - 1);
        return nodes;
    }
}
