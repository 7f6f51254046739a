using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>A source, as its share of its power in each control volume. Only the lines that it reaches are ever touched.</summary>
internal sealed class HeatInput(Arena arena, int nodes) : EnergyTerm
{
    // A share that no balance could notice.
    private const double Negligible = 1e-14;
    private readonly Lines<float> shares = arena.Lines<float>(nodes);
    private readonly bool[] reached = new bool[nodes];

    /// <summary>What multiplies the shares, W.</summary>
    public double Power { get; set; }

    /// <summary>The sum of the shares.</summary>
    public double Total { get; private set; }

    public Lines<float> Shares => shares;

    public bool Reaches(int node) => reached[node];

    public void Clear()
    {
        for (int node = 0; node < reached.Length; node++)
        {
            if (reached[node])
            {
                shares[node].Clear();
            }
        }

        Array.Clear(reached);
        Total = 0;
    }

    [MethodImpl(Jit.Inline)]
    public void Add(int node, int station, double share)
    {
        if (Math.Abs(share) > Negligible)
        {
            shares[node][station] += (float)share;
            reached[node] = true;
            Total += share;
        }
    }

    public override void AddHeat(Column column, Lines<double> gain) => AddTo(column, Power, gain);

    public void AddTo<T>(Column column, double power, Lines<T> gain)
        where T : unmanaged
    {
        Wide<T> whole = power;
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            if (reached[node])
            {
                var heat = gain[node];
                var share = shares[node].As<T>();
                foreach (var i in heat.Packs)
                {
                    heat[i] += whole * share[i];
                }
            }
        }
    }
}
