using FvWeld.Fields;
using FvWeld.FiniteVolume.Passes;
using FvWeld.Grids;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Mapping;

/// <summary>One pass, on its own clock: a quasi-steady arc is at x = 0 at t = 0.</summary>
/// <param name="Weld">Completed, and seen from <paramref name="Origin"/>.</param>
/// <param name="Field">Seen from there too.</param>
/// <param name="Wide">The same pass in a domain that holds the whole mesh and its cooling.</param>
/// <param name="Origin">In the case's frame.</param>
/// <param name="Face">What the pass leaves, in the case's frame.</param>
internal sealed record SolvedPass(WeldCase Weld, TemperatureField Field, TemperatureField Wide, SectionPoint Origin, FrozenFace Face)
{
    // Metal that the arc has warmed by less than this, K, has not felt it. That distance is sought in steps of this factor.
    private const double Unfelt = 0.05, SearchStep = 1.25;

    /// <summary>Null for a quasi-steady weld.</summary>
    public Trajectory? Path { get; } = Weld.Path is { } path ? new(Weld, path) : null;

    public double Speed => Weld.Process.TravelSpeed;

    /// <summary>How far from the torch's line a point source would melt the metal, or the source itself reaches, m.</summary>
    public double HeatedHalfWidth
    {
        get
        {
            double Melted(double power, double speed) => new WeldScales(Weld, Field.Section, power, speed).PoolHalfWidth;
            double melted = Path is null ? Melted(Weld.SourcePower + Weld.FillerPower, Speed)
                : Trajectory.Route(Weld, Weld.Path!).Where(leg => leg.Power > 0).Max(leg => Melted(leg.Power, leg.Speed > 0 ? leg.Speed : Speed));
            return Math.Max(melted, Weld.Source.Shape(0, 0)?.SideSigma ?? 0);
        }
    }

    /// <summary>The last time at which the metal from x on is still as it was.</summary>
    public double StartFor(double x)
    {
        if (Path is not null)
        {
            return 0;
        }

        double y = Weld.Process.Offset, ahead = Field.Detail;
        double Rise() => Field.TemperatureOf(Field.PotentialAt(ahead, y, Field.Section.Top.At(y))) - Weld.Process.InitialTemperature;
        while (ahead < Field.Extent.MaxX && Rise() > Unfelt)
        {
            ahead *= SearchStep;
        }

        return (x - ahead) / Speed;
    }

    /// <summary>When the arc has left the metal up to x.</summary>
    public double ArcEndFor(double x) => Path?.End ?? x / Speed;

    /// <summary>
    /// How long after a quasi-steady arc the middle of its bead has cooled to a temperature; infinite if that is not solved.
    /// </summary>
    public double TimeToCool(double temperature)
    {
        var samples = new CycleSamples();
        Wide.ReadCycle(Weld.Process.Offset, Wide.FaceAt(Weld.Process.Offset), samples);
        double time = samples.LastFall(temperature);
        return double.IsNaN(time) ? double.PositiveInfinity : time;
    }
}
