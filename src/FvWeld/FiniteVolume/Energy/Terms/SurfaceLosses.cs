using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// Heat lost over the true area of each column's two ends: by the loss law from the welded surface, by convection elsewhere.
/// In a quasi-steady weld the metal ahead of the arc is kept at its preheat: it loses only what the arc's warming adds.
/// </summary>
internal sealed class SurfaceLosses(EnergyState state, WeldCase weld) : EnergyTerm
{
    private const int Bottom = 0, Top = 1;
    private readonly Losses losses = weld.Losses;
    private readonly double ambient = weld.Process.AmbientTemperature;
    private readonly bool insulated = weld.Losses.IsInsulated;
    private readonly double[] lossByColumn = new double[state.Mesh.Columns.Length];

    // The share of each station's length that is kept warm.
    private readonly Line<float> keptWarm = state.Arena.Line(
        i => weld.Path is null ? Math.Clamp(state.Grid.RearFace(i + 1) / state.Grid.Length(i), 0, 1) : 0);

    // A line for each end of each column: its area, and d(loss)/du at the last evaluation.
    private readonly Lines<float> areas = state.Arena.Lines<float>(2 * state.Mesh.Columns.Length);
    private readonly Lines<float> slopes = state.Arena.Lines<float>(2 * state.Mesh.Columns.Length);

    public override bool IsLinear => insulated;

    public override double Loss => lossByColumn.Total();

    public override void Regrid()
    {
        areas.Clear();
        foreach (var strip in insulated ? [] : state.Mesh.Strips)
        {
            AddArea(strip, strip.LowestLayer + strip.Layers - 1, Top);
            if (state.Mesh.HasUnderside)
            {
                AddArea(strip, strip.LowestLayer, Bottom);
            }
        }
    }

    public override void AddHeat(Column column, Lines<double> gain)
    {
        if (!insulated)
        {
            lossByColumn[column.Index] = Lose(column, Bottom, gain) + Lose(column, Top, gain);
        }
    }

    public override void AddChange(Column column, Change change, Lines<float> gain)
    {
        for (int end = Bottom; end <= Top; end++)
        {
            Line<float> heat = gain[Node(column, end)], du = change.Potential[Node(column, end)], slope = slopes[Face(column, end)];
            foreach (var i in heat.Packs)
            {
                heat[i] -= slope[i] * du[i];
            }
        }
    }

    public override void AddSlopes(Column column, RoughJacobian jacobian)
    {
        for (int end = Bottom; end <= Top; end++)
        {
            Line<float> own = jacobian.Own[Node(column, end)], slope = slopes[Face(column, end)];
            foreach (var i in own.Packs)
            {
                own[i] += slope[i];
            }
        }
    }

    private static int Node(Column column, int end) => end == Top ? column.TopNode : column.FirstNode;

    private static int Face(Column column, int end) => 2 * column.Index + end;

    // Returns the loss, W.
    private double Lose(Column column, int end, Lines<double> gain)
    {
        Line<double> u = state.Potential[Node(column, end)], heat = gain[Node(column, end)];
        Line<float> area = areas[Face(column, end)], slope = slopes[Face(column, end)];
        bool welded = end == Top && column.IsTop;
        double atPreheat = Flux(welded, weld.Process.InitialTemperature).Flux, total = 0;
        for (int i = 0; i < state.Grid.X.Length; i++)
        {
            double temperature = state.Metal.Temperature(u[i], out double kelvinsPerPotential);
            var (flux, perKelvin) = Flux(welded, temperature);
            double loss = area[i] * (flux - keptWarm[i] * atPreheat);
            heat[i] -= loss;
            total += loss;
            slope[i] = (float)(area[i] * perKelvin * kelvinsPerPotential);
        }

        return total;
    }

    private (double Flux, double Slope) Flux(bool welded, double temperature) =>
        welded ? losses.FromTop(temperature, ambient) : (losses.Convection * (temperature - ambient), losses.Convection);

    // Each column takes half of the strip's face, unless it goes on past that layer, as at a tee's heel; then its neighbour takes all.
    private void AddArea(Strip strip, int layer, int end)
    {
        var (metrics, z) = (state.Metrics, state.Mesh.Z);
        int right = strip.Right.Node(layer), left = strip.Left.Node(layer);
        bool leftEnds = left == strip.Left.FirstNode || left == strip.Left.TopNode;
        Line<float> rightArea = areas[Face(strip.Right, end)], otherArea = areas[Face(leftEnds ? strip.Left : strip.Right, end)];
        Line<float> rightLift = metrics.Lift[strip.Right.Index], leftLift = metrics.Lift[strip.Left.Index], length = metrics.Length;
        Line<float> rightEnergy = metrics.SlopeEnergy[strip.Right.Index], leftEnergy = metrics.SlopeEnergy[strip.Left.Index];
        Wide<float> width = strip.Left.Y - strip.Right.Y, riseAtRest = z[left] - z[right], moves = end == Top && strip.Right.IsTop ? 1 : 0;
        foreach (var i in length.Packs)
        {
            var slopeAcross = (riseAtRest + moves * (leftLift[i] - rightLift[i])) / width;
            var squaredSlopeAlong = Where(length[i] > 0, moves * (leftEnergy[i] + rightEnergy[i]) / (4 * length[i]), 0);
            var half = width * length[i] / 2 * Sqrt(1 + slopeAcross * slopeAcross + squaredSlopeAlong);
            rightArea[i] += half;
            otherArea[i] += half;
        }
    }
}
