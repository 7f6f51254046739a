using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// Heat lost over the true area of each column's two ends: by the loss law from the welded surface, by convection elsewhere.
/// In a quasi-steady weld the metal ahead of the arc is kept at its preheat: it loses only what the arc's warming adds.
/// </summary>
internal sealed unsafe class SurfaceLosses(Arena arena, GridMetrics metrics, MetalTable metal, WeldCase weld)
{
    private readonly Losses losses = weld.Losses;
    private readonly double ambient = weld.Process.AmbientTemperature;

    // The share of each station's length that is kept warm.
    private readonly float* keptWarm = arena.Line(
        i => weld.Path is null ? Math.Clamp(metrics.Grid.RearFace(i + 1) / metrics.Grid.Length(i), 0, 1) : 0);

    private readonly SectionMesh mesh = metrics.Grid.Section;

    // Two lines a column: its lowest node's, then its highest's.
    private readonly Lines<float> area = arena.Lines<float>(2 * metrics.Grid.Section.Columns.Length);
    private readonly Lines<float> slope = arena.Lines<float>(2 * metrics.Grid.Section.Columns.Length);

    public bool Insulated => losses.IsInsulated;

    /// <summary>d(loss)/du at the last evaluation, for a column's lowest or highest node.</summary>
    public float* Slope(Column column, bool top) => slope[2 * column.Index + (top ? 1 : 0)];

    public void UpdateAreas(Workers workers)
    {
        if (Insulated)
        {
            return;
        }

        area.All.Clear();
        workers.For(mesh.HasUnderside ? 2 : 1, side => Array.ForEach(
            mesh.Strips, strip => AddArea(strip, side == 0 ? strip.LowestLayer + strip.Layers - 1 : strip.LowestLayer, 1 - side)));
    }

    /// <summary>Takes a column's loss from what its nodes gain, which starts at its first node. Returns the loss, W.</summary>
    public double Subtract(Column column, Lines<double> potential, double* gain)
    {
        double total = 0;
        for (int end = 0; end < 2 && !Insulated; end++)
        {
            int k = end * (column.Count - 1), line = 2 * column.Index + end;
            double* u = potential[column.FirstNode + k], sum = gain + k * potential.Stride;
            bool welded = end == 1 && column.IsTop;
            double atPreheat = Flux(welded, weld.Process.InitialTemperature).Flux;
            for (int i = 0; i < arena.Length; i++)
            {
                double temperature = metal.Temperature(u[i], out double perPotential);
                var (flux, perKelvin) = Flux(welded, temperature);
                flux -= keptWarm[i] * atPreheat;
                sum[i] -= area[line][i] * flux;
                total += area[line][i] * flux;
                slope[line][i] = (float)(area[line][i] * perKelvin * perPotential);
            }
        }

        return total;
    }

    private (double Flux, double Slope) Flux(bool welded, double temperature) =>
        welded ? losses.FromTop(temperature, ambient) : (losses.Convection * (temperature - ambient), losses.Convection);

    // Each column takes half of the strip's face, unless it goes on past that layer, as at a tee's heel; then its neighbour takes all.
    private void AddArea(Strip strip, int layer, int end)
    {
        int a = strip.Right.Node(layer), c = strip.Left.Node(layer), right = strip.Right.Index, left = strip.Left.Index;
        float width = (float)(strip.Left.Y - strip.Right.Y), rest = (float)(mesh.Z[c] - mesh.Z[a]);
        float moves = end == 1 && strip.Right.IsTop ? 1 : 0;
        int other = c == strip.Left.FirstNode || c == strip.Left.TopNode ? left : right;
        for (int i = 0; i < arena.Length; i++)
        {
            float across = (rest + moves * (metrics.Lift[left][i] - metrics.Lift[right][i])) / width;
            float along = moves * (metrics.SlopeEnergy[left][i] + metrics.SlopeEnergy[right][i]) / (4 * metrics.Length[i]);
            float half = width * metrics.Length[i] / 2 * MathF.Sqrt(1 + across * across + along);
            area[2 * right + end][i] += half;
            area[2 * other + end][i] += half;
        }
    }
}
