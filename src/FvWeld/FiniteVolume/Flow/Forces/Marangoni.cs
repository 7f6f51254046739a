using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// The shear f ∇ₛγ on the top and on a melted underside. It is taken as the gradient of ∫f dγ, not as a slope times ∇T, since f jumps
/// within a cell.
/// </summary>
internal sealed class Marangoni(FlowState state, Melt melt, Material metal, Liquid liquid) : FlowForce
{
    // ∫f dγ on the face in hand, N/m.
    private readonly Lines<float> pull = state.Arena.Lines<float>(state.Mesh.Columns.Length);

    /// <summary>
    /// γ up to a constant, N/m. That of iron with sulphur is from Sahoo, DebRoy and McNallan, Metall. Trans. B 19, 483 (1988).
    /// </summary>
    public static double Tension(Liquid liquid, double temperature)
    {
        if (liquid.TensionSlope is { } slope)
        {
            return slope * temperature;
        }

        const double PureSlope = -4.3e-4, SurfaceExcess = 1.3e-5, EntropyFactor = 0.00318, HeatOfAdsorption = 1.66e5, GasConstant = 8.314;
        double thermal = GasConstant * temperature, percent = 100 * liquid.Sulphur;
        return PureSlope * temperature - SurfaceExcess * thermal * Math.Log(1 + EntropyFactor * percent * Math.Exp(HeatOfAdsorption / thermal));
    }

    public override void Add()
    {
        foreach (var face in (FreeFace[])[state.Top, state.Underside])
        {
            state.ForColumns((_, column) => SetPull(column, face.NodeOf(column)));
            state.ForColumns((_, column) => AddShear(column, face.Stress[column.Index]));
        }
    }

    // By parts, ∫f dγ = f (γ − the mean of γ over the range that has melted). Simpson's rule gives that mean.
    private void SetPull(Column column, int node)
    {
        Line<float> fraction = melt.Fraction[node], superheat = melt.Superheat[node], line = pull[column.Index];
        double atSolidus = Tension(liquid, metal.Solidus), range = metal.Liquidus - metal.Solidus;
        double Mean(double f) =>
            (atSolidus + 4 * Tension(liquid, metal.Solidus + f * range / 2) + Tension(liquid, metal.Solidus + f * range)) / 6;
        double wholeMean = Mean(1);
        for (int i = 0; i < state.Grid.X.Length; i++)
        {
            double f = fraction[i];
            line[i] = f > 0 ? (float)(f * (Tension(liquid, metal.Liquidus + superheat[i]) - (superheat[i] > 0 ? wholeMean : Mean(f)))) : 0;
        }
    }

    // Any vector with the right parts along x and y will do, since only its part along the face counts.
    private void AddShear(Column column, Line3 stress)
    {
        int c = column.Index;
        Line<float> own = pull[c], left = pull[Math.Min(c + 1, pull.Count - 1)], right = pull[Math.Max(c - 1, 0)];
        Line<float> length = state.Metrics.Length;
        Wide<float> perSpan = state.IsMirror(column) ? 0 : 0.5 / column.Width;
        foreach (var i in own.Packs)
        {
            stress.X[i] += Where(length[i] > 0, 0.5 * (own[i + 1] - own[i - 1]) / Max(length[i], Tiny), 0);
            stress.Y[i] += perSpan * (left[i] - right[i]);
        }
    }
}
