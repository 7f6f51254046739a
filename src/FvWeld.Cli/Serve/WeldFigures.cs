using System.Text.Json.Nodes;
using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Reports.Figures;

namespace FvWeld.Cli.Serve;

/// <summary>The report's figures that the page shows, by their names in a results folder.</summary>
internal static class WeldFigures
{
    /// <summary>The pinned weld, if its lines can be drawn. The figures of several passes hold no other weld's.</summary>
    public static WeldSolution? Overlaid(WeldSolution solution, WeldSolution? pinned) =>
        solution.HasSeveralPasses || pinned is { HasSeveralPasses: true } ? null : pinned;

    /// <summary>The cross-section; and for an outline that has no place on a picture, the overlay.</summary>
    public static JsonObject OfSection(WeldSolution solution, WeldSolution? pinned)
    {
        var figures = new JsonObject();
        var section = solution.HasSeveralPasses
            ? PassesFigure.Draw(solution)
            : SectionFigure.Draw(solution, Overlaid(solution, pinned), "pinned");
        Add(figures, "section", section, solution.Case.Path is null ? "Cross-section" : "Cross-section at mid-length");
        if (solution.Case.Macrograph is { Outline.Count: > 0, PixelSize: null } traced)
        {
            var overlay = new OverlayFigure(solution, traced);
            Add(figures, "overlay", overlay.Draw(), overlay.Caption);
        }

        return figures;
    }

    /// <summary>Adds the pool along the weld, and the thermal cycles.</summary>
    public static JsonObject AddHeat(JsonObject figures, WeldSolution solution, WeldSolution? pinned)
    {
        var (other, several) = (Overlaid(solution, pinned), solution.HasSeveralPasses);
        var side = new IsothermFigure(solution, fromAbove: false);
        string pool = several ? "Pool of the last pass" : "Pool along the weld";
        Add(figures, "longitudinal", side.Draw(other, "pinned"), side.IsToScale ? pool : pool + ", stretched in z");
        var cycles = several ? new PassCyclesFigure(solution).Draw() : CycleFigure.Draw(solution, other);
        Add(figures, "cycles", cycles, other is null ? "Thermal cycles" : "Thermal cycles; dashed: pinned");
        return figures;
    }

    private static void Add(JsonObject figures, string name, Svg figure, string caption) =>
        figures[name] = new JsonObject { ["svg"] = figure.Document(name, caption), ["caption"] = caption };
}
