using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>A face that cuts through cells and weakens their links.</summary>
internal interface ICellCut
{
    bool Cuts(Strip strip);

    /// <summary>Of the y–z cell above the nodes a, on the right, and c.</summary>
    void Weaken(ref CellLinks cell, Strip strip, int a, int c, Pack<float> i);
}

/// <summary>
/// The links between each node and the next one, above it or on its left, both stored by the first of the two: its gain from the next, and
/// the next one's gain from it.
/// </summary>
internal readonly record struct LinkPair(Lines<float> FromNext, Lines<float> ToNext)
{
    public void Set(Column column, Lines<float> both)
    {
        both.Of(column).CopyTo(FromNext.Of(column));
        both.Of(column).CopyTo(ToNext.Of(column));
    }

    public void AddTo(StencilBuilder stencil, int node, int next)
    {
        stencil.Add(node, next, FromNext[node]);
        stencil.Add(next, node, ToNext[node]);
    }
}

/// <summary>
/// ∇²u on the mapped grid, as conductances (in m) between pairs of nodes: six to the face neighbours, and eight along the diagonals
/// of the y–z and x–z cells for the cross terms of Kim, Zhang and DebRoy's equation (3). They come from ∫|∇u|² taken at each cell's
/// corners, which makes the operator symmetric, conservative and exact for a linear field.
/// </summary>
internal sealed class Conductances
{
    // Fourteen, and the run-on flange's at a tee's heel.
    private const int MostLinks = 20;

    // A cell that slopes less than this is level.
    private const double Level = 1e-9;
    private readonly GridLines state;
    private readonly SectionMesh mesh;
    private readonly ICellCut? contact;
    private readonly int[] revisions;
    private int regrids;

    // By the y–z cell's lower right node.
    private readonly Lines<float> rising, falling;

    // The shares of Upward from the cells on a column's two sides, kept apart so that strips can be assembled at the same time.
    private readonly Lines<float> onPlusSide, onMinusSide;

    // Along the two diagonals of an x–z cell.
    private readonly Lines<float> skew, negativeSkew;

    public Conductances(GridLines state, ICellCut? contact, bool deforms)
    {
        (this.state, this.contact, mesh, Deforms) = (state, contact, state.Mesh, deforms);
        Lines<float> Field() => state.NewField<float>();
        (Sideways, rising, falling) = (Field(), Field(), Field());
        (onPlusSide, onMinusSide) = (Field(), Field());
        (skew, negativeSkew) = deforms ? (Field(), Field()) : default;
        (Upward, Forward, SumInSection) = (Field(), Field(), Field());
        revisions = new int[mesh.Columns.Length];
        Laplacian = Links(new(Upward, Upward), new(Sideways, Sideways), alongWeld: true);
    }

    /// <summary>Whether the surface may move.</summary>
    public bool Deforms { get; }

    /// <summary>All the links. A row's differences are ∇²u times its volume.</summary>
    public Stencil Laplacian { get; }

    /// <summary>To the node on the left.</summary>
    public Lines<float> Sideways { get; }

    /// <summary>To the node above.</summary>
    public Lines<float> Upward { get; }

    /// <summary>To the next station.</summary>
    public Lines<float> Forward { get; }

    /// <summary>The sum of a node's links within its station.</summary>
    public Lines<float> SumInSection { get; }

    /// <summary>Changes whenever a column's links do.</summary>
    public int Revision(Column column) => revisions[column.Index];

    /// <summary>Recomputes the links that the surface or the contact has outdated.</summary>
    public void Regrid()
    {
        regrids++;
        var metrics = state.Metrics;
        var strips = Array.FindAll(mesh.Strips, strip => metrics.HasChanged(strip.Right) || metrics.HasChanged(strip.Left) || IsCut(strip));
        foreach (var strip in strips)
        {
            revisions[strip.Right.Index] = revisions[strip.Left.Index] = regrids;
        }

        var columns = Array.FindAll(mesh.Columns, column => Revision(column) == regrids);
        state.Workers.For(strips.Length, n => Assemble(strips[n]));
        state.Workers.For(columns.Length, n => Assemble(columns[n]));
    }

    /// <summary>The same pattern, with other coefficients for the links upward and sideways.</summary>
    public Stencil Links(LinkPair upward, LinkPair sideways, bool alongWeld)
    {
        var stencil = new StencilBuilder(state.Arena, mesh.Nodes, MostLinks);
        Array.ForEach(mesh.Strips, strip => LinkAcross(strip, sideways, stencil));
        foreach (var column in mesh.Columns)
        {
            for (int node = column.FirstNode; node < column.TopNode; node++)
            {
                upward.AddTo(stencil, node, node + 1);
                if (Deforms && mesh.Follow[node + 1] > 0)
                {
                    stencil.Link(node + 1, node, skew[node], shift: 1);
                    stencil.Link(node, node + 1, negativeSkew[node], shift: 1);
                }
            }
        }

        for (int node = 0; alongWeld && node < mesh.Nodes; node++)
        {
            stencil.Link(node, node, Forward[node], shift: 1);
        }

        return stencil.Build();
    }

    private bool IsCut(Strip strip) => contact?.Cuts(strip) ?? false;

    // A cell that keeps its shape needs no diagonal if it is level, and only the short one if it is steep.
    private void LinkAcross(Strip strip, LinkPair sideways, StencilBuilder stencil)
    {
        int right = strip.Right.Node(strip.LowestLayer), left = strip.Left.Node(strip.LowestLayer);
        bool anySlope = Deforms || IsCut(strip);
        sideways.AddTo(stencil, right, left);
        for (int layer = 1; layer < strip.Layers; layer++, right++, left++)
        {
            double slope = (mesh.Z[left] - mesh.Z[right] + mesh.Z[left + 1] - mesh.Z[right + 1]) / (2 * (strip.Left.Y - strip.Right.Y));
            bool slopes = Math.Abs(slope) > Level;
            if (anySlope || (slopes && slope < CellLinks.Steep))
            {
                stencil.Link(right, left + 1, rising[right]);
            }

            if (anySlope || (slopes && slope > -CellLinks.Steep))
            {
                stencil.Link(right + 1, left, falling[right]);
            }

            sideways.AddTo(stencil, right + 1, left + 1);
        }
    }

    private void Assemble(Strip strip)
    {
        int right = strip.Right.Node(strip.LowestLayer), left = strip.Left.Node(strip.LowestLayer);
        Sideways[right].Clear();
        for (int layer = 1; layer < strip.Layers; layer++)
        {
            AssembleCell(strip, right++, left++);
        }
    }

    // The y–z cell above two nodes. Its heights and slopes are in units of the strip's width.
    private void AssembleCell(Strip strip, int right, int left)
    {
        double width = strip.Left.Y - strip.Right.Y;
        double[] z = mesh.Z, follow = mesh.Follow;
        Wide<float> rightHeight = (z[right + 1] - z[right]) / width, leftHeight = (z[left + 1] - z[left]) / width;
        Wide<float> lowSlope = (z[left] - z[right]) / width, highSlope = (z[left + 1] - z[right + 1]) / width;
        Wide<float> lowRightFollows = follow[right] / width, highRightFollows = follow[right + 1] / width;
        Wide<float> lowLeftFollows = follow[left] / width, highLeftFollows = follow[left + 1] / width;
        Line<float> rightLift = state.Metrics.Lift[strip.Right.Index], leftLift = state.Metrics.Lift[strip.Left.Index];
        Line<float> length = state.Metrics.Length, low = Sideways[right], high = Sideways[right + 1];
        Line<float> rightSide = onPlusSide[right], leftSide = onMinusSide[left], rises = rising[right], falls = falling[right];
        bool cut = IsCut(strip);
        foreach (var i in length.Packs)
        {
            var cell = CellLinks.Of(
                right: rightHeight + (highRightFollows - lowRightFollows) * rightLift[i],
                left: leftHeight + (highLeftFollows - lowLeftFollows) * leftLift[i],
                low: lowSlope + lowLeftFollows * leftLift[i] - lowRightFollows * rightLift[i],
                high: highSlope + highLeftFollows * leftLift[i] - highRightFollows * rightLift[i]);
            if (cut)
            {
                contact!.Weaken(ref cell, strip, right, left, i);
            }

            low[i] += length[i] * cell.Low;
            high[i] = length[i] * cell.High;
            rightSide[i] = length[i] * cell.Right;
            leftSide[i] = length[i] * cell.Left;
            rises[i] = length[i] * cell.Rising;
            falls[i] = length[i] * cell.Falling;
        }
    }

    private void Assemble(Column column)
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            AssembleForward(column, node);
            if (node < column.TopNode)
            {
                AssembleUpward(column, node);
            }
        }

        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Laplacian.Prune(node);
            SumInSection[node].Clear();
            Laplacian.AddCoefficients(node, shifted: false, SumInSection[node]);
        }
    }

    private void AssembleForward(Column column, int node)
    {
        Wide<float> areaAtRest = mesh.AreaAtRest(column, node), areaPerLift = mesh.AreaPerLift(column, node);
        Line<float> forward = Forward[node], faceLift = state.Metrics.FaceLift[column.Index], inverseStep = state.Metrics.InverseStep;
        foreach (var i in forward.Packs)
        {
            forward[i] = (areaAtRest + areaPerLift * faceLift[i]) * inverseStep[i];
        }
    }

    // The x–z cells use all four corners, as their slope changes sign. The z-part without slope is already in the y–z cells.
    private void AssembleUpward(Column column, int node)
    {
        var metrics = state.Metrics;
        Line<float> lift = metrics.Lift[column.Index], slope = metrics.Slope[column.Index], slopeEnergy = metrics.SlopeEnergy[column.Index];
        Line<float> upward = Upward[node], plusSide = onPlusSide[node], minusSide = onMinusSide[node];
        Wide<float> low = mesh.Follow[node], high = mesh.Follow[node + 1];
        Wide<float> heightAtRest = mesh.Z[node + 1] - mesh.Z[node], quarterWidth = column.Width / 4;
        foreach (var i in upward.Packs)
        {
            var height = heightAtRest + (high - low) * lift[i];
            var fromSlope = (low * low + high * high) * slopeEnergy[i] / height + (high - low) * (slope[i] - slope[i - 1]);
            upward[i] = plusSide[i] + minusSide[i] + quarterWidth * fromSlope;
        }

        if (Deforms)
        {
            Line<float> diagonal = skew[node], otherDiagonal = negativeSkew[node];
            foreach (var i in diagonal.Packs)
            {
                diagonal[i] = quarterWidth * (low + high) * slope[i];
                otherDiagonal[i] = -diagonal[i];
            }
        }
    }
}
