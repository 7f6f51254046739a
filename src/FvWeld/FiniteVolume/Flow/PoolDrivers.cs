using FvWeld.FiniteVolume.Energy;
using FvWeld.FiniteVolume.Surface;
using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume.Flow;

/// <summary>The forces that a case switches on and has the means for.</summary>
internal sealed class PoolDrivers(WeldCase weld, DropletSummary? droplets)
{
    private readonly FlowSettings settings = weld.Flow!;
    private readonly TorchAxis axis = TorchAxis.Of(weld.Process);

    // Tabled once for all the grids of a solve.
    private CurrentField? currentField;

    public Liquid Liquid { get; } = Liquid.Of(weld.Material);

    public FlowForce[] On(FlowState state, Melt melt, GridBox box, EnergyEquation energy)
    {
        List<FlowForce> forces = [];
        double? current = weld.Process.Current;
        if (Has(FlowForces.Marangoni))
        {
            forces.Add(new Marangoni(state, melt, energy.State.Metal.Material, Liquid));
        }

        if (Has(FlowForces.Buoyancy))
        {
            forces.Add(new Buoyancy(state, melt, Liquid.Expansion * PoolLoads.Head(weld)));
        }

        if (Has(FlowForces.Lorentz))
        {
            currentField ??= new(current!.Value, settings.CurrentSigma ?? SprayFits.PressureSigma(current.Value), ThicknessAlongAxis());
            forces.Add(new Lorentz(state, axis, currentField));
        }

        if (Has(FlowForces.Shear))
        {
            forces.Add(new ArcShear(state, melt, axis, settings.ShearStress ?? ArcShear.PeakAt(current!.Value)));
        }

        if (Has(FlowForces.Droplets))
        {
            double thrust = weld.Material.Density * weld.Wire!.VolumeRate * droplets!.ImpactSpeed / state.Grid.Copies;
            forces.Add(new DropletInflow(state, melt, box, energy.Filler!.Cylinder, thrust * axis.Down));
        }

        return [.. forces];
    }

    private bool Has(FlowForces force) => (weld.ActingForces & force) != 0;

    // Infinite in a half-space. Under a groove the current leaves through the plates' whole thickness, not only through the root face.
    private double ThicknessAlongAxis()
    {
        var joint = weld.Joint.Section();
        double underTorch = -axis.Down.Z * (joint.Top.At(axis.Offset) - joint.BottomAt(axis.Offset));
        return Math.Max(underTorch, WeldScales.SheetThickness(joint) / joint.Arms);
    }
}
