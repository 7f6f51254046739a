using System.CommandLine;
using FvWeld.Cli.Commands;
using FvWeld.IO;
using FvWeld.IO.Results;
using FvWeld.Model;

namespace FvWeld.Cli.Pipe;

/// <summary>
/// `run` or `analytic` for Python. Without -o it only prints the summary. The caller keeps the stored case, which names no other file,
/// and sends it back with --recall if it comes to want that weld's files.
/// </summary>
internal sealed class PipedWeldCommand : WeldCommand
{
    private readonly Option<bool> recall = new("--recall") { Arity = ArgumentArity.Zero };
    private readonly SolveAndWrite.Solver solver;
    private readonly LastWeld last;

    public PipedWeldCommand(string name, SolveAndWrite.Solver solver, LastWeld last)
        : base(name, "Solve a case for the Python package")
    {
        (this.solver, this.last) = (solver, last);
        Options.Add(recall);
    }

    /// <summary>The text of case.toml, once the command has read its case.</summary>
    public string? StoredCase { get; private set; }

    public override int Run(CommandContext context)
    {
        var loaded = context.LoadCase();
        StoredCase = CaseFile.Format(loaded.Case);
        bool recalls = context.Parsed.GetValue(recall);
        if (context.GivenOutput is not null && !recalls)
        {
            return SolveAndWrite.Run(context, SolveAndKeep);
        }

        var solution = (recalls ? last.Find(Name, StoredCase) : null)
            ?? SolveAndKeep(loaded.Case, new() { Threads = context.Threads }, context.Cancellation);
        solution = solution.WithWarnings(before: loaded.Warnings);
        if (recalls)
        {
            using var folder = context.OpenResults();
            SolveAndWrite.Write(context, folder, solution);
            context.Commit(folder);
        }

        foreach (string warning in solution.Summary.Warnings)
        {
            context.Warn(warning);
        }

        context.Out.Write(SummaryJson.Text(solution));
        return ExitCode.Done;
    }

    private WeldSolution SolveAndKeep(WeldCase weld, SolveOptions? options, CancellationToken cancellation) =>
        last.Replace(Name, StoredCase!, () => solver(weld, options, cancellation));
}
