using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// Chooses the stations on which a long path is solved: all that the torch is about to pass, and elsewhere as few as follow the enthalpy.
/// Every limit shrinks with the cells, so that finer grids are true refinements.
/// </summary>
internal sealed class StationChoice(WeldGrid whole, MetalTable metal, double fineness)
{
    // On the default grid, the straight line between two stations may miss the enthalpy by this share of the section's greatest.
    // That leaves cells behind the pool about as long as a quasi-steady weld's.
    private const double Tolerance = 2e-3;

    // Shares of the solidus's enthalpy. In a section cooler than the first, the miss allowed falls only with the root of its heat;
    // and below the second, no further. Otherwise the cold bead would take ever more stations as it grows.
    private const double Warm = 0.25, Faint = 0.005;

    // A cell is cut again only once it is this many times too long, so that stations do not come and go.
    private const double Patience = 1.5;

    // The longest cell allowed grows by this share of the distance from a shorter one. Halving leaves the cells between half of that and
    // all of it, which is about the whole grid's growth beyond the path's ends. So heat can spread without a new choice.
    private const double Growth = 0.5;

    // Above this share of the solidus's potential every station stays: there the metal freezes, and faying faces fuse.
    private const double NearlyMolten = 0.9;

    // Grids rougher than the coarse one are thinned no more than it is, or thinning would move their maps of t8/5 by over 1 %.
    private const double Roughest = 0.7;
    private readonly double tolerance = Tolerance / Math.Pow(Math.Max(fineness, Roughest), 2);
    private readonly double growth = Growth / Math.Max(fineness, Roughest);
    private readonly double warm = Warm * metal.Enthalpy(metal.Solidus, out _), faint = Faint * metal.Enthalpy(metal.Solidus, out _);

    /// <summary>For metal that is still cold.</summary>
    public Stations First(TorchReach torch) => Meeting([new(torch.From, torch.To, Size: 0)]);

    /// <summary>For a torch that will move on by <paramref name="stride"/> along x, with its sign, before the next choice.</summary>
    public Stations Next(WeldGrid grid, Lines<double> enthalpy, TorchReach torch, double stride)
    {
        List<Demand> demands = [new Demand(torch.From, torch.To, Size: 0).Swept(stride)];
        double[] sizes = Sizes(grid, enthalpy);
        for (int i = 1; i < grid.X.Length - 1; i++)
        {
            // The heat that runs ahead of the torch moves on with it.
            bool isAhead = stride > 0 ? grid.X[i] > torch.To : grid.X[i] < torch.From;
            demands.Add(new Demand(grid.X[i], grid.X[i], sizes[i]).Swept(isAhead ? stride : 0));
        }

        return Meeting(demands);
    }

    private Stations Meeting(List<Demand> demands) => Stations.Halving(whole, (from, to) =>
        demands.Exists(demand => to - from > demand.Size + growth * Math.Max(0, Math.Max(demand.From - to, from - demand.To))));

    // The longest cell allowed at each inner station. A chord of length h misses a curve by h² H″/8.
    private double[] Sizes(WeldGrid grid, Lines<double> enthalpy)
    {
        double[] x = grid.X, bend = new double[x.Length], greatest = new double[x.Length], sizes = new double[x.Length];
        for (int node = 0; node < grid.Section.Nodes; node++)
        {
            var line = enthalpy[node];
            double slopeBehind = (line[1] - line[0]) / (x[1] - x[0]);
            for (int i = 1; i < x.Length - 1; i++)
            {
                double slopeAhead = (line[i + 1] - line[i]) / (x[i + 1] - x[i]);
                bend[i] = double.MaxNative(bend[i], Math.Abs(slopeAhead - slopeBehind));
                greatest[i] = double.MaxNative(greatest[i], Math.Abs(line[i]));
                slopeBehind = slopeAhead;
            }
        }

        double nearlyMolten = metal.Enthalpy(NearlyMolten * metal.Solidus, out _);
        for (int i = 1; i < x.Length - 1; i++)
        {
            double curvature = bend[i] / grid.Length(i), present = Math.Max(x[i + 1] - x[i], x[i] - x[i - 1]);
            double scale = greatest[i] > warm ? greatest[i] : Math.Sqrt(warm * Math.Max(greatest[i], faint));
            double size = Math.Sqrt(8 * tolerance * scale / curvature);
            sizes[i] = greatest[i] > nearlyMolten ? 0 : Patience * size > present ? Math.Max(size, present) : size;
        }

        return sizes;
    }

    /// <summary>No cell from one x to another may be longer than a size.</summary>
    private sealed record Demand(double From, double To, double Size)
    {
        public Demand Swept(double move) => new(From + Math.Min(move, 0), To + Math.Max(move, 0), Size);
    }
}
