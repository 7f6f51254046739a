using FvWeld.Cli.Serve.Form;
using FvWeld.Cli.Serve.Http;
using FvWeld.Cli.Serve.Macrographs;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Cli.Serve;

/// <summary>Answers a change: with the form, then a coarse weld, then the full one.</summary>
internal static class SolveJob
{
    /// <summary>With the coarse resolution, cells twice as large as the default's, and so an eighth as many.</summary>
    private const double PreviewRefinement = 0.7;

    /// <summary>A slider that is still moving sends its next value within this time, and the full solve is then never begun.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(60);

    public static void Run(Welds welds, PageRequest request, Exchange exchange)
    {
        var edited = new EditedCase(welds.Start, request.Edits);
        exchange.SendEvent("form", CaseForm.Of(edited));
        var macrograph = Tracing.Of(request, edited.Weld);
        var pinned = request.Pinned is null
            ? null
            : welds.Full(new(welds.Start, request.Pinned), new EventProgress(exchange, "Pinned weld"), exchange.Cancellation);
        if (!welds.Remembers(edited) && Preview(welds, edited, exchange) is { } coarse)
        {
            exchange.SendEvent("answer", WeldAnswer.Coarse(coarse.Against(macrograph), pinned));
            exchange.Cancellation.WaitHandle.WaitOne(Settling);
        }

        var full = welds.Full(edited, new EventProgress(exchange, "Full solve"), exchange.Cancellation);
        exchange.SendEvent("answer", WeldAnswer.Full(full.Against(macrograph), pinned));
    }

    /// <summary>Null if there is no coarser grid, or the weld fails on it. Only the full solve can say that the weld itself fails.</summary>
    private static WeldSolution? Preview(Welds welds, EditedCase edited, Exchange exchange)
    {
        var grid = edited.Weld.Grid;
        if (edited.Solver.Name != NamedSolver.FiniteVolume.Name || grid.Refinement <= PreviewRefinement)
        {
            return null;
        }

        var weld = edited.Weld with { Grid = grid with { Cells = null, Resolution = Resolution.Coarse, Refinement = PreviewRefinement } };
        try
        {
            // So small a grid gains less from more threads than the browser loses.
            var options = new SolveOptions { Threads = 1, Progress = new EventProgress(exchange, "Coarse solve") };
            return welds.Solve(edited.Solver, weld, options, exchange.Cancellation);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return null;
        }
    }
}
