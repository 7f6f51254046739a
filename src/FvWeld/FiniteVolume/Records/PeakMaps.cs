using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The peak potentials and t8/5 along a whole transient weld. They are kept at the stations that are solved, and at those solved earlier
/// for which their neighbours cannot stand.
/// </summary>
internal sealed class PeakMaps
{
    // On the default grid, the straight line between two stations may miss a peak or a t8/5 by this share: half of that grid's own error.
    private const double Tolerance = 5e-3;

    // A station that is no longer solved is read when its neighbours have changed by this share. The error is about its square.
    private const double MostUnread = 0.02;

    // On the default grid, beside those that are solved. It bounds the memory and the frames of a weld that never repeats, or weaves.
    private const double MostStations = 1000;

    // Runs of stations for the threads: few, since neighbouring stations share their cache lines.
    private const int ReadingRanges = 4;
    private readonly double mostStations, tolerance;
    private List<StationRecord> records;
    private Stations solved;

    // Stations whose neighbours are no more than this many of the whole grid's cells apart go, whatever they hold.
    private int narrowest = 1;

    public PeakMaps(Stations stations, MetalTable metal, double fineness)
    {
        var levels = new CoolingLevels(metal.PotentialOf(CoolingRange.Upper), metal.PotentialOf(CoolingRange.Lower));
        (solved, mostStations, tolerance) = (stations, MostStations * fineness, Tolerance / (fineness * fineness));
        records = [.. stations.Numbers.Select(number => new StationRecord(number, stations.Grid.Section.Nodes, levels))];
    }

    /// <summary>The highest potential now.</summary>
    public double Hottest { get; private set; }

    public void Observe(double time, Stations stations, EnergyState state)
    {
        if (stations != solved)
        {
            MoveTo(stations);
        }

        var live = records.FindAll(IsSolved);
        Read(live, time, state);
        Hottest = live.Max(record => record.Hottest);
        int ahead = 0;
        foreach (var record in records)
        {
            if (record == live[ahead])
            {
                ahead++;
            }
            else
            {
                record.Unread += Math.Max(live[ahead - 1].Change, live[ahead].Change);
            }
        }

        Read(records.FindAll(record => record.Unread > MostUnread), time, state);
    }

    /// <summary>Reads the stations that are behindhand, at the last time observed.</summary>
    public void Finish(double time, EnergyState state) => Read(records.FindAll(record => record.Unread > 0), time, state);

    /// <summary>Keeps the stations that are solved now for good.</summary>
    public void KeepSolved() => records.FindAll(IsSolved).ForEach(record => record.IsKept = true);

    /// <summary>The stations of the maps as they are now.</summary>
    public WeldGrid Grid() => solved.Whole.WithStations([.. records.Select(X)]);

    /// <summary>On the present <see cref="Grid"/>.</summary>
    public NodalField Peaks(WeldGrid grid) => Gather(grid, (record, node) => record.Peak(node));

    /// <summary>On the present <see cref="Grid"/>.</summary>
    public NodalField CoolingTimes(WeldGrid grid) => Gather(grid, (record, node) => record.CoolingTime(node));

    private double X(StationRecord record) => solved.Whole.X[record.Number];

    private bool IsSolved(StationRecord record) => Array.BinarySearch(solved.Numbers, record.Number) >= 0;

    private double ShareOfWay(StationRecord from, StationRecord to, int number) => (solved.Whole.X[number] - X(from)) / (X(to) - X(from));

    private void Read(List<StationRecord> due, double time, EnergyState state)
    {
        due.ForEach(record => record.Start(time));
        Lagrange[] along = [.. due.Select(record => Lagrange.OnKnotOrAt(state.Grid.X, X(record)))];
        state.Workers.ForRanges(due.Count, ReadingRanges, (_, first, end) =>
        {
            foreach (var column in state.Mesh.Columns)
            {
                for (int n = first; n < end; n++)
                {
                    due[n].Read(column, state.Potential, along[n]);
                }
            }
        });
    }

    private void MoveTo(Stations stations)
    {
        solved = stations;
        var merged = new List<StationRecord>();
        int next = 0;
        foreach (var record in records)
        {
            for (; stations.Numbers[next] < record.Number; next++)
            {
                int number = stations.Numbers[next];
                merged.Add(merged[^1].Towards(record, ShareOfWay(merged[^1], record, number), number));
            }

            next += stations.Numbers[next] == record.Number ? 1 : 0;
            merged.Add(record);
        }

        records = merged;
        Thin();
        if (records.Count(MayGo) > mostStations)
        {
            narrowest *= 2;
            Thin();
        }
    }

    private bool MayGo(StationRecord record) => !record.IsKept && !IsSolved(record);

    // Stations go in the reverse of the order in which halving brings them, so that the misses of one after another do not pile up.
    private void Thin()
    {
        List<StationRecord> kept = [records[0]];
        for (int n = 1; n < records.Count - 1; n++)
        {
            var (behind, record, ahead) = (kept[^1], records[n], records[n + 1]);
            bool isLastHalving = (behind.Number, ahead.Number) == solved.HalvedBy(record.Number);
            bool isCrowded = ahead.Number - behind.Number <= narrowest;
            bool goes = isLastHalving && MayGo(record)
                && (isCrowded || record.LiesBetween(behind, ahead, ShareOfWay(behind, ahead, record.Number), tolerance));
            if (!goes)
            {
                kept.Add(record);
            }
        }

        records = [.. kept, records[^1]];
    }

    private NodalField Gather(WeldGrid grid, Func<StationRecord, int, float> value)
    {
        float[] values = GC.AllocateUninitializedArray<float>(grid.Section.Nodes * records.Count);
        for (int node = 0, n = 0; node < grid.Section.Nodes; node++)
        {
            foreach (var record in records)
            {
                values[n++] = value(record, node);
            }
        }

        return new(grid, values);
    }
}
