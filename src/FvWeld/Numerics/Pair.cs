using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FvWeld.Numerics;

/// <summary>Two numbers that go through the same linear arithmetic, at the cost of one.</summary>
internal readonly struct Pair
{
    private readonly Vector128<double> both;

    [MethodImpl(Jit.Inline)]
    public Pair(double first, double second) => both = Vector128.Create(first, second);

    [MethodImpl(Jit.Inline)]
    private Pair(Vector128<double> both) => this.both = both;

    public double First => both[0];

    public double Second => both[1];

    [MethodImpl(Jit.Inline)]
    public static Pair operator +(Pair a, Pair b) => new(a.both + b.both);

    [MethodImpl(Jit.Inline)]
    public static Pair operator -(Pair a, Pair b) => new(a.both - b.both);

    [MethodImpl(Jit.Inline)]
    public static Pair operator *(double factor, Pair pair) => new(factor * pair.both);

    /// <summary>Each number, or the magnitude of the other pair's if that is greater or not a number.</summary>
    [MethodImpl(Jit.Inline)]
    public Pair OrMagnitudeOf(Pair other) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(Vector128.Abs(other.both), both), both, Vector128.Abs(other.both)));
}
