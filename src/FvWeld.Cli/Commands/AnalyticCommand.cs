using FvWeld.Analytical;

namespace FvWeld.Cli.Commands;

internal sealed class AnalyticCommand() : WeldCommand("analytic", "Solve a case by Green's functions")
{
    public override int Run(CommandContext context) => SolveAndWrite.Run(context, AnalyticalSolver.Solve);
}
