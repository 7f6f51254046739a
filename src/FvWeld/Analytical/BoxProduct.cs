using System.Runtime.CompilerServices;
using FvWeld.Analytical.Kernels;
using FvWeld.Numerics;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical;

/// <summary>
/// The field on rows that share their x. At one depth each puff is a function of x times a function of y, so a layer is a matrix
/// product, with no exponential at each point. A factor that does not change with the depth is worked out once.
/// </summary>
internal sealed class BoxProduct
{
    /// <summary>rise(x, y) = Σ atDepth · across(y) · along(x), over the puffs.</summary>
    private readonly SeparableSum rise = new();

    /// <summary>Whether the puffs factor in this way.</summary>
    public static bool Suits(Kernel kernel, Puffs puffs) => puffs.IsAligned && !(kernel.Leads && kernel.Drifts);

    /// <summary>
    /// Adds the puffs' rise on each layer's rows to <paramref name="rises"/>, in which rows are <paramref name="stride"/> apart.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Add(
        Kernel kernel, Puffs puffs, Mirrors edges, ReadOnlySpan<double> x, ReadOnlySpan<Layer> layers, Span<double> rises, int stride)
    {
        if (puffs.Blocks.IsEmpty)
        {
            return;
        }

        rise.Start(puffs.Blocks.Length, x.Length);
        int rowsDone = 0;
        for (int k = 0; k < layers.Length; k++)
        {
            var (depth, y) = layers[k];
            if (k == 0 || kernel.Leads)
            {
                SetAlong(kernel, puffs, x, depth);
            }

            if (k == 0 || kernel.Drifts || y != layers[k - 1].Y)
            {
                SetAcross(kernel, puffs, edges, y, depth);
            }

            SetAtDepth(kernel, puffs, depth);
            rise.AddTo(rises[(rowsDone * stride)..], stride);
            rowsDone += y.Length;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void SetAlong(Kernel kernel, Puffs puffs, ReadOnlySpan<double> x, double depth)
    {
        var blocks = puffs.Blocks;
        for (int b = 0; b < blocks.Length; b++)
        {
            ref readonly var puff = ref blocks[b];
            for (int i = 0; i < x.Length; i++)
            {
                var along = (new Vec(x[i]) - puff.X) * puff.Cos;
                rise.SetColumn(i, b, kernel.Leads ? kernel.Density(puff, along, Vec.Zero, depth) : kernel.AlongRatio(puff, along));
            }
        }
    }

    /// <summary>This factor carries the puff's strength, and the images in the plate's edges.</summary>
    [MethodImpl(Jit.Hot)]
    private void SetAcross(Kernel kernel, Puffs puffs, Mirrors edges, double[] y, double depth)
    {
        var blocks = puffs.Blocks;
        int first = edges.FoldOf(puffs.Breadth.From), last = edges.FoldOf(puffs.Breadth.To);
        rise.StartRows(y.Length);
        for (int j = 0; j < y.Length; j++)
        {
            var row = rise.Row(j);
            for (int b = 0; b < blocks.Length; b++)
            {
                ref readonly var puff = ref blocks[b];
                var sum = Vec.Zero;
                for (int fold = first; fold <= last; fold++)
                {
                    var across = (new Vec(edges.Image(y[j], fold)) - puff.Y) * puff.Cos;
                    sum += kernel.Drifts ? kernel.Density(puff, Vec.Zero, across, depth) : Kernel.AcrossRatio(puff, across);
                }

                row[b] = sum * puff.Strength;
            }
        }
    }

    /// <summary>The density under each puff's centre, unless one of the other factors already holds it.</summary>
    [MethodImpl(Jit.HotInline)]
    private void SetAtDepth(Kernel kernel, Puffs puffs, double depth)
    {
        var blocks = puffs.Blocks;
        var atDepth = rise.Weights;
        for (int b = 0; b < blocks.Length; b++)
        {
            atDepth[b] = kernel.Leads || kernel.Drifts ? Vec.One : kernel.Density(blocks[b], Vec.Zero, Vec.Zero, depth);
        }
    }
}
