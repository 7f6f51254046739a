using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Model;
using FvWeld.Numerics;
using Vec = System.Numerics.Vector<double>;

namespace FvWeld.Analytical.Kernels;

/// <summary>
/// The filler's heat, spread evenly over the bead's section in the plane of the arc. The section is two caps on one base, each
/// a stack of strips; a cap is traversed from its tip by u in [0, 1], at a distance u² times its height, which keeps the strips'
/// width smooth.
/// </summary>
internal sealed class BeadKernel : Kernel
{
    /// <summary>Strips further off than this many diffusion lengths hold 2e-10 of the heat.</summary>
    private const double Window = 6.4;

    /// <summary>The cap's own outline counts as this many standard deviations, so that old, smooth heat still gets a panel.</summary>
    private const double OutlineSteepness = 1.5;

    /// <summary>The first panel, as a share of the bead. Its edges are sharp, so a point may be any distance from one.</summary>
    private const double EdgePanel = 1e-6;

    private readonly bool elliptic;
    private readonly double halfWidth, baseDepth, area, smallest;

    /// <summary>From the base to each cap's tip, downwards.</summary>
    private readonly double[] heights;

    public BeadKernel(BeadSource bead, Mirrors plate)
        : base(new(0, 0, 0.5, 0, 0, 0, DepthLaw.Surface, 0), plate)
    {
        // Winczek's body starts at the crown. Ghosh's starts at the plate's surface, which folds his reinforcement into it.
        elliptic = bead.Outline == BeadOutline.Elliptic;
        halfWidth = bead.Width / 2;
        baseDepth = CrownOf(bead);
        heights = [elliptic ? bead.Height : -bead.Height, bead.Depth];
        area = AreaOf(bead);
        smallest = Math.Min(halfWidth, bead.Height + bead.Depth);
    }

    public override bool Drifts => true;

    public override double Radius => halfWidth;

    /// <summary>How far above the plate the conducting body starts, m.</summary>
    public static double CrownOf(BeadSource? bead) => bead is { Outline: BeadOutline.Parabolic } ? bead.Height : 0;

    public static double AreaOf(BeadSource bead) =>
        bead.Width * (bead.Height + bead.Depth) * (bead.Outline == BeadOutline.Elliptic ? Math.PI / 4 : 2.0 / 3);

    public override double FirstPanel(double distance, double depth) => EdgePanel * smallest;

    [MethodImpl(Jit.Hot)]
    public override Vec Density(in PuffLanes puff, Vec along, Vec across, double depth)
    {
        var x = along * puff.Deep;
        if (Gaussian.IsNegligible(x * x))
        {
            return Vec.Zero;
        }

        // Strips narrower than `tooShort` end too far from the point to matter; those wider than `covering` reach far past it.
        Vec blur = puff.Variance * puff.Deep * Window, aside = Vector.Abs(across), sum = Vec.Zero;
        Vec tooShort = WhereWidthIs(aside - blur), covering = WhereWidthIs(aside + blur);
        foreach (double height in heights)
        {
            double tip = baseDepth + height;
            for (int fold = 0; height != 0 && fold * Plate.Gap < Math.Max(tip, baseDepth); fold++)
            {
                double image = Plate.Image(depth, fold);
                var upper = WhereDepthIs(Vector.MaxNative(new Vec(image) - blur, new Vec(fold * Plate.Gap)), height);
                var lower = WhereDepthIs(Vector.MinNative(new Vec(image) + blur, new Vec((fold + 1) * Plate.Gap)), height);
                Vec from = Vector.MaxNative(Vector.MinNative(upper, lower), tooShort), to = Vector.MaxNative(upper, lower);
                sum += Strips(puff, aside, height, (from, Vector.MinNative(to, covering)), fold, image, edged: true);
                sum += Strips(puff, aside, height, (Vector.MaxNative(from, covering), to), fold, image, edged: false);
            }
        }

        return sum * Gaussian.Bell(x * x) * puff.Deep * (Gaussian.Peak / area);
    }

    [MethodImpl(Jit.Hot)]
    private Vec Strips(in PuffLanes puff, Vec aside, double height, (Vec From, Vec To) range, int fold, double image, bool edged)
    {
        var length = Vector.MaxNative(range.To - range.From, Vec.Zero);
        var steepness = range.To * (2 * Math.Abs(height));
        if (edged)
        {
            // An ellipse widens by at most √2 (1 − u²) half-widths for each unit of u.
            var widening = elliptic ? (Vec.One - range.From * range.From) * (2 * halfWidth) : new Vec(halfWidth);
            steepness = Vector.SquareRoot(steepness * steepness + widening * widening);
        }

        var deviations = length * (steepness * puff.Deep + new Vec(OutlineSteepness));
        int panels = (int)Math.Ceiling(deviations.Largest() / GaussRule.PanelLength);
        var rule = GaussRule.Highest;
        var sum = Vec.Zero;
        for (int n = 0; n < panels * GaussRule.HighestOrder; n++)
        {
            var (panel, node) = Math.DivRem(n, GaussRule.HighestOrder);
            var u = range.From + length * ((panel + rule.Nodes[node]) / panels);
            var half = u * halfWidth * (elliptic ? Vector.SquareRoot(new Vec(2) - u * u) : Vec.One);
            var covered = edged ? Gaussian.Between((aside - half) * puff.Deep, (aside + half) * puff.Deep) : Vec.One;
            var strip = new Vec(baseDepth + height) - u * u * height;
            sum += u * covered * ThroughPlate(puff, strip, fold, image) * (rule.Weights[node] / panels);
        }

        return sum * length * (2 * Math.Abs(height));
    }

    /// <summary>
    /// The plate's Green's function, 1/m, from strips in one fold to a point whose image there is at <paramref name="image"/>.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private Vec ThroughPlate(in PuffLanes puff, Vec strip, int fold, double image)
    {
        if (puff.Youngest > Plate.MixedVariance)
        {
            return new Vec(1 / Plate.Gap);
        }

        double top = fold * Plate.Gap;
        int folds = 1 + (int)(Window * Math.Sqrt(puff.Oldest) / Plate.Gap);
        var sum = Vec.Zero;
        for (int other = -folds; other <= folds; other++)
        {
            var z = (strip - new Vec(top + Plate.Image(image - top, other))) * puff.Deep;
            sum += Gaussian.IsNegligible(z * z) ? Vec.Zero : Gaussian.Bell(z * z);
        }

        return sum * puff.Deep * Gaussian.Peak;
    }

    [MethodImpl(Jit.HotInline)]
    private Vec WhereDepthIs(Vec depth, double height) => Vector.SquareRoot(Share((new Vec(baseDepth + height) - depth) * (1 / height)));

    [MethodImpl(Jit.HotInline)]
    private Vec WhereWidthIs(Vec half)
    {
        var share = Share(half * (1 / halfWidth));
        return elliptic ? share / Vector.SquareRoot(Vec.One + Vector.SquareRoot(Vec.One - share * share)) : share;
    }

    [MethodImpl(Jit.HotInline)]
    private static Vec Share(Vec value) => Vector.MinNative(Vector.MaxNative(value, Vec.Zero), Vec.One);
}
