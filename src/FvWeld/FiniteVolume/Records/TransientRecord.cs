using FvWeld.Fields;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;

namespace FvWeld.FiniteVolume;

/// <summary>Watches a transient step by step, and keeps what its measurements need. No whole field is kept for a step.</summary>
internal sealed class TransientRecord(PathEquation equation, IEnumerable<double> sectionsAt, bool thinned, double fineness)
{
    private readonly PeakMaps maps = new(equation.Stations, equation.Energy.State.Metal, fineness);
    private readonly List<SectionHistory> sections =
        [.. sectionsAt.Distinct().Select(x => new SectionHistory(x, equation.Stations.Whole, equation.Energy.State.Metal, thinned))];
    private NodalField? snapshot;
    private double latest;

    /// <summary>The highest potential now.</summary>
    public double Hottest => maps.Hottest;

    private EnergyState State => equation.Energy.State;

    /// <summary>Takes in the equation's state at a time.</summary>
    public void Observe(double time)
    {
        latest = time;
        maps.Observe(time, equation.Stations, State);
        State.Workers.For(sections.Count, n => sections[n].Observe(time, State));
    }

    /// <summary>Whether a point in one of the sections is still warming.</summary>
    public bool IsWarming(Probe probe) => sections.Find(section => section.X == probe.X)!.IsWarming(probe.Y, probe.Z);

    /// <summary>Notes that the power jumps at the last time observed.</summary>
    public void MarkJump() => sections.ForEach(section => section.MarkJump());

    public void TakeSnapshot()
    {
        snapshot = State.Snapshot();
        maps.KeepSolved();
    }

    public FieldBlock[] Frame()
    {
        var grid = maps.Grid();
        var potential = State.Snapshot().AtStationsOf(grid);

        // A station that is not solved may not have been read at this step.
        return GridField.BlocksOf(State.Metal, potential, maps.Peaks(grid).AtLeast(potential), hasOwnStations: thinned);
    }

    public TransientField Field(WeldCase weld)
    {
        maps.Finish(latest, State);
        var grid = maps.Grid();
        var histories = sections.ConvertAll(section => (section.X, section.Field()));
        return new(weld, State.Metal, snapshot!, maps.Peaks(grid), maps.CoolingTimes(grid), histories);
    }
}
