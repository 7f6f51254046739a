using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;
using static System.Numerics.Vector;

namespace FvWeld.FiniteVolume;

/// <summary>
/// ∇²u on the mapped grid, as conductances (in m) between pairs of nodes: six to the face neighbours, and eight along the diagonals
/// of the y–z and x–z cells for the cross terms of Kim, Zhang and DebRoy's equation (3). They come from ∫|∇u|² taken at each cell's
/// corners, which makes the operator symmetric, conservative and exact for a linear field.
/// </summary>
internal sealed unsafe class Conduction
{
    private readonly GridMetrics metrics;
    private readonly SectionMesh mesh;
    private readonly FayingContact? contact;
    private readonly bool[] stale;

    // By the cell's lower right node, but for onMinusSide; the two sides' shares of `Upward` are kept apart so that strips run in parallel.
    private readonly Lines<float> sideways, rising, falling, onPlusSide, onMinusSide, skew, negativeSkew;

    public Conduction(Arena arena, GridMetrics metrics, FayingContact? contact, bool deforms)
    {
        (this.metrics, this.contact, mesh) = (metrics, contact, metrics.Grid.Section);
        Lines<float> Field() => arena.Lines<float>(mesh.Nodes);
        (sideways, rising, falling, onPlusSide, onMinusSide) = (Field(), Field(), Field(), Field(), Field());
        (Upward, Forward, DiagonalInSection) = (Field(), Field(), Field());
        (skew, negativeSkew) = deforms ? (Field(), Field()) : default;
        Deforms = deforms;
        stale = new bool[mesh.Columns.Length];
        Operator = Links(arena, Upward, Upward, alongWeld: true);
    }

    public bool Deforms { get; }

    /// <summary>Every link of every node.</summary>
    public Stencil Operator { get; }

    /// <summary>To the node above.</summary>
    public Lines<float> Upward { get; }

    /// <summary>To the next station.</summary>
    public Lines<float> Forward { get; }

    /// <summary>The sum of a node's links within its station.</summary>
    public Lines<float> DiagonalInSection { get; }

    /// <summary>
    /// The links with other coefficients in z: a node's own to the node above, and that node's to it, both by the lower node.
    /// </summary>
    public Stencil Links(Arena arena, Lines<float> toAbove, Lines<float> toBelow, bool alongWeld)
    {
        const int MostTerms = 20;
        int stride = arena.Stride;
        Term* terms = arena.Array<Term>(mesh.Nodes * MostTerms);
        var rowStart = new int[mesh.Nodes + 1];
        void Add(int row, float* coefficients, int target, int shift = 0) =>
            terms[row * MostTerms + rowStart[row + 1]++] = new(coefficients, target * stride + shift);
        void Link(int a, int b, float* coefficients, int shift = 0)
        {
            Add(a, coefficients, b, shift);
            Add(b, coefficients - shift, a, -shift);
        }

        foreach (var strip in mesh.Strips)
        {
            int a = strip.Right.Node(strip.LowestLayer), c = strip.Left.Node(strip.LowestLayer);
            bool anySlope = Deforms || (contact?.Cuts(strip) ?? false);
            for (int k = 0; k < strip.Layers; k++, a++, c++)
            {
                Link(a, c, sideways[a]);
                double slope = k + 1 < strip.Layers
                    ? (mesh.Z[c] - mesh.Z[a] + mesh.Z[c + 1] - mesh.Z[a + 1]) / (2 * (strip.Left.Y - strip.Right.Y)) : 0;
                if (k + 1 < strip.Layers && (anySlope || (Math.Abs(slope) > 1e-9 && slope < 0.4)))
                {
                    Link(a, c + 1, rising[a]);
                }

                if (k + 1 < strip.Layers && (anySlope || (Math.Abs(slope) > 1e-9 && slope > -0.4)))
                {
                    Link(a + 1, c, falling[a]);
                }
            }
        }

        foreach (var column in mesh.Columns)
        {
            for (int p = column.FirstNode; p <= column.TopNode; p++)
            {
                if (p < column.TopNode)
                {
                    Add(p, toAbove[p], p + 1);
                    Add(p + 1, toBelow[p], p);
                }

                if (p < column.TopNode && Deforms && mesh.Follow[p + 1] > 0)
                {
                    Link(p + 1, p, skew[p], 1);
                    Link(p, p + 1, negativeSkew[p], 1);
                }

                if (alongWeld)
                {
                    Link(p, p, Forward[p], 1);
                }
            }
        }

        for (int row = 0; row < mesh.Nodes; row++)
        {
            new Span<Term>(terms + row * MostTerms, rowStart[row + 1]).CopyTo(new(terms + rowStart[row], rowStart[row + 1]));
            rowStart[row + 1] += rowStart[row];
        }

        return new(rowStart, terms, stride);
    }

    /// <summary>The sum of a node's x–z diagonal links, over one vector of stations.</summary>
    [MethodImpl(Simd.Inline)]
    public Vector<float> SkewSum(Column column, int node, nint i)
    {
        var sum = node < column.TopNode ? Load(skew[node] + i - 1) - Load(skew[node] + i) : default;
        return node > column.FirstNode ? sum + Load(skew[node - 1] + i) - Load(skew[node - 1] + i - 1) : sum;
    }

    /// <summary>Recomputes the links that the surface or the contact has outdated.</summary>
    public void Update(Workers workers)
    {
        Array.Clear(stale);
        var strips = Array.FindAll(mesh.Strips, strip =>
            metrics.Changed[strip.Right.Index] || metrics.Changed[strip.Left.Index] || (contact?.Cuts(strip) ?? false));
        Array.ForEach(strips, strip => stale[strip.Right.Index] = stale[strip.Left.Index] = true);
        var columns = Array.FindAll(mesh.Columns, column => stale[column.Index]);
        workers.For(strips.Length, n => Assemble(strips[n]));
        workers.For(columns.Length, n => Assemble(columns[n]));
    }

    private void Assemble(Strip strip)
    {
        int a = strip.Right.Node(strip.LowestLayer), c = strip.Left.Node(strip.LowestLayer);
        double width = strip.Left.Y - strip.Right.Y;
        double[] z = mesh.Z, follow = mesh.Follow;
        float* liftRight = metrics.Lift[strip.Right.Index], liftLeft = metrics.Lift[strip.Left.Index], length = metrics.Length;
        bool cut = contact?.Cuts(strip) ?? false;
        sideways.Span(a).Clear();
        for (int k = 0; k < strip.Layers - 1; k++, a++, c++)
        {
            // Heights and slopes are in units of the strip's width.
            float restRight = (float)((z[a + 1] - z[a]) / width), restLeft = (float)((z[c + 1] - z[c]) / width);
            float restLow = (float)((z[c] - z[a]) / width), restHigh = (float)((z[c + 1] - z[a + 1]) / width);
            float fa = (float)(follow[a] / width), fb = (float)(follow[a + 1] / width);
            float fc = (float)(follow[c] / width), fd = (float)(follow[c + 1] / width);
            for (nint i = 0; i < sideways.Stride; i += Vector<float>.Count)
            {
                Vector<float> right = Load(liftRight + i), left = Load(liftLeft + i);
                var cell = CellLinks.Of(
                    new Vector<float>(restRight) + (fb - fa) * right, new Vector<float>(restLeft) + (fd - fc) * left,
                    new Vector<float>(restLow) + fc * left - fa * right, new Vector<float>(restHigh) + fd * left - fb * right);
                if (cut)
                {
                    cell = contact!.Across(cell, strip, a, c, i);
                }

                var extent = Load(length + i);
                (Load(sideways[a] + i) + extent * cell.Low).Store(sideways[a] + i);
                (extent * cell.High).Store(sideways[a + 1] + i);
                (extent * cell.Right).Store(onPlusSide[a] + i);
                (extent * cell.Left).Store(onMinusSide[c] + i);
                (extent * cell.Rising).Store(rising[a] + i);
                (extent * cell.Falling).Store(falling[a] + i);
            }
        }
    }

    // The x–z cells use all four corners, as their slope changes sign. The z-part without slope is already in the y–z cells.
    private void Assemble(Column column)
    {
        int c = column.Index, stride = Upward.Stride;
        float width = (float)column.Width;
        float* lift = metrics.Lift[c], faceLift = metrics.FaceLift[c], slope = metrics.Slope[c], slopeEnergy = metrics.SlopeEnergy[c];
        for (int p = column.FirstNode; p <= column.TopNode; p++)
        {
            float restArea = (float)(width * SectionMesh.HalfSpan(mesh.Z, column, p)),
                liftArea = (float)(width * SectionMesh.HalfSpan(mesh.Follow, column, p));
            for (nint i = 0; i < stride; i += Vector<float>.Count)
            {
                ((new Vector<float>(restArea) + liftArea * Load(faceLift + i)) * Load(metrics.InverseStep + i)).Store(Forward[p] + i);
            }

            if (p < column.TopNode)
            {
                float rest = (float)(mesh.Z[p + 1] - mesh.Z[p]), low = (float)mesh.Follow[p], high = (float)mesh.Follow[p + 1];
                for (nint i = 0; i < stride; i += Vector<float>.Count)
                {
                    var sloped =
                        (low * low + high * high) * Load(slopeEnergy + i) / (new Vector<float>(rest) + (high - low) * Load(lift + i))
                        + (high - low) * (Load(slope + i) - Load(slope + i - 1));
                    (Load(onPlusSide[p] + i) + Load(onMinusSide[p] + i) + width / 4 * sloped).Store(Upward[p] + i);
                    if (Deforms)
                    {
                        (width / 4 * (low + high) * Load(slope + i)).Store(skew[p] + i);
                        (-Load(skew[p] + i)).Store(negativeSkew[p] + i);
                    }
                }
            }

            float* diagonal = DiagonalInSection[p];
            DiagonalInSection.Span(p).Clear();
            foreach (var term in Operator.Row(p))
            {
                for (nint i = 0; (term.Source & 7) == 0 && i < stride; i += Vector<float>.Count)
                {
                    (Load(diagonal + i) + Load(term.Coefficients + i)).Store(diagonal + i);
                }
            }
        }
    }
}
