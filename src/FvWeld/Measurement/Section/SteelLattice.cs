using FvWeld.Fields;
using FvWeld.Metallurgy;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Measurement;

/// <summary>A point of steel that some pass has taken above Ac1; by default one that none has.</summary>
/// <param name="IsAffected">Whether one has.</param>
/// <param name="Bead">The pass that last melted it, from 1; or 0.</param>
/// <param name="Structure">All NaN in weld metal that is not a ferritic steel.</param>
/// <param name="CoolingTime">The t8/5 at the fusion line of the last pass that took it above Ac1, s.</param>
internal readonly record struct SteelSpot(bool IsAffected, int Bead, Microstructure Structure, double CoolingTime);

/// <summary>The steel at each point of the section's lattice and at each probe, as the passes change it.</summary>
internal sealed class SteelLattice(Steel plates, WeldCase first)
{
    // Points across a bead at which the metal that it melts is sampled.
    private const int MixSamples = 25;

    private static readonly Microstructure Unknown =
        new() { Martensite = double.NaN, Bainite = double.NaN, Ferrite = double.NaN, Pearlite = double.NaN, Hardness = double.NaN };

    // The plates', then each bead's. Null where it is not known, or not a ferritic steel.
    private readonly List<Composition?> compositions = [first.Material.Composition];
    private readonly List<Steel?> steels = [plates];
    private readonly SteelSpot[] probes = new SteelSpot[first.Probes.Count];
    private readonly double ac1 = plates.Ac1, solidus = first.Material.Solidus;
    private SteelSpot[] spots = [];
    private Rectangle extent = Rectangle.None;
    private double rest, coolingTime;

    public Steel Plates => plates;

    /// <summary>Each bead's analysis, by its number from 1; null if its filler's is not known.</summary>
    public Composition? CompositionOf(int bead) => compositions[bead];

    /// <summary>Whether a bead, by its number from 1, has a hardness.</summary>
    public bool IsFerritic(int bead) => steels[bead] is not null;

    public SteelSpot At(int column, int row) => extent.Holds(column, row) ? spots[extent.Index(column, row)] : default;

    public Microstructure StructureOf(in SteelSpot spot) => spot.IsAffected ? spot.Structure : plates.AsDelivered;

    public SteelSpot Probe(int index) => probes[index];

    /// <summary>Mixes the bead of the pass that the section has just taken, and gives the probes their cycles.</summary>
    public void StartPass(FinishedSection section, WeldSolution solution)
    {
        Grow(section.Extent);
        var pass = section.Passes[^1];
        rest = solution.Completed.Process.InitialTemperature;
        coolingTime = double.IsNaN(solution.Summary.Cooling.Toe) ? solution.Summary.Cooling.Centre : solution.Summary.Cooling.Toe;
        compositions.Add(Mixed(section, solution));
        steels.Add(compositions[^1] is { } mixed ? plates.WeldMetal(mixed) : null);
        for (int n = 0; n < probes.Length; n++)
        {
            var cycle = pass.Cycles[n + 1];
            probes[n] = After(probes[n], cycle.Times, cycle.Temperatures, cycle.Temperatures.Greatest());
        }
    }

    public void Heat(int column, int row, CycleSamples cycle, double peak)
    {
        ref var spot = ref spots[extent.Index(column, row)];
        spot = After(spot, cycle.Times, cycle.Temperatures, peak);
    }

    public void Copy(int fromColumn, int column, int row) => spots[extent.Index(column, row)] = At(fromColumn, row);

    // The plates are delivered as soft as a pass could temper them.
    private SteelSpot After(in SteelSpot spot, ReadOnlySpan<double> times, ReadOnlySpan<double> temperatures, double peak)
    {
        if (!(peak >= (spot.IsAffected ? plates.LowestTempering : ac1)))
        {
            return spot;
        }

        int bead = peak >= solidus ? steels.Count - 1 : spot.Bead;
        var before = peak >= solidus ? plates.AsDelivered : StructureOf(spot);
        var after = steels[bead]?.After(before, times, temperatures, rest) ?? Unknown;
        return new(true, bead, after, peak >= ac1 ? coolingTime : spot.CoolingTime);
    }

    // The filler has the deposit's share of the bead. The rest is the plates and earlier beads, in the shares that the bead melts of them.
    private Composition? Mixed(FinishedSection section, WeldSolution solution)
    {
        var (pass, shares) = (section.Passes[^1], new double[compositions.Count]);
        double step = Math.Sqrt(pass.Fusion.Zone.Area) / MixSamples, spacing = section.Spacing;
        bool Melts(double y, double z) =>
            section.Joint.Contains(y, z, pass.Before.At(y))
                && solution.Field.PeakPotentialAt(y - pass.Origin.Y, z - pass.Origin.Z) >= pass.Levels[^1];
        for (double y = pass.Fusion.RightToe.Y + step / 2; compositions.Count > 1 && y < pass.Fusion.LeftToe.Y; y += step)
        {
            for (double z = pass.Before.At(y) - step / 2; Melts(y, z); z -= step)
            {
                shares[At((int)Math.Round(y / spacing), (int)Math.Round(z / spacing)).Bead]++;
            }
        }

        shares[0] += shares.AsSpan().ContainsAnyExcept(0) ? 0 : 1;
        double dilution = double.IsFinite(solution.Summary.Bead.Dilution ?? double.NaN) ? solution.Summary.Bead.Dilution!.Value : 1;
        var parts = new (Composition Metal, double Share)[shares.Length + 1];
        for (int n = 0; n < parts.Length; n++)
        {
            var (metal, share) = n < shares.Length
                ? (compositions[n], dilution * shares[n] / shares.Total())
                : (Steel.FillerOf(solution.Completed), 1 - dilution);
            if (metal is null && share > 0)
            {
                return null;
            }

            parts[n] = (metal ?? Composition.Empty, share);
        }

        return Composition.Mixed(parts);
    }

    private void Grow(Rectangle wanted)
    {
        if (wanted == extent)
        {
            return;
        }

        var grown = new SteelSpot[wanted.Count];
        for (int row = extent.FirstRow; row <= extent.LastRow; row++)
        {
            Array.Copy(spots, extent.Index(extent.FirstColumn, row), grown, wanted.Index(extent.FirstColumn, row), extent.Columns);
        }

        (spots, extent) = (grown, wanted);
    }
}
