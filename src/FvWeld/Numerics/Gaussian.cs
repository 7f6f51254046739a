using System.Numerics;
using System.Runtime.CompilerServices;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Numerics;

/// <summary>The Gaussian and its integral, on as many values at once as the processor's vectors hold.</summary>
internal static class Gaussian
{
    /// <summary>1/√(2π).</summary>
    public const double Peak = 0.39894228040143268;

    /// <summary>A Gaussian is taken to end this many standard deviations out, at 6e-13 of its peak.</summary>
    public const double Cutoff = 7.5;

    /// <summary>Larger squares count as this one, so that the exponent cannot wrap and products of bells stay normal numbers.</summary>
    private const double LargestSquare = 400;

    /// <summary>The integrand of <see cref="BelowBoth"/> sharpens as the slope grows.</summary>
    private const double PanelsASlope = 1.5;

    /// <summary>
    /// exp(−square/2) for square ≥ 0, to 4e-13. <see cref="Vector.Exp(Vec)"/> is not inlined, and pays for cases that never arise.
    /// </summary>
    [MethodImpl(Jit.HotInline)]
    public static Vec Bell(Vec square)
    {
        // Adding 1.5 · 2^52 rounds to a whole number n and leaves it in the low bits; then e^x = 2^n e^r with |r| ≤ ln 2 / 2.
        const double Rounder = 6755399441055744;
        var x = Vector.MinNative(square, new Vec(LargestSquare)) * -0.5;
        var rounded = Step(x, new Vec(1.4426950408889634), Rounder);
        var r = Vector.MultiplyAddEstimate(rounded - new Vec(Rounder), new Vec(-0.69314718055994531), x);

        // The series in two chains, which the processor runs side by side.
        var r2 = r * r;
        var even = Step(Step(Step(Step(Step(new Vec(1.0 / 3628800), r2, 1.0 / 40320), r2, 1.0 / 720), r2, 1.0 / 24), r2, 0.5), r2, 1);
        var odd = Step(Step(Step(Step(new Vec(1.0 / 362880), r2, 1.0 / 5040), r2, 1.0 / 120), r2, 1.0 / 6), r2, 1);
        var sum = Vector.MultiplyAddEstimate(odd, r, even);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(sum) + (Vector.AsVectorInt64(rounded) << 52));
    }

    /// <summary>Φ(z) = erfc(−z/√2)/2, to 1e-12 of its value even far down the lower tail.</summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    public static Vec Below(Vec z)
    {
        // Φ(−|z|) e^(z²/2) / (1 + s) is smooth in s = (5 − |z|)/(5 + |z|). This is its interpolant at 18 Chebyshev nodes.
        var s = new Vec(10) / (new Vec(5) + Vector.Abs(z)) - Vec.One;
        var s2 = s * s;
        var even = Step(Step(new Vec(2.2104621343209548e-08), s2, -2.4210612865240905e-07), s2, 1.6352493984503084e-06);
        even = Step(Step(Step(even, s2, -5.918967787938122e-06), s2, -7.979321850494848e-05), s2, 0.0020795078809128223);
        even = Step(Step(Step(even, s2, 0.016502036501293307), s2, 0.049530561601310384), s2, 0.07691930497497979);
        var odd = Step(Step(new Vec(-1.921449666042463e-09), s2, 3.036436879710891e-08), s2, -3.9520354949079064e-07);
        odd = Step(Step(Step(odd, s2, 4.974716794306191e-06), s2, -5.4489392337122825e-05), s2, 0.0002993375805209259);
        odd = Step(Step(Step(odd, s2, 0.006911863879769845), s2, 0.031353315666801614), s2, 0.06653825028900735);
        var tail = (even + odd * s) * (Vec.One + s) * Bell(z * z);
        return Vector.ConditionalSelect(Vector.LessThan(z, Vec.Zero), tail, Vec.One - tail);
    }

    [MethodImpl(Jit.Hot)]
    public static double Below(double z) => Below(new Vec(z))[0];

    /// <summary>Φ(to) − Φ(from), taken in the lower tail, where nothing cancels.</summary>
    [MethodImpl(Jit.HotInline)]
    public static Vec Between(Vec from, Vec to) => Below(Vector.MinNative(to, -from)) - Below(Vector.MinNative(from, -to));

    /// <summary>∫ φ(z) Φ(offset + slope z) dz over z > −h: the bivariate normal distribution, with correlation sin(atan slope).</summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    public static Vec BelowBoth(Vec h, Vec offset, Vec slope)
    {
        Vec secant = Vector.SquareRoot(Vec.One + slope * slope), k = offset / secant, product = Below(h) * Below(k);
        double steepest = Vector.Abs(slope).Largest();
        if (steepest == 0 || IsNegligible(Vector.MaxNative(h * h, k * k)))
        {
            return product;
        }

        // The distribution grows with the correlation sin θ at the rate exp(−(k² + (h − k sin θ)²/cos²θ)/2)/2π. Here t = tan(θ/2).
        var rule = GaussRule.For(steepest);
        int panels = 1 + (int)(PanelsASlope * steepest);
        Vec step = slope / ((Vec.One + secant) * panels), sum = Vec.Zero;
        for (int panel = 0; panel < panels; panel++)
        {
            for (int n = 0; n < rule.Nodes.Length; n++)
            {
                Vec t = step * (panel + rule.Nodes[n]), plus = Vec.One + t * t, minus = Vec.One - t * t;
                Vec inverse = Vec.One / (plus * minus), z = (h * plus - k * t * 2) * plus * inverse;
                sum += Bell(k * k + z * z) * minus * inverse * rule.Weights[n];
            }
        }

        return Vector.MaxNative(product + sum * step * (1 / Math.PI), Vec.Zero);
    }

    /// <summary>Whether exp(−square/2) is beyond the <see cref="Cutoff"/> in every lane.</summary>
    [MethodImpl(Jit.HotInline)]
    public static bool IsNegligible(Vec square) => Vector.GreaterThanAll(square, new Vec(Cutoff * Cutoff));

    [MethodImpl(Jit.HotInline)]
    private static Vec Step(Vec sum, Vec x, double coefficient) => Vector.MultiplyAddEstimate(sum, x, new Vec(coefficient));
}
