using FvWeld.FiniteVolume;

namespace FvWeld.Cli.Commands;

internal sealed class RunCommand() : WeldCommand("run", "Solve a case by finite volumes")
{
    public override int Run(CommandContext context) => SolveAndWrite.Run(context, FiniteVolumeSolver.Solve);
}
