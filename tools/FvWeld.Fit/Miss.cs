using FvWeld.FiniteVolume;
using FvWeld.IO.Validation;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.Fit;

/// <summary>One number of a source, beside the model's.</summary>
internal sealed record Miss(RealWeld Weld, string Size, double Theirs, double Ours)
{
    /// <summary>Of a cored wire whose source gives both: the current that the model infers from the feed.</summary>
    public const string Current = "current";

    /// <summary>ln(ours/theirs). A weld with no solution, or no depth, counts as ten times too small.</summary>
    public double Error => Math.Log(double.MaxNumber(Ours / Theirs, 0.1));

    /// <summary>Solves welds on a grid of some refinement.</summary>
    public static List<Miss> Of(IEnumerable<RealWeld> welds, FittedConstants constants, double refinement, FlowSettings? flow = null) =>
        [.. welds.AsParallel().AsOrdered().SelectMany(weld => Of(weld, constants, refinement, flow))];

    /// <summary>Weights that sum to 1 for each size. A source counts as the square root of its welds, whose errors are not independent.</summary>
    public static double[] Weights(List<Miss> misses)
    {
        var counts = misses.CountBy(miss => (miss.Size, miss.Weld.Source)).ToDictionary();
        double Total(string size) => counts.Where(count => count.Key.Size == size).Sum(count => Math.Sqrt(count.Value));
        return [.. misses.Select(miss => 1 / Math.Sqrt(counts[(miss.Size, miss.Weld.Source)]) / Total(miss.Size))];
    }

    /// <summary>The weighted mean of some measure of one size's misses.</summary>
    public static double Mean(List<Miss> misses, string size, Func<Miss, double> measure) =>
        misses.Zip(Weights(misses)).Where(pair => pair.First.Size == size).Sum(pair => pair.Second * measure(pair.First));

    private static List<Miss> Of(RealWeld real, FittedConstants constants, double refinement, FlowSettings? flow)
    {
        var weld = real.Document.Read().Case with { Constants = constants, Flow = flow, Grid = new() { Refinement = refinement } };
        List<Miss> misses;
        try
        {
            var bead = FiniteVolumeSolver.Solve(weld, new() { Threads = 1 }).Summary.Bead;
            misses = [.. real.Sizes.Select(size => new Miss(real, size.Key.Name, size.Value, size.Key.Of(bead) ?? double.NaN))];
        }
        catch (NoSolutionException)
        {
            misses = [.. real.Sizes.Select(size => new Miss(real, size.Key.Name, size.Value, double.NaN))];
        }

        if (weld is { Process: { Type: ProcessType.Fcaw, Current: { } current }, Wire.GivenFeedSpeed: { } feed })
        {
            misses.Add(new(real, Current, current, Electrode.Of(ProcessModel.Complete(weld))!.Current(feed)));
        }

        return misses;
    }
}
