using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>A weld without flow, with one liquid conductivity, W/(m K). If it has no solution, <paramref name="Failure"/> is why.</summary>
internal sealed record ConductingWeld(double Conductivity, WeldSolution? Solution, string Failure = "");

/// <summary>What conduction alone makes of a weld with flow.</summary>
/// <param name="Flow">The solution with flow.</param>
/// <param name="Still">With the conductivity of the liquid at rest.</param>
/// <param name="Own">With the case's liquid conductivity: the case as it is without [flow].</param>
/// <param name="Fit">With the conductivity that comes nearest to the flow's bead.</param>
internal sealed record ConductionComparison(WeldSolution Flow, ConductingWeld Still, ConductingWeld Own, ConductivityFit Fit)
{
    /// <summary>A fit takes about so many solves.</summary>
    private const double UsualSolves = 12;

    /// <summary>Solves the case of <paramref name="flow"/> without its flow, on the same resolution.</summary>
    public static ConductionComparison Run(WeldSolution flow, WeldSolver solver, SolveOptions options, CancellationToken cancellation)
    {
        var weld = flow.Case;
        int solves = 0;
        ConductingWeld Solve(double conductivity)
        {
            double done = 1 - Math.Exp(-solves++ / UsualSolves);
            options.Progress?.Report(new("Liquid conductivity", done, Invariant($"{conductivity:0} W/(m K)")));
            try
            {
                var conducting = weld with { Flow = null, Material = weld.Material with { LiquidConductivity = conductivity } };
                return new(conductivity, solver(conducting, options with { Progress = null }, cancellation));
            }
            catch (Exception error) when (error is NoSolutionException or InvalidCaseException)
            {
                return new(conductivity, null, error.Message);
            }
        }

        var still = Solve(Liquid.Of(weld.Material).Conductivity);
        var own = weld.Material.MeltConductivity == still.Conductivity ? still : Solve(weld.Material.MeltConductivity);
        return new(flow, still, own, ConductivityFit.Of(flow.Summary.Bead, still, Solve));
    }
}
