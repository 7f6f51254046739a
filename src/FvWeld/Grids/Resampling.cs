using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>
/// Linear interpolation of a field on another grid. Nodes move with the surface alike on both, so they are matched where they rest.
/// </summary>
internal static class Resampling
{
    public static Lagrange[] StationsOf(this NodalField from, WeldGrid grid) =>
        Array.ConvertAll(grid.X, x => Lagrange.At(from.Grid.X, x, 2));

    public static NodalField On(this NodalField from, WeldGrid grid)
    {
        var (along, all) = (from.StationsOf(grid), new float[grid.Section.Nodes * grid.X.Length]);
        Array.ForEach(grid.Section.Columns, column => from.Resample(grid.Section, column, along, (node, values) =>
        {
            for (int i = 0; i < values.Length; i++)
            {
                all[node * values.Length + i] = (float)values[i];
            }
        }));
        return new(grid, all);
    }

    /// <summary>Gives each node of a column its values at the stations.</summary>
    public static void Resample(this NodalField from, SectionMesh mesh, Column column, Lagrange[] along, Action<int, double[]> take)
    {
        var coarse = from.Grid.Section;
        var patch = from.PatchAt(column.Y, mesh.Z[column.TopNode]);
        var across = Lagrange.At(patch.Y, column.Y, 2);
        int right = patch.Columns[across.First].Node(patch.LowestLayer), left = patch.Columns[across.First + 1].Node(patch.LowestLayer);
        var heights = new double[patch.Layers];
        for (int k = 0; k < heights.Length; k++)
        {
            heights[k] = across[0] * coarse.Z[right + k] + across[1] * coarse.Z[left + k];
        }

        double[] line = new double[from.Grid.X.Length], values = new double[along.Length];
        for (int node = column.FirstNode; node <= column.TopNode; node++)
        {
            var through = Lagrange.At(heights, mesh.Z[node], 2);
            ReadOnlySpan<float> a = from.Line(right + through.First), b = from.Line(right + through.First + 1);
            ReadOnlySpan<float> c = from.Line(left + through.First), d = from.Line(left + through.First + 1);
            double wa = across[0] * through[0], wb = across[0] * through[1], wc = across[1] * through[0], wd = across[1] * through[1];
            for (int i = 0; i < line.Length; i++)
            {
                line[i] = wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
            }

            for (int i = 0; i < along.Length; i++)
            {
                values[i] = along[i][0] * line[along[i].First] + along[i][1] * line[along[i].First + 1];
            }

            take(node, values);
        }
    }
}
