using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;
using static System.Numerics.Vector;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The energy equation's derivative in a form that multigrid can invert: the same conduction, and advection between neighbours only,
/// as central as diagonal dominance allows.
/// </summary>
internal sealed unsafe class EnergyPreconditioner
{
    private const float MostDownwind = 0.3f;

    // The coarse levels keep their links until the surface or the fused face has moved this far, m.
    private const double TolerableDrift = 1e-4;
    private readonly EnergyEquation equation;
    private readonly Conduction conduction;
    private readonly LineMatrix matrix;
    private readonly Multigrid multigrid;
    private readonly Lines<float> toAbove, toBelow;
    private readonly float* interior;
    private double driftWhenCoarsened = double.NaN;

    /// <summary>For an equation that has been fitted to its grid.</summary>
    public EnergyPreconditioner(EnergyEquation equation)
    {
        (this.equation, conduction) = (equation, equation.Conduction);
        var arena = equation.Arena;
        int nodes = equation.Grid.Section.Nodes;
        (toAbove, toBelow) =
            conduction.Deforms ? (arena.Lines<float>(nodes), arena.Lines<float>(nodes)) : (conduction.Upward, conduction.Upward);
        matrix = new(arena, equation.Workers, nodes, conduction.Links(arena, toAbove, toBelow, alongWeld: false));
        interior = arena.Line(i => i < arena.Length - 1 ? 1 : 0);
        multigrid = new(arena, equation.Workers, matrix, InletSection(nodes, arena));
    }

    public LineMatrix Matrix => matrix;

    public void Apply(Lines<float> residual, Lines<float> change) => multigrid.Cycle(residual, change);

    /// <summary>Follows the equation's present state.</summary>
    public void Update()
    {
        equation.ForColumns((_, column) => Fill(column));
        bool outdated = !(equation.Drift - driftWhenCoarsened < TolerableDrift);
        multigrid.Update(acrossChanged: outdated);
        driftWhenCoarsened = outdated ? equation.Drift : driftWhenCoarsened;
    }

    // The most of a face's mass flux that may carry the downwind node's enthalpy, times that node's dH/du.
    [MethodImpl(Simd.Inline)]
    private static Vector<float> Downwind(Vector<float> flux, Vector<float> slope, Vector<float> conductance) =>
        Simd.Lesser(MostDownwind * flux, Simd.Greater(conductance, Vector<float>.Zero) / Simd.Greater(slope, new(1e-20f)));

    // The section before welding tells the multigrid which links are strong.
    private SparseMatrix InletSection(int nodes, Arena arena)
    {
        var links = new SparseMatrix.Builder();
        for (int row = 0; row < nodes; row++)
        {
            foreach (var term in conduction.Operator.Row(row))
            {
                if (term.Source % arena.Stride == 0)
                {
                    links.Add(term.Source / arena.Stride, term.Coefficients[arena.Length - 1]);
                }
            }

            links.EndRow();
        }

        return links.Build();
    }

    private void Fill(Column column)
    {
        bool lifted = equation.Metrics.IsLifted(column);
        conduction.DiagonalInSection.Span(column.FirstNode, column.Count)
            .CopyTo(matrix.DiagonalAcross.Span(column.FirstNode, column.Count));
        if (lifted)
        {
            FillVertical(column);
        }
        else if (conduction.Deforms)
        {
            conduction.Upward.Span(column.FirstNode, column.Count).CopyTo(toAbove.Span(column.FirstNode, column.Count));
            conduction.Upward.Span(column.FirstNode, column.Count).CopyTo(toBelow.Span(column.FirstNode, column.Count));
        }

        for (int p = column.FirstNode; p <= column.TopNode; p++)
        {
            FillAlong(column, p, lifted);
        }

        matrix.Factor(column.FirstNode, column.TopNode + 1);
    }

    private void FillAlong(Column column, int p, bool lifted)
    {
        var fluxes = equation.Advection?.Fluxes;
        float* forward = conduction.Forward[p], slope = equation.EnthalpySlope[p], length = equation.Metrics.Length;
        float* flux = fluxes is null ? null : fluxes.Rearward[p], lossSlope = equation.Losses.Slope(column, p > column.FirstNode);
        float* behind = matrix.Behind[p], ahead = matrix.Ahead[p], along = matrix.DiagonalAlong[p], diagonal = matrix.Diagonal[p];
        float stored = (float)(equation.StorageRate * equation.MassPerLength(column, p));
        float exposed = p == column.FirstNode || p == column.TopNode ? 1 : 0;
        for (nint i = 0; i < matrix.Behind.Stride; i += Vector<float>.Count)
        {
            Vector<float> own = Load(slope + i), toAhead = Load(forward + i), toBehind = Load(forward + i - 1) * Load(interior + i - 1);
            var sum = toAhead + toBehind + stored * Load(length + i) * own + exposed * Load(lossSlope + i);
            if (flux is not null)
            {
                Vector<float> entering = Load(flux + i) * Load(interior + i), leaving = Load(flux + i - 1) * Load(interior + i - 1);
                Vector<float> ownShare = Downwind(entering, own, toAhead), behindShare = Downwind(leaving, Load(slope + i - 1), toBehind);
                sum += (leaving - behindShare - ownShare) * own;
                toAhead += (entering - ownShare) * Load(slope + i + 1);
                toBehind -= behindShare * Load(slope + i - 1);
                if (lifted && p == column.TopNode)
                {
                    sum += Load(fluxes!.Upward[p] + i) * own;
                }
            }

            toBehind.Store(behind + i);
            toAhead.Store(ahead + i);
            sum.Store(along + i);
            (sum + Load(matrix.DiagonalAcross[p] + i) + (lifted ? conduction.SkewSum(column, p, i) : default)).Store(diagonal + i);
        }

        if (flux is not null)
        {
            along[0] += flux[0] * slope[0];
            diagonal[0] += flux[0] * slope[0];
        }
    }

    private void FillVertical(Column column)
    {
        for (int p = column.FirstNode; p < column.TopNode; p++)
        {
            float* flux = equation.Advection!.Fluxes.Upward[p], upward = conduction.Upward[p];
            float* lowSlope = equation.EnthalpySlope[p], highSlope = equation.EnthalpySlope[p + 1];
            float* lowDiagonal = matrix.DiagonalAcross[p], highDiagonal = matrix.DiagonalAcross[p + 1];
            float central = p + 1 < column.TopNode ? 1 : 0;
            for (nint i = 0; i < toAbove.Stride; i += Vector<float>.Count)
            {
                // The face carries fromLow δu[p] − fromHigh δu[p + 1] upwards.
                Vector<float> link = Load(upward + i), low = Load(lowSlope + i), high = Load(highSlope + i);
                Vector<float> rising = Simd.Greater(Load(flux + i), Vector<float>.Zero), falling = rising - Load(flux + i);
                Vector<float> highShare = Downwind(rising, high, link), lowShare = central * Downwind(falling, low, link);
                Vector<float> fromLow = (rising - highShare - lowShare) * low, fromHigh = (falling - lowShare - highShare) * high;
                (link + fromHigh).Store(toAbove[p] + i);
                (link + fromLow).Store(toBelow[p] + i);
                (Load(lowDiagonal + i) + fromLow).Store(lowDiagonal + i);
                (Load(highDiagonal + i) + fromHigh).Store(highDiagonal + i);
            }
        }
    }
}
