using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>A transient's equation, source and time scheme. On a long path they move to new stations as the torch goes on.</summary>
internal sealed class PathEquation : IDisposable
{
    // The torch's travel between two choices of stations, in the default grid's cells. A choice costs about two steps, and every
    // station that waits for the torch costs its share of each.
    private const double StrideInCells = 16;

    // Heat also spreads while the torch lingers. The stations are then chosen anew when it has gone this share of a stride, or after
    // this share of the time spent lingering, if that is more.
    private const double SpreadInStrides = 0.25, LingeringShare = 0.3;
    private readonly SolveContext context;
    private readonly StationChoice? choice;
    private readonly double stride, spreadingTime;

    // How far the faying faces have fused at each of the whole grid's stations, as of the last choice that it was in.
    private readonly double[]?[] fused;
    private TorchHeat arc;
    private double chosenAt;

    /// <summary>Unless it is <paramref name="thinned"/>, the whole grid is solved throughout.</summary>
    public PathEquation(SolveContext context, Trajectory path, WeldGrid whole, bool thinned, double fineness)
    {
        this.context = context;
        var strike = path.Legs.First(leg => leg.Power > 0);
        choice = thinned ? new(whole, context.Metal, fineness) : null;
        stride = StrideInCells * fineness * whole.Length(Lagrange.Interval(whole.X, strike.X));
        var (conductivity, heatCapacity) = context.Weld.Material.MeanSolid(context.Weld.Process.InitialTemperature);
        spreadingTime = Math.Pow(SpreadInStrides * stride, 2) * heatCapacity / conductivity;
        fused = new double[whole.X.Length][];
        Stations = choice?.First(TorchReach.Of(context.Source, strike, strike.Start, strike.Start)) ?? Stations.All(whole);
        (Energy, arc) = Assemble();
        Stepper = new(Energy, Stations.Weight);
    }

    public Stations Stations { get; private set; }

    public EnergyEquation Energy { get; private set; }

    public TimeStepper Stepper { get; private set; }

    /// <summary>Puts the source where it is at the end of a step along a leg, on stations that resolve it.</summary>
    public void Aim(Leg leg, double start, double end)
    {
        var reach = TorchReach.Of(context.Source, leg, start, end);
        double unchanged = start - chosenAt;
        bool hasLingered = unchanged > Math.Max(spreadingTime, LingeringShare * (start - leg.Start))
            && Math.Abs(leg.VelocityX) * spreadingTime < SpreadInStrides * stride;
        if (choice is not null && (hasLingered || !Stations.AreAllBetween(reach.From, reach.To)))
        {
            chosenAt = start;
            MoveTo(choice.Next(Stations.Grid, Stepper.AcceptedEnthalpy, reach, Math.CopySign(stride, leg.VelocityX)));
        }

        var (x, y) = leg.PositionAt(end);
        arc.Spread(Energy.Arc, x, y, leg.Heading);
    }

    /// <summary>Closes the faying faces where they have melted.</summary>
    public void Fuse()
    {
        if (Energy.Contact?.Fuse(Energy.State.Potential, context.Metal.Solidus, steady: false) is > 0 and var change)
        {
            Energy.Regrid(change);
        }
    }

    public void Dispose() => Energy.Dispose();

    private void MoveTo(Stations next)
    {
        using var old = Energy;
        for (int i = 0; old.Contact is not null && i < Stations.Numbers.Length; i++)
        {
            fused[Stations.Numbers[i]] = old.Contact.FusedAt(i);
        }

        Stations = next;
        (Energy, arc) = Assemble();
        Energy.Arc.Power = old.Arc.Power;
        Stepper = Stepper.ContinuedOn(Energy, next.Weight);
    }

    private (EnergyEquation, TorchHeat) Assemble()
    {
        var energy = new EnergyEquation(context.Weld, Stations.Grid, context.Metal, context.Workers);
        for (int i = 0; i < Stations.Numbers.Length; i++)
        {
            if (fused[Stations.Numbers[i]] is { } shares)
            {
                energy.Contact!.Restore(i, shares);
            }
        }

        energy.Regrid();
        return (energy, new(Stations.Grid, context.Weld, context.Source));
    }
}
