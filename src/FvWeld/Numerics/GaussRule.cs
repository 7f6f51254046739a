namespace FvWeld.Numerics;

/// <summary>Gauss–Legendre rules on [0, 1]. They are made here so that a solve starts without loading MathNet.Numerics.</summary>
internal sealed class GaussRule
{
    public const int HighestOrder = 8;

    /// <summary>The length of a Gaussian, in standard deviations, that the highest rule integrates to about 1e-8.</summary>
    public const double PanelLength = 3;

    private static readonly GaussRule[] Rules = [new(1), new(2), new(3), new(4), new(5), new(6), new(7), new(8)];

    private GaussRule(int order)
    {
        Nodes = new double[order];
        Weights = new double[order];
        for (int n = 0; n < order; n++)
        {
            // Newton's method on the Legendre polynomial.
            double x = -Math.Cos(Math.PI * (n + 0.75) / (order + 0.5)), slope = 1;
            for (int step = 0; step < 6; step++)
            {
                double value = x, lower = 1;
                for (int degree = 2; degree <= order; degree++)
                {
                    (value, lower) = (((2 * degree - 1) * x * value - (degree - 1) * lower) / degree, value);
                }

                slope = order * (x * value - lower) / (x * x - 1);
                x -= value / slope;
            }

            Nodes[n] = (1 + x) / 2;
            Weights[n] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    public static GaussRule Highest => Rules[^1];

    public double[] Nodes { get; }

    public double[] Weights { get; }

    public static GaussRule OfOrder(int order) => Rules[order - 1];

    /// <summary>The lowest rule that is as accurate on a <paramref name="share"/> of a panel as the highest is on all of it.</summary>
    public static GaussRule For(double share) => OfOrder(Math.Min(HighestOrder, (int)(3 + 6.5 * Math.Sqrt(share))));

    /// <summary>The same for an error of about 1e-3.</summary>
    public static GaussRule RoughFor(double share) => OfOrder(Math.Min(4, (int)(1.3 + 3.5 * Math.Sqrt(share))));
}
