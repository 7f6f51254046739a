using FvWeld.Numerics;

namespace FvWeld.Benchmarks;

/// <summary>
/// A flow in the unit cube, whose lid z = 1 moves along y, at a Reynolds number of 1000. It is known at the same places along every axis.
/// </summary>
/// <param name="Places">From wall to wall, or between them.</param>
/// <param name="Velocity">The parts along y and z at the places i, j and k.</param>
internal sealed record CubeFlow(double[] Places, Func<int, int, int, (double V, double W)> Velocity)
{
    public const double Reynolds = 1000;

    // Albensoeder and Kuhlmann, J. Comput. Phys. 206, 536 (2005), tables 5 and 6, second-hand, without the points on the walls: the speed
    // along the lid by the depth under it, and that away from the lid by the way along it, both from the centre.
    private static readonly double[,] AlongLid =
    {
        { 0.4453, -0.20623 }, { 0.4375, -0.22283 }, { 0.4297, -0.23696 }, { 0.3984, -0.27293 }, { 0.3281, -0.2516 }, { 0.2187, -0.10999 },
        { 0.0469, -0.00612 }, { 0, 0.00802 }, { -0.1172, 0.03905 }, { -0.2344, 0.07334 }, { -0.3516, 0.12183 }, { -0.4531, 0.33171 },
        { -0.4609, 0.39821 }, { -0.4688, 0.48443 }, { -0.4766, 0.58964 },
    };

    private static readonly double[,] FromLid =
    {
        { -0.4375, -0.21738 }, { -0.4297, -0.22746 }, { -0.4219, -0.23503 }, { -0.4062, -0.24407 }, { -0.3437, -0.22924 },
        { -0.2734, -0.1758 }, { -0.2656, -0.16987 }, { 0, -0.03674 }, { 0.3047, 0.15223 }, { 0.3594, 0.31117 }, { 0.4063, 0.43423 },
        { 0.4453, 0.33511 }, { 0.4531, 0.29032 }, { 0.4609, 0.24095 }, { 0.4688, 0.18864 },
    };

    /// <summary>The edges of cells that grow evenly from both walls, to <paramref name="ratio"/> times their size in the middle.</summary>
    public static double[] Edges(int cells, double ratio)
    {
        double growth = Math.Pow(ratio, 1.0 / (cells / 2 - 1));
        double FromWall(int n) => 0.5 * (Math.Pow(growth, n) - 1) / (Math.Pow(growth, cells / 2) - 1);
        return [.. Enumerable.Range(0, cells + 1).Select(n => n <= cells / 2 ? FromWall(n) : 1 - FromWall(cells - n))];
    }

    /// <summary>The root of the mean square difference from the published values, in lid speeds.</summary>
    public double Error() => Math.Sqrt(Enumerable.Range(0, AlongLid.GetLength(0)).SelectMany(n => new[]
    {
        At(0.5, 0.5 - AlongLid[n, 0]).V - AlongLid[n, 1],
        At(0.5 + FromLid[n, 0], 0.5).W + FromLid[n, 1],
    }).Average(miss => miss * miss));

    // By cubics, in the middle plane.
    private (double V, double W) At(double y, double z)
    {
        var (along, across, up) = (Lagrange.At(Places, 0.5, 4), Lagrange.At(Places, y, 4), Lagrange.At(Places, z, 4));
        (double V, double W) sum = default;
        for (int n = 0; n < 64; n++)
        {
            var (v, w) = Velocity(along.First + n % 4, across.First + n / 4 % 4, up.First + n / 16);
            double weight = along[n % 4] * across[n / 4 % 4] * up[n / 16];
            sum = (sum.V + weight * v, sum.W + weight * w);
        }

        return sum;
    }
}
