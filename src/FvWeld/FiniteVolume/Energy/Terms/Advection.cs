using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Numerics;
using static FvWeld.FiniteVolume.Energy.RoughJacobian;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// The enthalpy that the moving work carries, to second order: a face takes the mean of its two nodes less a share of the upwind
/// curvature. Metal enters at the initial temperature, and crosses the outlet and the surface with its node's enthalpy.
/// </summary>
internal sealed class Advection : EnergyTerm
{
    // A share of 0 is central, and of 1/2 fully upwind.
    private const double CurvatureShare = Carriage.CurvatureShare, FullyUpwind = 0.5;
    private readonly EnergyState state;
    private readonly Conductances conduction;

    // The weights of three nodes at each control volume's front face.
    private readonly Line<float> downwind, upwind, farUpwind;
    private readonly Line<float> outlet;

    /// <summary><paramref name="massSpeed"/> is ρ v.</summary>
    public Advection(EnergyState state, Conductances conduction, double massSpeed)
    {
        (this.state, this.conduction) = (state, conduction);
        Fluxes = new(state, massSpeed);
        double[] x = state.Grid.X;
        int last = x.Length - 1;

        // α/v, the distance over which heat runs ahead of the arc. There, a downwind weight above 1/Pe would make the cold metal ripple.
        double preheating = 1 / (massSpeed * state.Metal.SolidSlope);
        double Step(int i) => x[i + 1] - x[i];
        double Unrippled(int i) => x[i] > 0 ? FullyUpwind - preheating / Step(i) : 0;

        // The curvature's weights on the nodes before and after the upwind one.
        double Near(int i) => i + 2 > last ? FullyUpwind : Math.Max(CurvatureShare * 2 * Step(i) / (x[i + 2] - x[i]), Unrippled(i));
        double Far(int i) => i + 2 > last ? 0 : Near(i) * Step(i) / Step(i + 1);
        downwind = state.Arena.Line(i => i < last ? 0.5 - Near(i) : 0);
        farUpwind = state.Arena.Line(i => -Far(i));
        upwind = state.Arena.Line(i => i < last ? 1.0 - downwind[i] - farUpwind[i] : 0);
        outlet = state.Arena.Line(i => i == 0 ? 1 : 0);
    }

    public MassFluxes Fluxes { get; }

    /// <summary>The heat that leaves through the outlet, W.</summary>
    public double Outflow()
    {
        double outflow = 0;
        for (int node = 0; node < state.Mesh.Nodes; node++)
        {
            outflow += Fluxes.Rearward[node][0] * state.Enthalpy[node][0];
        }

        return outflow;
    }

    public override void Regrid() => Fluxes.Update();

    public override void AddHeat(Column column, Lines<double> gain) => Carry(column, state.Enthalpy, gain);

    public override void AddChange(Column column, Change change, Lines<float> gain) => Carry(column, change.Enthalpy, gain);

    // Between neighbours only, and as central as diagonal dominance allows.
    public override void AddSlopes(Column column, RoughJacobian jacobian)
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            AddSlopesAlong(node, jacobian);
        }

        if (state.Metrics.IsLifted(column))
        {
            AddSlopesUpward(column, jacobian);
        }
    }

    private void Carry<T>(Column column, Lines<T> enthalpy, Lines<T> gain)
        where T : unmanaged
    {
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            CarryAlong(Fluxes.Rearward[node].As<T>(), enthalpy[node], gain[node]);
        }

        if (state.Metrics.IsLifted(column))
        {
            CarryUpward(column, enthalpy, gain);
        }
    }

    private void CarryAlong<T>(ConvertedLine<T> flux, Line<T> h, Line<T> heat)
        where T : unmanaged
    {
        ConvertedLine<T> near = downwind.As<T>(), middle = upwind.As<T>(), far = farUpwind.As<T>();
        foreach (var i in heat.Packs)
        {
            var atFront = near[i] * h[i] + middle[i] * h[i + 1] + far[i] * h[i + 2];
            var atRear = near[i - 1] * h[i - 1] + middle[i - 1] * h[i] + far[i - 1] * h[i + 1];
            heat[i] += flux[i] * atFront - flux[i - 1] * atRear;
        }

        var first = new Pack<T>(0);
        heat[first] -= outlet.As<T>()[first] * flux[first] * h[first];
    }

    private void CarryUpward<T>(Column column, Lines<T> enthalpy, Lines<T> gain)
        where T : unmanaged
    {
        int bottom = column.FirstNode, top = column.TopNode;
        for (int node = bottom; node < top; node++)
        {
            // Next to either end the upwind node stands in for the one beyond it, and the face takes its value.
            Line<T> lower = enthalpy[Math.Max(node - 1, bottom)], low = enthalpy[node];
            Line<T> high = enthalpy[node + 1], higher = enthalpy[Math.Min(node + 2, top)];
            Wide<T> shareBelow = node > bottom ? CurvatureShare : FullyUpwind, shareAbove = node + 1 < top ? CurvatureShare : FullyUpwind;
            Line<T> lowHeat = gain[node], highHeat = gain[node + 1];
            var flux = Fluxes.Upward[node].As<T>();
            foreach (var i in low.Packs)
            {
                var curvatureBelow = shareBelow * (lower[i] - 2 * low[i] + high[i]);
                var curvatureAbove = shareAbove * (low[i] - 2 * high[i] + higher[i]);
                var carried = flux[i] * (0.5 * (low[i] + high[i]) - Where(flux[i] > 0, curvatureBelow, curvatureAbove));
                lowHeat[i] -= carried;
                highHeat[i] += carried;
            }
        }

        Line<T> topHeat = gain[top], atSurface = enthalpy[top];
        var outflow = Fluxes.Upward[top].As<T>();
        foreach (var i in topHeat.Packs)
        {
            topHeat[i] -= outflow[i] * atSurface[i];
        }
    }

    private void AddSlopesAlong(int node, RoughJacobian jacobian)
    {
        Line<float> flux = Fluxes.Rearward[node], slope = state.EnthalpySlope[node];
        Line<float> link = conduction.Forward[node], hasNext = state.Metrics.HasNext;
        Line<float> own = jacobian.Own[node], fromAhead = jacobian.FromAhead[node], fromBehind = jacobian.FromBehind[node];
        foreach (var i in own.Packs)
        {
            Wide<float> entering = flux[i] * hasNext[i], leaving = flux[i - 1] * hasNext[i - 1];
            Wide<float> enteringOwn = Downwind(entering, slope[i], link[i]), leavingBehind = Downwind(leaving, slope[i - 1], link[i - 1]);
            own[i] += (leaving - leavingBehind - enteringOwn) * slope[i];
            fromAhead[i] += (entering - enteringOwn) * slope[i + 1];
            fromBehind[i] -= leavingBehind * slope[i - 1];
        }

        own[0] += flux[0] * slope[0];
    }

    private void AddSlopesUpward(Column column, RoughJacobian jacobian)
    {
        int top = column.TopNode;
        var links = jacobian.InColumn(column);
        for (int node = column.FirstNode; node < top; node++)
        {
            Line<float> flux = Fluxes.Upward[node], link = conduction.Upward[node];
            Line<float> lowSlope = state.EnthalpySlope[node], highSlope = state.EnthalpySlope[node + 1];
            Line<float> lowOwn = links.Own[node], highOwn = links.Own[node + 1];
            Line<float> fromAbove = links.Upward.FromNext[node], fromBelow = links.Upward.ToNext[node];
            Wide<float> belowSurface = node + 1 < top ? 1 : 0;
            foreach (var i in flux.Packs)
            {
                // The face carries fromLow δu[node] − fromHigh δu[node + 1] upwards.
                Wide<float> rising = Max(flux[i], 0), falling = rising - flux[i];
                var downwindParts = Downwind(rising, highSlope[i], link[i]) + belowSurface * Downwind(falling, lowSlope[i], link[i]);
                Wide<float> fromLow = (rising - downwindParts) * lowSlope[i], fromHigh = (falling - downwindParts) * highSlope[i];
                fromAbove[i] += fromHigh;
                fromBelow[i] += fromLow;
                lowOwn[i] += fromLow;
                highOwn[i] += fromHigh;
            }
        }

        Line<float> own = jacobian.Own[top], outflow = Fluxes.Upward[top], slope = state.EnthalpySlope[top];
        foreach (var i in own.Packs)
        {
            own[i] += outflow[i] * slope[i];
        }
    }
}
