using System.Text.Json.Nodes;
using FvWeld.Cli.Serve.Macrographs;
using FvWeld.IO.Reports;

namespace FvWeld.Cli.Serve;

/// <summary>What the page shows of a weld: its figures, and the main numbers in the case's units.</summary>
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

    /// <summary>Its only figure is the section. It has no warnings, some of which would be the coarse grid's and not the weld's.</summary>
    public static JsonObject Coarse(WeldSolution solution, PinnedWeld? pinned) => Of(solution, pinned, "coarse", CoarseDigits);

    public static JsonObject Full(WeldSolution solution, PinnedWeld? pinned)
    {
        var answer = Of(solution, pinned, "full", FullDigits);
        WeldFigures.AddHeat(answer["figures"]!.AsObject(), solution, pinned?.Solution);
        answer["warnings"] = solution.Summary.Warnings.Concat(pinned?.WarningsBeyond(solution) ?? []).ToJson();
        return answer;
    }

    private static JsonObject Of(WeldSolution solution, PinnedWeld? pinned, string grade, int digits)
    {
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
            ["pinned"] = pinned?.Note(isDrawn: WeldFigures.Overlaid(solution, pinned.Solution) is not null),
            ["figures"] = WeldFigures.OfSection(solution, pinned?.Solution),
            ["outlines"] = PictureLines.Of(solution),
            ["numbers"] = Numbers(solution, pinned?.Solution, digits),
            ["notes"] = notes.OfType<string>().ToJson(),
        };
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
                ["unit"] = double.IsFinite(values[key].Value) ? unit.Symbol : "",
                ["value"] = Text(values[key].Value, digits),
                ["range"] = ranges.TryGetValue(key, out var range) ? $"{Text(range.Low, digits)} to {Text(range.High, digits)}" : "",
                ["pinned"] = ofPinned?.GetValueOrDefault(key) is { } other ? Text(other.Value, FullDigits) : "",
            };
        });
    }
}
