using FvWeld.Cli.Serve.Form;
using FvWeld.Cli.Serve.Http;
using FvWeld.Cli.Serve.Macrographs;
using FvWeld.Studies;

namespace FvWeld.Cli.Serve;

/// <summary>Answers a change: with the form, then a coarse weld, then the full one.</summary>
internal static class SolveJob
{
    /// <summary>A slider that is still moving sends its next value within this time, and the full solve is then never begun.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(60);

    public static void Run(Welds welds, PageRequest request, Exchange exchange)
    {
        var edited = new EditedCase(welds.Start, request.Edits);
        exchange.SendEvent("form", CaseForm.Of(edited));
        var macrograph = Tracing.Of(request, edited.Weld);
        var pinned = request.Pinned is null ? null : Pinned(welds, new(welds.Start, request.Pinned), edited, exchange);
        if (!welds.Remembers(edited) && Coarse(welds, edited, exchange) is { } coarse)
        {
            // The browser draws the section while the other figures are made.
            exchange.SendEvent("answer", WeldAnswer.Coarse(coarse.Against(macrograph), pinned));
            exchange.SendEvent("figures", new() { ["figures"] = WeldFigures.AddHeat([], coarse, pinned?.Solution) });
            exchange.Cancellation.WaitHandle.WaitOne(Settling);
        }

        var full = welds.Full(edited, new EventProgress(exchange, "Full solve"), exchange.Cancellation);
        exchange.SendEvent("answer", WeldAnswer.Full(full.Against(macrograph), pinned));
    }

    private static PinnedWeld Pinned(Welds welds, EditedCase own, EditedCase shown, Exchange exchange) =>
        new(welds.Full(own, new EventProgress(exchange, "Pinned weld"), exchange.Cancellation), own, shown);

    private static WeldSolution? Coarse(Welds welds, EditedCase edited, Exchange exchange)
    {
        // One thread leaves the other cores to the browser.
        var options = new SolveOptions { Threads = 1, Progress = new EventProgress(exchange, "Coarse solve") };
        return edited.Solver.Name == NamedSolver.FiniteVolume.Name
            ? Preview.Of(edited.Weld, weld => welds.Solve(edited.Solver, weld, options, exchange.Cancellation))
            : null;
    }
}
