using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>
/// What mass fluxes carry into each control volume, less what the same mass would hold at the volume's own value: Σ F (φ_face − φ). That is
/// conservative once the fluxes balance, and makes no heat or momentum out of nothing until then. A face takes the mean of its two nodes
/// less a share of the upwind curvature, if the upwind node has one.
/// </summary>
internal sealed class Carriage
{
    /// <summary>Van Leer's κ = 1/3.</summary>
    public const double CurvatureShare = 1.0 / 6;

    // In each direction a node reads two nodes before it and two after it.
    private const int PerFamily = 4;
    private readonly Faces faces;
    private readonly Lines<float>[] weights;

    public Carriage(GridLines lines, Faces faces)
    {
        this.faces = faces;
        int nodes = lines.Mesh.Nodes, terms = PerFamily * faces.Families.Length;
        weights = [.. faces.NewFaceFields(), .. faces.NewFaceFields(), .. faces.NewFaceFields(), .. faces.NewFaceFields()];
        var stencil = new StencilBuilder(lines.Arena, nodes, terms);
        for (int node = 0; node < nodes; node++)
        {
            foreach (var family in faces.Families)
            {
                int before = family.Previous[node], after = family.Next[node];
                ReadOnlySpan<int> others = [family.Previous[before], before, after, family.Next[after]], steps = [-2, -1, 1, 2];
                for (int n = 0; n < PerFamily; n++)
                {
                    if (others[n] != faces.None)
                    {
                        stencil.Add(node, others[n], Weight(node, family, n), steps[n] * family.Shift);
                    }
                }
            }
        }

        Stencil = stencil.Build();
    }

    /// <summary>A row's differences are what its volume gains.</summary>
    public Stencil Stencil { get; }

    /// <summary>
    /// Follows the fluxes about a column, and a mass flux of <paramref name="drift"/> along x through every square metre.
    /// </summary>
    public void Set(Column column, Lines<float>[] fluxes, double drift)
    {
        foreach (var nodes in faces.RunsOf(column))
        {
            foreach (var family in faces.Families)
            {
                Set(nodes, family, fluxes[family.Index], drift);
            }
        }

        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Stencil.Prune(node);
        }
    }

    private Line<float> Weight(Run nodes, FaceFamily family, int n) => weights[family.Index * PerFamily + n][nodes];

    private void Set(Run nodes, FaceFamily family, Lines<float> flux, double drift)
    {
        Line<float> fluxAfter = flux[nodes], fluxBefore = family.Before(flux, nodes);
        Line<float> areaAfter = family.Area.X[nodes], areaBefore = family.Before(family.Area.X, nodes);
        Line<float> curves = family.IsInner[nodes], curvesAfter = family.After(family.IsInner, nodes);
        Line<float> curvesBefore = family.Before(family.IsInner, nodes);
        Line<float> farBefore = Weight(nodes, family, 0), before = Weight(nodes, family, 1);
        Line<float> after = Weight(nodes, family, 2), farAfter = Weight(nodes, family, 3);
        Wide<float> along = drift, share = CurvatureShare;
        foreach (var i in before.Packs)
        {
            Wide<float> leaving = fluxAfter[i] + along * areaAfter[i], entering = fluxBefore[i] + along * areaBefore[i];
            var byOwn = share * curves[i] * (Max(leaving, 0) - Min(entering, 0));
            var byBefore = share * curvesBefore[i] * Max(entering, 0);
            var byAfter = share * curvesAfter[i] * Min(leaving, 0);
            farBefore[i] = -byBefore;
            before[i] = 0.5 * entering + byOwn + 2 * byBefore;
            after[i] = byOwn - 0.5 * leaving - 2 * byAfter;
            farAfter[i] = byAfter;
        }
    }
}
