using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Grids;
using FvWeld.Numerics;
using static System.Numerics.Vector;
using static FvWeld.Numerics.Simd;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The enthalpy that given mass fluxes carry, to second order: a face takes the mean of its two nodes less a share of the upwind
/// curvature. Metal enters at the initial temperature, and crosses the outlet and the surface with its node's enthalpy.
/// </summary>
internal sealed unsafe class Advection
{
    // Van Leer's κ = 1/3. A share of 0 is central, and of 1/2 fully upwind.
    private const double CurvatureShare = 1.0 / 6;
    private readonly GridMetrics metrics;
    private readonly float* downwind, upwind, farUpwind, outlet;

    /// <summary><paramref name="preheating"/> is α/v, the distance over which heat runs ahead of the arc.</summary>
    public Advection(Arena arena, GridMetrics metrics, MassFluxes fluxes, double preheating)
    {
        (this.metrics, Fluxes) = (metrics, fluxes);
        double[] x = metrics.Grid.X;
        int last = x.Length - 1;

        // The curvature's weights on the nodes before and after the upwind one. Ahead of the arc, a downwind weight above 1/Pe would
        // make the cold metal ripple.
        double Near(int i) => i + 2 > last ? 0.5 : Math.Max(
            CurvatureShare * 2 * (x[i + 1] - x[i]) / (x[i + 2] - x[i]), x[i] > 0 ? 0.5 - preheating / (x[i + 1] - x[i]) : 0);
        double Far(int i) => i + 2 > last ? 0 : Near(i) * (x[i + 1] - x[i]) / (x[i + 2] - x[i + 1]);
        downwind = arena.Line(i => i < last ? 0.5 - Near(i) : 0);
        outlet = arena.Line(i => i == 0 ? 1 : 0);
        farUpwind = arena.Line(i => -Far(i));
        upwind = arena.Line(i => i < last ? 1.0 - downwind[i] - farUpwind[i] : 0);
    }

    public MassFluxes Fluxes { get; }

    /// <summary>Adds what each node of a column gains. Both arrays start at the column's first node.</summary>
    public void Add<T>(Column column, T* enthalpy, T* gain)
        where T : unmanaged
    {
        nint stride = Fluxes.Rearward.Stride;
        float* near = downwind, middle = upwind, far = farUpwind;
        for (int k = 0; k < column.Count; k++)
        {
            T* h = enthalpy + k * stride, sum = gain + k * stride;
            float* flux = Fluxes.Rearward[column.FirstNode + k];
            for (nint i = 0; i < stride; i += Vector<T>.Count)
            {
                Vector<T> own = Load(h + i), ahead = Load(h + i + 1);
                var entering = Face(near + i, middle + i, far + i, own, ahead, Load(h + i + 2));
                var leaving = Face(near + i - 1, middle + i - 1, far + i - 1, Load(h + i - 1), own, ahead);
                (Load(sum + i) + Coefficients<T>(flux + i) * entering - Coefficients<T>(flux + i - 1) * leaving).Store(sum + i);
            }

            (Load(sum) - Coefficients<T>(outlet) * Coefficients<T>(flux) * Load(h)).Store(sum);
        }

        if (metrics.IsLifted(column))
        {
            AddVertical(column, enthalpy, gain);
        }
    }

    [MethodImpl(Inline)]
    private static Vector<T> Face<T>(float* near, float* middle, float* far, Vector<T> down, Vector<T> up, Vector<T> farUp)
        where T : unmanaged =>
        MultiplyAdd(Coefficients<T>(near), down, MultiplyAdd(Coefficients<T>(middle), up, Coefficients<T>(far) * farUp));

    private void AddVertical<T>(Column column, T* enthalpy, T* gain)
        where T : unmanaged
    {
        nint stride = Fluxes.Upward.Stride;
        int top = column.Count - 1;
        Vector<T> half = Uniform<T>(0.5), share = Uniform<T>(CurvatureShare);
        for (int k = 0; k < top; k++)
        {
            // Next to either end the upwind node stands in for the one beyond it, and the face takes its value.
            T* low = enthalpy + k * stride, high = low + stride, lower = k > 0 ? low - stride : low,
                higher = k + 1 < top ? high + stride : high;
            Vector<T> shareBelow = k > 0 ? share : half, shareAbove = k + 1 < top ? share : half;
            T* sum = gain + k * stride;
            float* flux = Fluxes.Upward[column.FirstNode + k];
            for (nint i = 0; i < stride; i += Vector<T>.Count)
            {
                Vector<T> a = Load(low + i), b = Load(high + i), mass = Coefficients<T>(flux + i);
                var curvature = ConditionalSelect(
                    GreaterThan(mass, Vector<T>.Zero),
                    shareBelow * (b - a - a + Load(lower + i)),
                    shareAbove * (a - b - b + Load(higher + i)));
                var carried = mass * (half * (a + b) - curvature);
                (Load(sum + i) - carried).Store(sum + i);
                (Load(sum + stride + i) + carried).Store(sum + stride + i);
            }
        }

        for (nint i = 0; i < stride; i += Vector<T>.Count)
        {
            T* sum = gain + top * stride + i;
            (Load(sum) - Coefficients<T>(Fluxes.Upward[column.TopNode] + i) * Load(enthalpy + top * stride + i)).Store(sum);
        }
    }
}
