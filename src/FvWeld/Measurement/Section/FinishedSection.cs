using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>
/// The weld's cross-section through all its passes: each point's heating on an even lattice, and for a steel what that makes of it.
/// </summary>
internal sealed class FinishedSection
{
    // Lattice points across the root of the first pass's heat-affected area; fewer in a field that is slow to read.
    private const double PointsAcross = 40, SlowPointsAcross = 16;

    // A map reaches this many points past its zone, for interpolation.
    private const int Margin = 2;

    // Tempering is followed down to this much above a pass's starting temperature, K, which bounds its map.
    private const double LeastWarming = 100;
    private readonly List<LaidPass> passes = [];
    private readonly bool severalPasses;

    /// <summary>For the weld's first pass, completed.</summary>
    public FinishedSection(WeldCase weld, bool severalPasses)
    {
        (Joint, this.severalPasses) = (weld.Joint.Section(), severalPasses);
        Face = Joint.Top;
        Steel = Metallurgy.Steel.Of(weld.Material) is { } steel ? new(steel, weld) : null;
    }

    /// <summary>Before welding.</summary>
    public JointSection Joint { get; }

    public IReadOnlyList<LaidPass> Passes => passes;

    /// <summary>Null unless the plates are a ferritic steel with a composition.</summary>
    public SteelLattice? Steel { get; }

    /// <summary>Of the lattice, m.</summary>
    public double Spacing { get; private set; }

    /// <summary>Of all the passes' maps.</summary>
    public Rectangle Extent { get; private set; } = Rectangle.None;

    // Kept only between several passes.
    private Profile Face { get; set; }

    public double FaceAt(double y) => passes[^1].After(y);

    public bool IsMetal(double y, double z) => Joint.Contains(y, z, FaceAt(y));

    public ZoneState ZoneAt(double y, double z)
    {
        ZoneState state = default;
        foreach (var pass in passes)
        {
            state = state.After(pass.ZoneAt(y, z), pass.Number);
        }

        return state;
    }

    /// <summary>The highest potential of any pass, on the scale that they share; −∞ where none heats the metal much.</summary>
    public double PeakPotentialAt(double y, double z)
    {
        double peak = double.NegativeInfinity;
        foreach (var pass in passes)
        {
            peak = double.MaxNumber(peak, pass.Heat.At(pass.Heat.PeakPotential, y, z) + pass.PotentialOffset);
        }

        return peak;
    }

    /// <summary>The passes that heat a point enough to be mapped there, once it is metal.</summary>
    public List<PassHeating> HistoryAt(double y, double z) =>
    [
        .. from pass in passes
           let peak = pass.Heat.At(pass.Heat.PeakTemperature, y, z)
           where Joint.Contains(y, z, pass.After(y)) && double.IsFinite(peak)
           select new PassHeating(pass.Number, peak, pass.Heat.At(pass.Heat.CoolingTime, y, z)),
    ];

    /// <summary>
    /// Adds a pass whose field has its origin at <paramref name="origin"/>. <paramref name="face"/> is the top after it; a weld's only pass
    /// needs none.
    /// </summary>
    public void Add(WeldSolution pass, SectionPoint origin, SectionPoint aim, Profile? face)
    {
        var (weld, field) = (pass.Completed, pass.Field);
        var (metal, survey) = (weld.Material, new Survey(weld, field));
        double ac1 = metal.Ac1 ?? Steel?.Plates.Ac1 ?? metal.Solidus, ac3 = metal.Ac3 ?? Steel?.Plates.Ac3 ?? metal.Solidus;
        var zones = new PeakZones(survey, known: pass.Summary.Zones);
        if (passes.Count == 0)
        {
            double size = zones.At(ac1).Zone is { Exists: true } affected ? Math.Sqrt(affected.Area) : survey.Step;
            Spacing = size / (field.IsQuickToRead ? PointsAcross : SlowPointsAcross);
        }

        var fusion = zones.At(metal.Solidus);
        var laid = new LaidPass
        {
            Number = passes.Count + 1,
            Aim = aim,
            Origin = origin,
            Before = Face,
            After = face is null ? field.FaceAt : face.At,
            Zones = [fusion.Moved(origin), .. zones.Found.Where(zone => zone != fusion).Select(zone => zone.Moved(origin))],
            Heat = new(About(zones.At(LowestMapped(weld, ac1)).Zone, origin), Spacing),
            Levels = Array.ConvertAll([ac1, ac3, Measure.CoarseningOf(metal with { Ac3 = ac3 }), metal.Solidus], field.PotentialOf),
            PotentialOffset = metal.Potential(weld.Process.InitialTemperature),
            Cycles = CyclesOf(weld, field, origin),
        };
        passes.Add(laid);
        (Extent, Face) = (Extent.Union(laid.Heat.Extent), face ?? Face);
        Steel?.StartPass(this, pass);
        Map(laid, survey);
    }

    private static List<SampledCycle> CyclesOf(WeldCase weld, TemperatureField field, SectionPoint origin)
    {
        var samples = new CycleSamples();
        SampledCycle Read(string name, double x, SectionPoint at)
        {
            samples.Read(field.Reaches(at.Y, at.Z) ? field.CycleAt(x, at.Y, at.Z) : ThermalCycle.None);
            return new(name, at + origin, samples.Times.ToArray(), samples.Temperatures.ToArray());
        }

        List<SampledCycle> cycles = [Read("face centre", field.Moment.X, new(field.Moment.Y, field.FaceAt(field.Moment.Y)))];
        foreach (var probe in weld.Probes)
        {
            cycles.Add(Read(probe.Name, probe.X, new(probe.Y, probe.Z)));
        }

        return cycles;
    }

    // The finished weld's isotherms are measured on the maps, and a later pass tempers what earlier ones hardened.
    private double LowestMapped(WeldCase weld, double ac1)
    {
        double lowest = ac1;
        foreach (double isotherm in severalPasses ? weld.MeasuredIsotherms : [])
        {
            lowest = Math.Min(lowest, isotherm);
        }

        return Steel is null || passes.Count == 0
            ? lowest
            : Math.Min(lowest, Math.Max(Steel.Plates.LowestTempering, weld.Process.InitialTemperature + LeastWarming));
    }

    private Rectangle About(Zone zone, SectionPoint origin)
    {
        var extent = Rectangle.None;
        foreach (var loop in zone.Loops)
        {
            foreach (var point in loop)
            {
                int column = (int)Math.Round((point.At.Y + origin.Y) / Spacing), row = (int)Math.Round((point.At.Z + origin.Z) / Spacing);
                extent = extent.Union(new(column - Margin, column + Margin, row - Margin, row + Margin));
            }
        }

        return extent;
    }

    // A weld's only pass may be symmetric, and then each point's image has its cycle.
    private void Map(LaidPass pass, Survey survey)
    {
        var (map, extent, field, samples) = (pass.Heat, pass.Heat.Extent, survey.Field, new CycleSamples());
        bool mirrored = survey.IsSymmetric && pass.Origin.Y == 0 && !severalPasses;
        for (int column = extent.LastColumn; column >= extent.FirstColumn; column--)
        {
            double y = column * Spacing, top = pass.After(y);
            double highest = Math.Max(top, Math.Max(pass.After(y - Spacing), pass.After(y + Spacing)));
            for (int row = extent.FirstRow; row <= extent.LastRow; row++)
            {
                int n = extent.Index(column, row);
                bool isImage = mirrored && column < 0 && extent.Holds(-column, row);
                bool isFarAbove = (row - Margin) * Spacing > highest && row > extent.FirstRow;
                if (isImage || isFarAbove)
                {
                    int same = isImage ? extent.Index(-column, row) : n - extent.Columns;
                    map.Copy(same, n);
                    Steel?.Copy(isImage ? -column : column, column, row);
                    continue;
                }

                var at = survey.Nearest(new SectionPoint(y, row * Spacing) - pass.Origin);
                field.ReadCycle(at.Y, at.Z, samples);
                (map.PeakPotential[n], map.PeakTemperature[n]) = ((float)samples.PeakPotential, (float)samples.Peak());
                map.CoolingTime[n] = (float)samples.CoolingTime(CoolingRange.Upper, CoolingRange.Lower);
                if (Joint.Contains(y, row * Spacing, top))
                {
                    Steel?.Heat(column, row, samples, map.PeakTemperature[n]);
                }
            }
        }
    }
}

/// <summary>What one pass did to a point.</summary>
/// <param name="Pass">From 1.</param>
/// <param name="PeakTemperature">K.</param>
/// <param name="CoolingTime">From 800 to 500 °C, s; NaN if it stayed cooler.</param>
public sealed record PassHeating(int Pass, double PeakTemperature, double CoolingTime);
