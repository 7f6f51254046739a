using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>
/// The control volumes of a grid without a fork, and their faces. Those along and across the weld are upright, and only the upper ones
/// slope. A volume's area vectors add up to zero, so a uniform flow leaves nothing in it.
/// </summary>
internal sealed class Faces
{
    private readonly GridLines lines;
    private readonly Run[][] runs;

    // Each node's height, and that of its volume's upper face.
    private readonly Lines<float> height, ceiling;

    public Faces(GridLines lines)
    {
        this.lines = lines;
        var (mesh, arena) = (lines.Mesh, lines.Arena);
        (height, ceiling, Volume) = (NewField(), NewField(), NewField());
        (Top, Underside) = (new(arena, mesh.Columns.Length), new(arena, mesh.Columns.Length));
        var zero = arena.Lines<float>(Tallest).Everywhere();
        Along = Family(0, (_, node) => node, shift: 1, new(NewField(), zero, zero), new(NewField(), zero, NewField()));
        Across = Family(1, LeftOf, shift: 0, new(zero, NewField(), zero), new(zero, NewField(), NewField()));
        Upward = Family(2, (column, node) => node < column.TopNode ? node + 1 : None, shift: 0, NewVectors(), new(zero, zero, NewField()));
        Families = [Along, Across, Upward];
        runs = Array.ConvertAll(mesh.Columns, Split);
    }

    public FaceFamily Along { get; }

    /// <summary>Towards the left.</summary>
    public FaceFamily Across { get; }

    public FaceFamily Upward { get; }

    public FaceFamily[] Families { get; }

    /// <summary>The node that stands for no neighbour.</summary>
    public int None => lines.Mesh.Nodes;

    /// <summary>The most nodes in a column.</summary>
    public int Tallest => lines.Mesh.Patches[0].Layers;

    /// <summary>m³.</summary>
    public Lines<float> Volume { get; }

    /// <summary>The area vector out of each column's top node, m².</summary>
    public Lines3 Top { get; }

    /// <summary>And that out of its first node.</summary>
    public Lines3 Underside { get; }

    /// <summary>A line for each node, with zeros before the first and from <see cref="None"/> on.</summary>
    public Lines<float> NewField() => lines.Arena.Lines<float>(1 + None + Tallest).Part(1, None + Tallest).NumberedFrom(0);

    public Lines3 NewVectors() => new(NewField(), NewField(), NewField());

    /// <summary>A field on the faces of each family.</summary>
    public Lines<float>[] NewFaceFields() => [NewField(), NewField(), NewField()];

    /// <summary>A column's nodes, in runs whose neighbours are runs too. Only a tee's heel has two.</summary>
    public Run[] RunsOf(Column column) => runs[column.Index];

    /// <summary>Follows the grid's metrics, and its conductances, which follow them first.</summary>
    public void Regrid(Conductances conductances)
    {
        lines.ForColumns((_, column) => SetHeights(column));
        Lines<float>[] exact = [conductances.Forward, conductances.Sideways, conductances.Upward];
        lines.ForNodes((column, node) => SetFaces(column, node, exact));
        lines.ForColumns((_, column) =>
        {
            SetSlopingArea(column, column.TopNode, height, Top[column.Index], upwards: 1);
            SetSlopingArea(column, column.FirstNode, height, Underside[column.Index], upwards: -1);
        });
    }

    [MethodImpl(Jit.Inline)]
    private static Wide<float> LinkOf(Wide3 area, Wide3 step) => area.Dot(area) / Max(area.Dot(step), Tiny);

    private Run[] Split(Column column)
    {
        int beside = lines.Mesh.Columns[Math.Max(column.Index - 1, 0)].Count, below = column.Count - beside;
        return below > 0 ? [new(column.FirstNode, below), new(column.FirstNode + below, beside)] : [column.Nodes];
    }

    private int LeftOf(Column column, int node) =>
        column.Index + 1 < lines.Mesh.Columns.Length ? lines.Mesh.Columns[column.Index + 1].TopNode - (column.TopNode - node) : None;

    private FaceFamily Family(int index, Func<Column, int, int> nextOf, int shift, Lines3 area, Lines3 step)
    {
        int[] next = new int[None + 1], previous = new int[None + 1];
        Array.Fill(previous, None);
        foreach (var column in lines.Mesh.Columns)
        {
            for (int node = column.FirstNode; node <= column.TopNode; node++)
            {
                previous[next[node] = nextOf(column, node)] = node;
            }
        }

        next[None] = previous[None] = None;
        var isInner = NewField();
        for (int node = 0; node < None; node++)
        {
            for (int i = shift; next[node] != None && previous[node] != None && i < lines.Grid.X.Length - shift; i++)
            {
                isInner[node][i] = 1;
            }
        }

        return new(index, next, previous, shift, lines.Arena.Stride) { Area = area, Step = step, Link = NewField(), IsInner = isInner };
    }

    private void SetHeights(Column column)
    {
        var mesh = lines.Mesh;
        var lift = lines.Metrics.Lift[column.Index];
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            int above = Math.Min(node + 1, column.TopNode);
            Line<float> own = height[node], upper = ceiling[node], volume = Volume[node];
            var volumes = new Volumes<float>(lines.Metrics, column, node);
            foreach (var i in own.Packs)
            {
                own[i] = mesh.Z[node] + mesh.Follow[node] * lift[i];
                upper[i] = (mesh.Z[node] + mesh.Z[above]) / 2 + (mesh.Follow[node] + mesh.Follow[above]) / 2 * lift[i];
                volume[i] = volumes[i];
            }
        }
    }

    private void SetFaces(Column column, int node, Lines<float>[] exact)
    {
        SetAlong(column, node);
        if (Across.Next[node] != None)
        {
            SetAcross(column, node);
        }

        if (node < column.TopNode)
        {
            SetSlopingArea(column, node, ceiling, Upward.Area[node], upwards: 1);
            Line<float> rise = Upward.Step.Z[node], own = height[node], above = height[node + 1];
            foreach (var i in rise.Packs)
            {
                rise[i] = above[i] - own[i];
            }
        }

        // At a kink in the surface, the slopes on either side count, not their mean. The true conductance has them.
        foreach (var family in Families)
        {
            Line3 area = family.Area[node], step = family.Step[node];
            Line<float> link = family.Link[node], conductance = exact[family.Index][node];
            foreach (var i in link.Packs)
            {
                link[i] = Max(LinkOf(area[i], step[i]), conductance[i]);
            }
        }
    }

    private void SetAlong(Column column, int node)
    {
        Wide<float> atRest = lines.Mesh.AreaAtRest(column, node), perLift = lines.Mesh.AreaPerLift(column, node);
        Line<float> area = Along.Area.X[node], rise = Along.Step.Z[node], own = height[node];
        Line<float> faceLift = lines.Metrics.FaceLift[column.Index], hasNext = lines.Metrics.HasNext;
        Line<float> step = Along.Step.X[node], inverseStep = lines.Metrics.InverseStep;
        foreach (var i in area.Packs)
        {
            step[i] = hasNext[i] / Max(inverseStep[i], Tiny);
            area[i] = hasNext[i] * (atRest + perLift * faceLift[i]);
            rise[i] = hasNext[i] * (own[i + 1] - own[i]);
        }
    }

    private void SetAcross(Column column, int node)
    {
        int left = Across.Next[node];
        bool lowest = node == column.FirstNode;
        Line<float> floor = lowest ? height[node] : ceiling[node - 1], leftFloor = lowest ? height[left] : ceiling[left - 1];
        Line<float> upper = ceiling[node], leftUpper = ceiling[left], own = height[node], leftOwn = height[left];
        Line<float> area = Across.Area.Y[node], length = lines.Metrics.Length;
        var step = Across.Step[node];
        Wide<float> width = lines.Mesh.Columns[column.Index + 1].Y - column.Y;
        foreach (var i in area.Packs)
        {
            area[i] = 0.5 * length[i] * (upper[i] - floor[i] + (leftUpper[i] - leftFloor[i]));
            step.Y[i] = width;
            step.Z[i] = leftOwn[i] - own[i];
        }
    }

    // Of the surface that has the heights z, over a node's share of the plan.
    private void SetSlopingArea(Column column, int node, Lines<float> z, Line3 area, int upwards)
    {
        Line<float> own = z[node], length = lines.Metrics.Length, hasNext = lines.Metrics.HasNext;
        Line<float> left = Across.Next[node] == None ? own : z[Across.Next[node]];
        Line<float> right = Across.Previous[node] == None ? own : z[Across.Previous[node]];
        Wide<float> width = upwards * column.Width, half = -0.5 * upwards;
        foreach (var i in own.Packs)
        {
            var rise = hasNext[i] * (own[i + 1] - own[i]) + hasNext[i - 1] * (own[i] - own[i - 1]);
            area[i] = new(-0.5 * width * rise, half * length[i] * (left[i] - right[i]), width * length[i]);
        }
    }
}
