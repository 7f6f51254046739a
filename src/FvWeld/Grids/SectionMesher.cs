using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Grids;

/// <summary>Fits columns of nodes between a joint's profiles, graded in depth.</summary>
internal sealed class SectionMesher(JointSection joint, Grading grading, double halfSpaceDepth)
{
    /// <summary>The depth of the metal under the top at y, in cells of the wanted size.</summary>
    public double CellsThrough(double y) => grading.CellsTo(Depth(y));

    /// <summary>
    /// Meshes with <paramref name="layers"/> cells in a column, the first of which takes the share <paramref name="first"/>.
    /// </summary>
    public SectionMesh Mesh(double[] y, int layers, double? first)
    {
        // shares[k] is the depth of layer k as a share of its column's depth, both counted in cells.
        var shares = new double[layers + 1];
        for (int k = 0; k <= layers; k++)
        {
            shares[k] = Grading.Share(layers - k, layers, first);
        }

        int heel = joint.Fork is { } fork ? Array.IndexOf(y, fork.Y) : -1;
        int forkLayer = heel > 0 ? SplitAtFork(shares) : 0;
        List<Column> all = [], main = [], web = [], runOn = [];
        List<double> z = [], follow = [];
        for (int j = 0; j < y.Length; j++)
        {
            double minY = (y[j] + y[Math.Max(j - 1, 0)]) / 2, width = (y[j] + y[Math.Min(j + 1, y.Length - 1)]) / 2 - minY;
            void Add(List<Column> patch, int lowest, int highest, double top, double shapeAt, double stretch = 1)
            {
                var column = new Column(all.Count, y[j], minY, width, z.Count, highest - lowest + 1, lowest, highest == layers);
                all.Add(column);
                patch.Add(column);
                double cells = CellsThrough(shapeAt), anchor = AnchorDepth(shapeAt, heel > 0);
                for (int k = lowest; k <= highest; k++)
                {
                    double depth = grading.DistanceOf(shares[k] * cells);
                    z.Add(top - stretch * depth);
                    follow.Add(column.IsTop && depth < anchor * (1 - 1e-9) ? 1 - depth / anchor : 0);
                }
            }

            if (j < heel)
            {
                // Both branches are the heel's column, slid along their plates.
                Add(runOn, 0, forkLayer, joint.Fork!.Floor.At(y[j]) + WebDepth, y[heel]);
                Add(web, forkLayer, layers, joint.Top.At(y[j]), y[heel], WebStretch(y[j]));
            }
            else
            {
                Add(main, 0, layers, joint.Top.At(y[j]), y[j]);
            }
        }

        var root = new Patch([.. main], 0, layers + 1, true);
        Patch[] patches = heel > 0
            ? [root, new([.. web, main[0]], forkLayer, layers + 1 - forkLayer, true), new([.. runOn, main[0]], 0, forkLayer + 1, false)]
            : [root];
        return new([.. all], patches, z.ToArray(), follow.ToArray()) { HasUnderside = joint.Bottom is not null };
    }

    private double WebDepth => joint.Top.At(joint.Fork!.Y) - joint.Fork.Roof.At(joint.Fork.Y);

    private double Depth(double y) => joint.Bottom is null ? halfSpaceDepth : joint.Top.At(y) - joint.Bottom.At(y);

    // The depth down to which nodes move with the surface. The heel's corner must stay where it is.
    private double AnchorDepth(double y, bool forked) =>
        forked && joint.Fork is { } fork && y < fork.RootY
            ? Simd.Between(Depth(fork.RootY), WebDepth, (y - fork.RootY) / (fork.Y - fork.RootY))
            : Depth(y);

    // Earlier beads may have thickened the web, at the heel or beyond it.
    private double WebStretch(double y) =>
        (joint.Top.At(y) - joint.Fork!.Roof.At(y)) / WebDepth is var stretch && Math.Abs(stretch - 1) > 1e-9 ? stretch : 1;

    // Puts a layer on the heel's corner, with at least two cells in each branch.
    private int SplitAtFork(double[] shares)
    {
        int layers = shares.Length - 1;
        double webShare = grading.CellsTo(WebDepth) / CellsThrough(joint.Fork!.Y);
        int fewest = Math.Max(2, layers / 6), inWeb = Math.Clamp((int)Math.Round(webShare * layers), fewest, layers - fewest);
        for (int n = 0; n <= layers; n++)
        {
            shares[layers - n] = n <= inWeb ? webShare * n / inWeb : Simd.Between(webShare, 1, (double)(n - inWeb) / (layers - inWeb));
        }

        return layers - inWeb;
    }
}
