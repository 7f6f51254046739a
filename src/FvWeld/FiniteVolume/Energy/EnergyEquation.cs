using FvWeld.FiniteVolume.Operators;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// ∇²u + ρ v ∂H/∂x + S − ρ ∂H/∂t = 0 over each control volume, as a sum of terms: the heat that the volume gains, in W. A quasi-steady
/// weld has the second term and a transient one the last. The residual is summed in double precision, its Jacobian in single.
/// </summary>
internal sealed class EnergyEquation : IDisposable
{
    // A column's worth of lines for each range of columns.
    private readonly Lines<double> gainScratch;
    private readonly Lines<float> enthalpyScratch;
    private readonly int tallest;
    private readonly double[] imbalanceByRange = new double[GridLines.Ranges];

    public EnergyEquation(WeldCase weld, WeldGrid grid, MetalTable metal, Workers workers)
    {
        State = new(grid, metal, workers);
        Contact = FayingContact.Of(weld, State);
        Conductances = new(State, Contact, deforms: weld.Wire is not null);
        Arc = new(State.Arena, grid.Section.Nodes);
        List<EnergyTerm> terms = [new Conduction(State, Conductances), Arc, new SurfaceLosses(State, weld)];
        if (weld.Path is null)
        {
            terms.Add(Advection = new(State, Conductances, weld.Material.Density * weld.Process.TravelSpeed));
            if (weld.Flow is not null)
            {
                terms.Add(Stirring = new(State, Conductances));
            }

            if (weld.Wire is not null)
            {
                terms.Add(Filler = new(State, Advection.Fluxes, Stirring));
            }
        }
        else
        {
            terms.Add(Storage = new(State, weld.Material.Density));
        }

        Terms = [.. terms];
        Residual = State.NewField<float>();
        tallest = grid.Section.Patches[0].Layers + 1;
        gainScratch = State.Arena.Lines<double>(GridLines.Ranges * tallest);
        enthalpyScratch = State.Arena.Lines<float>(GridLines.Ranges * tallest);
    }

    public EnergyState State { get; }

    public EnergyTerm[] Terms { get; }

    public Conductances Conductances { get; }

    public FayingContact? Contact { get; }

    public HeatInput Arc { get; }

    public Advection? Advection { get; }

    public Stirring? Stirring { get; }

    public FillerHeat? Filler { get; }

    public Storage? Storage { get; }

    public Lines<float> Residual { get; }

    public bool IsLinear => State.Metal.IsLinear && Array.TrueForAll(Terms, term => term.IsLinear);

    /// <summary>What the terms gave to the surroundings at the last evaluation, W.</summary>
    public double Loss => Terms.Total(term => term.Loss);

    /// <summary>The sum of all the moves that the equation has been fitted to, m.</summary>
    public double Drift { get; private set; }

    /// <summary>Fits the coefficients to a surface, or a fused face, that has moved by <paramref name="moved"/> at the most.</summary>
    public void Regrid(double moved = 0)
    {
        Drift += moved;
        State.Metrics.Update();
        Array.ForEach(Terms, term => term.Regrid());
    }

    /// <summary>Fills <see cref="Residual"/>, and returns the sum of its magnitudes.</summary>
    public double Evaluate()
    {
        Array.Clear(imbalanceByRange);
        Array.ForEach(Terms, term => term.PrepareHeat());
        State.ForColumns((range, column) => imbalanceByRange[range] += Evaluate(range, column));
        return imbalanceByRange.Total();
    }

    /// <summary>What each node loses when u changes by <paramref name="change"/>: minus the Jacobian times that change.</summary>
    public void Derivative(Lines<float> change, Lines<float> loss)
    {
        Array.ForEach(Terms, term => term.PrepareChange(change));
        State.ForColumns((range, column) => Derivative(range, column, change, loss.Of(column)));
    }

    public void Dispose() => State.Dispose();

    private Lines<T> Borrow<T>(Lines<T> scratch, int range, Column column)
        where T : unmanaged => scratch.Part(range * tallest, column.Count).NumberedFrom(column.FirstNode);

    private double Evaluate(int range, Column column)
    {
        var gain = Borrow(gainScratch, range, column);
        gain.Clear();
        foreach (var term in Terms)
        {
            term.AddHeat(column, gain);
        }

        var heat = gain.Joined;
        var residual = Residual.Of(column).Joined.As<double>();
        Wide<double> magnitude = 0;
        foreach (var i in heat.Packs)
        {
            residual[i] = heat[i];
            magnitude += Abs(heat[i]);
        }

        return Sum(magnitude);
    }

    private void Derivative(int range, Column column, Lines<float> potentialChange, Lines<float> loss)
    {
        var change = new Change(potentialChange, Borrow(enthalpyScratch, range, column));
        Line<float> du = change.Potential.Of(column).Joined, dh = change.Enthalpy.Joined, slope = State.EnthalpySlope.Of(column).Joined;
        var heat = loss.Joined;
        foreach (var i in heat.Packs)
        {
            dh[i] = slope[i] * du[i];
            heat[i] = 0;
        }

        foreach (var term in Terms)
        {
            term.AddChange(column, change, loss);
        }

        foreach (var i in heat.Packs)
        {
            heat[i] = -heat[i];
        }
    }
}
