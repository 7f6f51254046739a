using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>−ρ β (T − T_liquidus) g, after Boussinesq. <paramref name="liftPerKelvin"/> is −ρ β g.</summary>
internal sealed class Buoyancy(FlowState state, Melt melt, Point3 liftPerKelvin) : FlowForce
{
    public override void Add() => state.ForRuns(nodes =>
    {
        var (force, superheat, lift) = (state.BodyForce[nodes], melt.Superheat[nodes], liftPerKelvin.Everywhere());
        foreach (var i in superheat.Packs)
        {
            force[i] += superheat[i] * lift;
        }
    });
}
