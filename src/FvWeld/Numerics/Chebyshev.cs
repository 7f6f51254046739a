namespace FvWeld.Numerics;

/// <summary>Polynomial interpolation through some of Chebyshev's nodes on [0, 1].</summary>
internal sealed class Chebyshev(int order)
{
    public double[] Nodes { get; } = [.. Enumerable.Range(0, order).Select(n => (1 - Math.Cos(Math.PI * (n + 0.5) / order)) / 2)];

    /// <summary>Lagrange's polynomial of a node.</summary>
    public double Weight(int node, double at)
    {
        double above = 1, below = 1;
        for (int other = 0; other < Nodes.Length; other++)
        {
            above *= other == node ? 1 : at - Nodes[other];
            below *= other == node ? 1 : Nodes[node] - Nodes[other];
        }

        return above / below;
    }

    /// <summary>A node's weight in the series' last coefficient, which is more than the error of a smooth function.</summary>
    public double WeightInLast(int node) => 2.0 / order * Math.Cos((order - 1) * Math.PI * (node + 0.5) / order);
}
