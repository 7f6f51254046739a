using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// What holds the liquid's potential back in a step of the energy equation, as a conductance in m: its heat capacity over a step in
/// pseudo-time. A node at the pool's edge may also melt and freeze by turns, as its own flow cools it. Such a node is held back more.
/// </summary>
internal sealed class HeatInertia(FlowState state, Melt melt)
{
    // A node flickers if its liquid fraction turns back by this much, and by this share of its last change.
    private const double LeastFlicker = 1e-3, Undamped = 0.5;

    // Its hold, in units of its upward link, then grows by a factor and a step, up to a limit; otherwise it fades.
    private const double Growth = 1.3, Increment = 0.1, MostHold = 8, Fading = 0.95;
    private readonly Lines<float> lastFraction = state.NewField<float>(), lastChange = state.NewField<float>(), hold = state.NewField<float>();

    public Lines<float> Conductance { get; } = state.NewField<float>();

    /// <summary><paramref name="perVolume"/> is ρ c/(k Δt).</summary>
    public void Update(double perVolume) => state.ForNodes((_, node) =>
    {
        Line<float> fraction = melt.Fraction[node], before = lastFraction[node], changed = lastChange[node], held = hold[node];
        Line<float> conductance = Conductance[node], volume = state.Faces.Volume[node];
        Line<float> above = state.Faces.Upward.Link[node], below = state.Faces.Upward.Before(state.Faces.Upward.Link, node);
        Wide<float> capacity = perVolume;
        foreach (var i in fraction.Packs)
        {
            var change = fraction[i] - before[i];
            var flickers = change * changed[i] < -Undamped * changed[i] * changed[i] & Abs(change) > LeastFlicker;
            held[i] = Where(flickers, Min(Growth * held[i] + Increment, MostHold), Where(held[i] > LeastFlicker, Fading * held[i], 0));
            before[i] = fraction[i];
            changed[i] = change;
            conductance[i] = capacity * fraction[i] * volume[i] + held[i] * (above[i] + below[i]);
        }
    });
}
