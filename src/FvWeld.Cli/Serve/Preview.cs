using FvWeld.Model;

namespace FvWeld.Cli.Serve;

/// <summary>The quick first answer: the same weld, with all its physics, on a coarse grid.</summary>
internal static class Preview
{
    /// <summary>With the coarse resolution, cells nearly three times the default's size. At 0.4 a fillet's root is lost.</summary>
    private const double Refinement = 0.5;

    /// <summary>Null if the weld's own grid is as coarse, or if it fails here: only the full solve can say that the weld fails.</summary>
    public static WeldSolution? Of(WeldCase weld, Func<WeldCase, WeldSolution> solve)
    {
        if (weld.Grid.Refinement <= Refinement)
        {
            return null;
        }

        try
        {
            return solve(weld with { Grid = weld.Grid with { Cells = null, Resolution = Resolution.Coarse, Refinement = Refinement } });
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return null;
        }
    }
}
