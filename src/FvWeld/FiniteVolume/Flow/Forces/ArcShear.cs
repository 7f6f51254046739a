using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// The drag of the arc's gas, which spreads over the liquid as a wall jet: τ = τ_peak s (4/(3 + s²))² at s radii from the torch's axis. The
/// gas of a leaning torch also keeps some of its own direction, and pushes the liquid along.
/// </summary>
internal sealed class ArcShear(FlowState state, Melt melt, TorchAxis axis, double peak) : FlowForce
{
    // Where the shear peaks, m.
    private const double Radius = 1e-3;
    private readonly Lines3 shear = new(state.Arena, state.Mesh.Columns.Length);

    /// <summary>
    /// The peak, Pa, of a 5 mm TIG arc in argon: straight through second-hand values at 100, 200 and 300 A, and on beyond.
    /// </summary>
    public static double PeakAt(double current) =>
        current < 100 ? 15 * current * current / 1e4 : current < 200 ? 15 + 0.85 * (current - 100) : 100 + 0.8 * (current - 200);

    public override void Regrid() => state.ForColumns((_, column) =>
    {
        var line = shear[column.Index];
        for (int i = 0; i < state.Grid.X.Length; i++)
        {
            var outwards = 1 / Radius * axis.Outwards(state.Grid.X[i], column.Y, state.Grid.Surface(column, i));
            double falloff = 4 / (3 + outwards.Dot(outwards));
            line[i] = peak * falloff * falloff * (outwards + axis.Down);
        }
    });

    public override void Add() => state.ForColumns((_, column) =>
    {
        var (stress, own, fraction) = (state.Top.Stress[column.Index], shear[column.Index], melt.Fraction[column.TopNode]);
        foreach (var i in fraction.Packs)
        {
            stress[i] += fraction[i] * own[i];
        }
    });
}
