using System.Text.Json.Nodes;
using FvWeld.Cli.Serve.Macrographs;
using FvWeld.IO.Reports;
using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Reports.Figures;

namespace FvWeld.Cli.Serve;

/// <summary>What the page shows of a weld: the report's figures, and the main numbers in the case's units.</summary>
internal static class WeldAnswer
{
    /// <summary>A coarse grid's third digit means nothing.</summary>
    private const int CoarseDigits = 2, FullDigits = 3;

    private static readonly string[] MainKeys =
    [
        "bead.leg_left_mm", "bead.leg_right_mm", "bead.design_throat_mm", "bead.width_mm", "bead.penetration_mm", "bead.reinforcement_mm",
        "bead.dilution", "haz.width_mm", "pool.tail_mm", "cooling.t85_s", "hardness.haz_max_HV", "flow.peak_speed_m_s",
        "process.heat_input_kJ_mm", "macrograph.mean_distance_mm",
    ];

    /// <summary>The summary's own labels for these are long, or lean on a heading that the page's one table lacks.</summary>
    private static readonly Dictionary<string, string> Labels = new()
    {
        ["haz.width_mm"] = "HAZ width",
        ["pool.tail_mm"] = "Pool's tail",
        ["hardness.haz_max_HV"] = "HAZ hardness",
        ["flow.peak_speed_m_s"] = "Peak flow",
        ["process.heat_input_kJ_mm"] = "Heat absorbed",
        ["macrograph.mean_distance_mm"] = "Mean distance from the trace",
    };

    /// <summary>It has no warnings, some of which would be the coarse grid's and not the weld's.</summary>
    public static JsonObject Coarse(WeldSolution solution, WeldSolution? pinned) => Of(solution, pinned, "coarse", CoarseDigits);

    public static JsonObject Full(WeldSolution solution, WeldSolution? pinned)
    {
        var answer = Of(solution, pinned, "full", FullDigits);
        answer["warnings"] = solution.Summary.Warnings.ToJson();
        return answer;
    }

    private static JsonObject Of(WeldSolution solution, WeldSolution? pinned, string grade, int digits)
    {
        // The figures of several passes cannot hold another weld's lines.
        var overlaid = solution.HasSeveralPasses || pinned is { HasSeveralPasses: true } ? null : pinned;
        string?[] notes =
        [
            solution.HasSeveralPasses ? PassTable.WhoseFigures : null,
            RangeTable.Of(solution)?.Basis,
        ];
        return new()
        {
            ["grade"] = grade,
            ["solver"] = solution.Summary.Solver,
            ["title"] = solution.Case.Title,
            ["settings"] = SettingsLine.Of(solution.Case),
            ["pinned"] = pinned is null ? null : PinnedNote(pinned, isDrawn: overlaid is not null),
            ["figures"] = Figures(solution, overlaid),
            ["outlines"] = PictureLines.Of(solution),
            ["numbers"] = Numbers(solution, pinned, digits),
            ["notes"] = notes.OfType<string>().ToJson(),
        };
    }

    private static string PinnedNote(WeldSolution pinned, bool isDrawn) =>
        $"Pinned{(isDrawn ? "" : ", in the table only")}: {SettingsLine.Of(pinned.Case)}";

    private static JsonObject Figures(WeldSolution solution, WeldSolution? other)
    {
        var figures = new JsonObject();
        void Add(string name, Svg figure, string caption) =>
            figures[name] = new JsonObject { ["svg"] = figure.Document(name, caption), ["caption"] = caption };

        bool several = solution.HasSeveralPasses;
        string last = several ? " in the last pass" : "", dashed = other is null ? "" : "; the pinned weld is dashed";
        var side = new IsothermFigure(solution, fromAbove: false);
        string middle = solution.Case.Path is null ? "" : " at mid-length";
        Add("section", several ? PassesFigure.Draw(solution) : SectionFigure.Draw(solution, other, "pinned"), $"Cross-section{middle}");
        Add("longitudinal", side.Draw(other, "pinned"), $"Pool along the weld{last}{(side.IsToScale ? "" : "; upright scale stretched")}");
        Add("cycles", several ? new PassCyclesFigure(solution).Draw() : CycleFigure.Draw(solution, other), "Heating and cooling" + dashed);
        if (solution.Case.Macrograph is { Outline.Count: > 0, Picture: null } traced)
        {
            var overlay = new OverlayFigure(solution, traced);
            Add("overlay", overlay.Draw(), overlay.Caption);
        }

        return figures;
    }

    private static JsonArray Numbers(WeldSolution solution, WeldSolution? pinned, int digits)
    {
        var values = solution.Summary.OwnValues().ToDictionary(value => value.Key);
        var ofPinned = pinned?.Summary.OwnValues().ToDictionary(value => value.Key);
        var ranges = (solution.Summary.Ranges?.ByKey() ?? []).ToDictionary(range => "bead." + range.Key);
        return MainKeys.Where(values.ContainsKey).ToJson(key =>
        {
            var unit = solution.Case.Units.For(values[key].Unit);
            string Text(double value, int shown) => Digits.Of(unit.Of(value), shown);
            return new JsonObject
            {
                ["key"] = key,
                ["label"] = Labels.GetValueOrDefault(key, values[key].Label),
                ["unit"] = unit.Symbol,
                ["value"] = Text(values[key].Value, digits),
                ["range"] = ranges.TryGetValue(key, out var range) ? $"{Text(range.Low, digits)} to {Text(range.High, digits)}" : "",
                ["pinned"] = ofPinned?.GetValueOrDefault(key) is { } other ? Text(other.Value, FullDigits) : "",
            };
        });
    }
}
