using FvWeld.Fields;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>Watches a transient step by step, and keeps what its measurements need. No whole field is kept for a step.</summary>
internal sealed class TransientRecord
{
    private readonly EnergyState state;
    private readonly WeldGrid grid;
    private readonly float[] peak, coolingTime, passedStart, hottestByRange = new float[EnergyState.Ranges];
    private readonly List<double> times = [];
    private readonly List<int> jumps = [];
    private readonly (double X, Lagrange Along, List<float[]> Planes)[] sections;
    private readonly double coolingStart, coolingEnd;
    private NodalField? snapshot;

    public TransientRecord(EnergyState state, IEnumerable<double> sectionsAt)
    {
        (this.state, grid) = (state, state.Grid);
        int count = grid.Section.Nodes * grid.X.Length;
        (peak, coolingTime, passedStart) = (new float[count], new float[count], new float[count]);
        Array.Fill(coolingTime, float.NaN);
        Array.Fill(passedStart, float.NaN);
        sections = [.. sectionsAt.Distinct().Select(x => (x, Lagrange.At(grid.X, x), new List<float[]>()))];
        (coolingStart, coolingEnd) = (state.Metal.PotentialOf(CoolingRange.Upper), state.Metal.PotentialOf(CoolingRange.Lower));
    }

    /// <summary>The highest potential now.</summary>
    public double Hottest => hottestByRange.Max();

    /// <summary>Takes in the state at a time; <paramref name="before"/> is that of the last call.</summary>
    public void Observe(double time, Lines<double> before)
    {
        double earlier = times.Count > 0 ? times[^1] : time;
        times.Add(time);
        Array.Clear(hottestByRange);
        var planes = Array.ConvertAll(sections, section => new float[grid.Section.Nodes]);
        state.ForColumns((range, column) =>
            hottestByRange[range] = Math.Max(hottestByRange[range], Observe(column, before, earlier, time, planes)));
        for (int s = 0; s < sections.Length; s++)
        {
            sections[s].Planes.Add(planes[s]);
        }
    }

    /// <summary>Whether a point in one of the sections is still warming.</summary>
    public bool IsWarming(Probe probe)
    {
        var planes = Array.Find(sections, section => section.X == probe.X).Planes;
        var track = History(planes.GetRange(planes.Count - 2, 2), [0, 1], []).TrackAt(probe.Y, probe.Z);
        return track.At(1) >= track.At(0);
    }

    /// <summary>Notes that the power jumps at the last time observed.</summary>
    public void MarkJump() => jumps.Add(times.Count - 1);

    public void TakeSnapshot() => snapshot = state.Snapshot();

    public FieldBlock[] Frame() => GridField.BlocksOf(state.Metal, state.Snapshot(), new(grid, peak));

    public TransientField Field(WeldCase weld) => new(
        weld, state.Metal, snapshot!, new(grid, peak), new(grid, coolingTime),
        Array.ConvertAll(sections, section => (section.X, History(section.Planes, [.. times], [.. jumps]))));

    private NodalField History(List<float[]> planes, double[] at, int[] corners)
    {
        var values = new float[grid.Section.Nodes * at.Length];
        for (int step = 0; step < at.Length; step++)
        {
            for (int node = 0; node < grid.Section.Nodes; node++)
            {
                values[node * at.Length + step] = planes[step][node];
            }
        }

        return new(new(at, grid.Section, grid.IsHalf), values) { Corners = corners };
    }

    // t8/5 is that of a node's last cooling from above 800 °C.
    private float Observe(Column column, Lines<double> before, double earlier, double time, float[][] planes)
    {
        double hottest = 0;
        int stations = grid.X.Length;
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            Line<double> u = state.Potential[node], old = before[node];
            for (int i = 0, n = node * stations; i < stations; i++, n++)
            {
                hottest = u[i] > hottest ? u[i] : hottest;
                peak[n] = u[i] > peak[n] ? (float)u[i] : peak[n];
                if (old[i] >= coolingStart && u[i] < coolingStart)
                {
                    passedStart[n] = (float)Simd.Between(earlier, time, (old[i] - coolingStart) / (old[i] - u[i]));
                }

                if (old[i] >= coolingEnd && u[i] < coolingEnd && !float.IsNaN(passedStart[n]))
                {
                    coolingTime[n] = (float)(Simd.Between(earlier, time, (old[i] - coolingEnd) / (old[i] - u[i])) - passedStart[n]);
                    passedStart[n] = float.NaN;
                }
            }

            for (int s = 0; s < planes.Length; s++)
            {
                var along = sections[s].Along;
                double value = 0, coldest = double.MaxValue;
                for (int i = 0; i < along.Count; i++)
                {
                    (value, coldest) = (value + along[i] * u[along.First + i], Math.Min(coldest, u[along.First + i]));
                }

                planes[s][node] = (float)Math.Max(value, coldest);
            }
        }

        return (float)hottest;
    }
}
