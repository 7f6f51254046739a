using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>The potentials of 800 and 500 °C.</summary>
internal readonly record struct CoolingLevels(double Start, double End);

/// <summary>The peak potential and the t8/5 of every node at one station. t8/5 is that of its last cooling from above 800 °C.</summary>
internal sealed class StationRecord(int number, int nodeCount, CoolingLevels levels)
{
    // Lower peaks, as a share of 800 °C's potential, are held to the same miss as one of this height.
    private const double FaintPeak = 0.05;

    // A peak under this many times that potential is so flat at 800 °C that its t8/5 is noise.
    private const double ClearPeak = 1.05;
    private readonly Node[] nodes = Cold(nodeCount);
    private double time, earlier;
    private float change;

    /// <summary>In the whole grid.</summary>
    public int Number => number;

    /// <summary>Whether the station stays, however well its neighbours stand for it.</summary>
    public bool IsKept { get; set; }

    /// <summary>The highest potential at the last reading.</summary>
    public float Hottest { get; private set; }

    /// <summary>The greatest change that the last reading found, as a share of the greatest potential.</summary>
    public double Change => change / Math.Max(Hottest, FaintPeak * Math.Abs(levels.Start));

    /// <summary>The sum of the neighbours' changes since the last reading.</summary>
    public double Unread { get; set; }

    public float Peak(int node) => nodes[node].Peak;

    public float CoolingTime(int node) => nodes[node].CoolingTime;

    /// <summary>Starts a reading, which then takes each column.</summary>
    public void Start(double now) => (earlier, time, Hottest, change, Unread) = (time, now, 0, 0, 0);

    public void Read(Column column, Lines<double> potential, in Lagrange along)
    {
        var (hottest, most) = (Hottest, change);
        for (int n = column.FirstNode; n <= column.TopNode; n++)
        {
            ref var node = ref nodes[n];
            float now = (float)(along.Count == 1 ? potential[n][along.First] : along.WithoutDip(potential[n]));
            if (now < node.Last && node.Last >= levels.End)
            {
                Cool(ref node, now);
            }

            hottest = float.MaxNative(hottest, now);
            most = float.MaxNative(most, Math.Abs(now - node.Last));
            node.Peak = float.MaxNative(node.Peak, now);
            node.Last = now;
        }

        (Hottest, change) = (hottest, most);
    }

    /// <summary>The record of a station that lies a share of the way from this one to another.</summary>
    public StationRecord Towards(StationRecord other, double share, int itsNumber)
    {
        float Between(float own, float others) =>
            float.IsNaN(own + others) ? (share < 0.5 ? own : others) : (float)double.Lerp(own, others, share);
        var record = new StationRecord(itsNumber, nodes.Length, levels) { time = double.Lerp(time, other.time, share) };
        for (int n = 0; n < nodes.Length; n++)
        {
            var (a, b) = (nodes[n], other.nodes[n]);
            record.nodes[n] = new(
                Between(a.Last, b.Last), Between(a.Peak, b.Peak),
                Between(a.PassedStart, b.PassedStart), Between(a.CoolingTime, b.CoolingTime));
        }

        return record;
    }

    /// <summary>Whether the straight line between two records, a share of the way along it, is within a tolerance of this one.</summary>
    public bool LiesBetween(StationRecord behind, StationRecord ahead, double share, double tolerance)
    {
        bool Fits(float own, float one, float other, double scale) => float.IsNaN(own)
            ? float.IsNaN(one) && float.IsNaN(other)
            : Math.Abs(own - double.Lerp(one, other, share)) <= tolerance * scale;
        for (int n = 0; n < nodes.Length; n++)
        {
            var (own, a, b) = (nodes[n], behind.nodes[n], ahead.nodes[n]);

            // The peak of a node that is still warming is the present field, which the solved stations follow.
            bool peakFits = own.Last >= own.Peak || Fits(own.Peak, a.Peak, b.Peak, Math.Max(own.Peak, FaintPeak * levels.Start));
            bool coolingFits = own.Peak < ClearPeak * levels.Start
                || (Fits(own.CoolingTime, a.CoolingTime, b.CoolingTime, own.CoolingTime)
                    && Fits(own.PassedStart, a.PassedStart, b.PassedStart, time - own.PassedStart));
            if (!peakFits || !coolingFits)
            {
                return false;
            }
        }

        return true;
    }

    private static Node[] Cold(int count)
    {
        var nodes = new Node[count];
        Array.Fill(nodes, new(Last: 0, Peak: 0, PassedStart: float.NaN, CoolingTime: float.NaN));
        return nodes;
    }

    private void Cool(ref Node node, float now)
    {
        if (node.Last >= levels.Start && now < levels.Start)
        {
            node.PassedStart = (float)Crossing(levels.Start, node.Last, now);
        }

        if (now < levels.End && !float.IsNaN(node.PassedStart))
        {
            node.CoolingTime = (float)(Crossing(levels.End, node.Last, now) - node.PassedStart);
            node.PassedStart = float.NaN;
        }
    }

    private double Crossing(double level, double before, double now) => Simd.Between(earlier, time, (before - level) / (before - now));

    private record struct Node(float Last, float Peak, float PassedStart, float CoolingTime);
}
