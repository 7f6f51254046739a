using System.Numerics;
using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>Some of a grid's stations, with both of its ends, as a grid of their own on the same section.</summary>
internal sealed class Stations(WeldGrid whole, int[] numbers)
{
    public WeldGrid Whole => whole;

    /// <summary>Each station's number in the whole grid, rising.</summary>
    public int[] Numbers => numbers;

    public WeldGrid Grid { get; } = whole.WithStations(Array.ConvertAll(numbers, number => whole.X[number]));

    public static Stations All(WeldGrid whole) => new(whole, [.. Enumerable.Range(0, whole.X.Length)]);

    /// <summary>
    /// Halves the whole grid, and then each half, while <paramref name="isTooLong"/> says so of the stretch between two x. So any two
    /// choices nest: a cell of one is either cut into cells of the other, or lies within one.
    /// </summary>
    public static Stations Halving(WeldGrid whole, Func<double, double, bool> isTooLong)
    {
        List<int> numbers = [0];
        void Cut(int from, int to)
        {
            if (to - from > 1 && isTooLong(whole.X[from], whole.X[to]))
            {
                Cut(from, Middle(from, to));
                Cut(Middle(from, to), to);
                return;
            }

            numbers.Add(to);
        }

        Cut(0, whole.X.Length - 1);
        return new(whole, [.. numbers]);
    }

    /// <summary>The ends of the stretch that an inner station of the whole grid halves.</summary>
    public (int From, int To) HalvedBy(int number)
    {
        int half = 1 << BitOperations.TrailingZeroCount(number);
        return (number - half, Math.Min(number + half, whole.X.Length - 1));
    }

    /// <summary>Whether none of the whole grid's stations is left out from one x to another.</summary>
    public bool AreAllBetween(double from, double to)
    {
        int first = Lagrange.Interval(Grid.X, from), last = Lagrange.Interval(Grid.X, to) + 1;
        return numbers[last] - numbers[first] == last - first;
    }

    /// <summary>How many of the whole grid's stations one of these stands for.</summary>
    public double Weight(int station)
    {
        int behind = station > 0 ? numbers[station] - numbers[station - 1] : 1;
        int ahead = station + 1 < numbers.Length ? numbers[station + 1] - numbers[station] : 1;
        return (behind + ahead) / 2.0;
    }

    // The station at which a stretch is halved: of those inside it, the multiple of the highest power of two.
    private static int Middle(int from, int to)
    {
        int level = BitOperations.Log2((uint)(from ^ (to - 1)));
        return (to - 1) >> level << level;
    }
}
