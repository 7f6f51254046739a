using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static FvWeld.Numerics.Simd;

namespace FvWeld.Numerics;

/// <summary>
/// One value for each station along the weld. A line is padded to whole packs and has neighbours or margins at both ends, so a formula
/// may read two stations past either end. What it finds there is finite and must get a zero weight. Stations are not range-checked.
/// </summary>
[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct Line<T>(T* start, nint stride)
    where T : unmanaged
{
    /// <summary>For the kernels in this folder.</summary>
    public readonly T* Start = start;

    public Packs<T> Packs
    {
        [MethodImpl(Jit.Inline)]
        get => new(stride);
    }

    public ref T this[nint station]
    {
        [MethodImpl(Jit.Inline)]
        get => ref Start[station];
    }

    public Wide<T> this[Pack<T> pack]
    {
        [MethodImpl(Jit.Inline)]
        get => new(Vector.Load(Start + pack.First));

        [MethodImpl(Jit.Inline)]
        set => value.Lanes.Store(Start + pack.First);
    }

    /// <summary>The line that holds at station i what this one holds at i + <paramref name="stations"/>.</summary>
    public Line<T> Shifted(int stations) => new(Start + stations, stride);

    /// <summary>The stations from <paramref name="first"/> on, as a line of a shorter grid. They must all lie in this line.</summary>
    public Line<T> Window(int first, int stations) => new(Start + first, stations);

    public double Total()
    {
        Wide<T> sum = 0;
        foreach (var i in Packs)
        {
            sum += this[i];
        }

        return typeof(T) == typeof(float) ? Vector.Sum(sum.Lanes.As<T, float>()) : Vector.Sum(sum.Lanes.As<T, double>());
    }

    public void Clear() => new Span<T>(Start, (int)stride).Clear();
}

/// <summary>A line of single-precision numbers, read and written by a formula in the precision T.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct ConvertedLine<T>(float* start)
    where T : unmanaged
{
    public Wide<T> this[Pack<T> pack]
    {
        [MethodImpl(Jit.Inline)]
        get => new(LoadAs<T>(start + pack.First));

        [MethodImpl(Jit.Inline)]
        set
        {
            float* target = start + pack.First;
            if (typeof(T) == typeof(float))
            {
                value.Lanes.Store((T*)target);
                return;
            }

            // Only the lower half is the pack's.
            var narrowed = Vector.Narrow(value.Lanes.As<T, double>(), value.Lanes.As<T, double>());
            if (Vector<T>.Count == Vector128<float>.Count)
            {
                narrowed.AsVector128().Store(target);
            }
            else if (Vector<T>.Count == Vector256<float>.Count)
            {
                narrowed.AsVector256().Store(target);
            }
            else
            {
                *(double*)target = narrowed.AsVector128().AsDouble().ToScalar();
            }
        }
    }
}

internal static unsafe class LineConversion
{
    [MethodImpl(Jit.Inline)]
    public static ConvertedLine<T> As<T>(this Line<float> line)
        where T : unmanaged => new(line.Start);
}
