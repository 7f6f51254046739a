using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The filler's heat. Some of it comes with the metal that crosses the rising surface or, with flow, enters the liquid; the droplets'
/// cylinder gets the rest.
/// </summary>
internal sealed class FillerHeat(EnergyState state, MassFluxes fluxes, Stirring? stirring) : EnergyTerm
{
    private double cylinderPower, cylinderChange;

    /// <summary>On this grid, W.</summary>
    public double Power { get; set; }

    public HeatInput Cylinder { get; } = new(state.Arena, state.Mesh.Nodes);

    public override void PrepareHeat()
    {
        Wide<double> outflow = 0;
        foreach (var column in LiftedTops())
        {
            var upward = fluxes.Upward[column.TopNode].As<double>();
            var enthalpy = state.Enthalpy[column.TopNode];
            foreach (var i in enthalpy.Packs)
            {
                outflow += upward[i] * enthalpy[i];
            }
        }

        cylinderPower = PerShare(Power + Sum(outflow) - (stirring?.Brought ?? 0));
    }

    public override void AddHeat(Column column, Lines<double> gain) => Cylinder.AddTo(column, cylinderPower, gain);

    public override void PrepareChange(Lines<float> potentialChange)
    {
        Wide<float> outflow = 0;
        foreach (var column in LiftedTops())
        {
            int top = column.TopNode;
            Line<float> upward = fluxes.Upward[top], slope = state.EnthalpySlope[top], du = potentialChange[top];
            foreach (var i in du.Packs)
            {
                outflow += upward[i] * slope[i] * du[i];
            }
        }

        cylinderChange = PerShare(Sum(outflow) - (stirring?.ChangeBrought ?? 0));
    }

    public override void AddChange(Column column, Change change, Lines<float> gain) => Cylinder.AddTo(column, cylinderChange, gain);

    private Column[] LiftedTops() => Array.FindAll(state.Mesh.Tops, state.Metrics.IsLifted);

    private double PerShare(double power) => Power > 0 ? power / Cylinder.Total : 0;
}
