using System.Globalization;
using FvWeld.IO.Reports;
using FvWeld.Measurement;

namespace FvWeld.Cli.Terminal;

/// <summary>A solution's main figures, arranged to fit 80 columns. summary.json holds them all.</summary>
internal static class SummaryTables
{
    public static void Print(CommandContext context, WeldSolution solution)
    {
        if (context.Json || context.Quiet)
        {
            return;
        }

        var summary = solution.Summary;
        List<SummaryValue> values = [.. summary.OwnValues().Select(value => solution.Case.Units.Show(value))];
        List<SummaryValue> Under(string prefix) => values.FindAll(value => value.Key.StartsWith(prefix, StringComparison.Ordinal));

        var hazWidths = Under("haz.").FindAll(value => value.Key.EndsWith("width_mm", StringComparison.Ordinal));
        var left = Rows([.. Under("bead."), .. hazWidths]);
        var process = Under("process.").FindAll(value => !value.Key.EndsWith("_share", StringComparison.Ordinal));
        var right = Rows([.. process, .. Under("pool."), .. Under("cooling.")]);
        string[] blank = ["", ""];
        var sideBySide = new List<string[]>();
        for (int n = 0; n < Math.Max(left.Count, right.Count); n++)
        {
            sideBySide.Add([.. n < left.Count ? left[n] : blank, .. n < right.Count ? right[n] : blank]);
        }

        context.Say(SettingsLine.UnderTitle(solution.Case));
        if (RangeTable.Of(solution) is { } ranges)
        {
            context.Say();
            context.Table(ranges.Basis, RangeTable.Headers, ranges.Rows);
        }

        if (PassTable.Of(solution.Case, summary) is { Rows.Count: > 0 } passes)
        {
            context.Table("", passes.Headers, passes.Rows);
            context.Say(PassTable.WhoseFigures);
        }

        context.Table("", [.. blank, .. blank], sideBySide);

        if (Under("macrograph.") is { Count: > 0 } traced)
        {
            context.Table("", blank, Rows(traced));
        }

        var reheated = Under("haz.").FindAll(value => value.Key.EndsWith("reheated_area_mm2", StringComparison.Ordinal));
        if ((List<SummaryValue>)[.. reheated, .. Under("hardness.")] is { Count: > 0 } steel)
        {
            context.Table("", blank, Rows(steel));
        }

        if (Under("flow.") is { Count: > 0 } flow)
        {
            context.Table("", blank, Rows(flow));
        }

        var isotherms = Under("isotherms.");
        if (isotherms.Count > 0)
        {
            string[] headers = [.. Under("isotherms.0.").Select(value => $"{(value.IsResult ? value.Label : "Isotherm")}, {value.Unit}")];
            context.Table("", headers, isotherms.Select(Shown).Chunk(headers.Length));
        }

        if (Under("probes.").FindAll(value => value.IsResult) is { Count: > 0 } probes)
        {
            context.Table("", blank, Rows(probes));
        }

        var energy = Under("energy.");
        context.Say("Energy: " + Line(energy.FindAll(value => value.Unit == "W")));
        if (energy.Find(value => value.Key == "energy.imbalance") is { } imbalance)
        {
            context.Say($"Energy imbalance: {Shown(imbalance)} of the input");
        }

        context.Say($"Solver: {summary.Solver}, {Line(Under("numerics."))}");
    }

    /// <summary>Label and value, with a heading before each group.</summary>
    private static List<string[]> Rows(List<SummaryValue> values)
    {
        var rows = new List<string[]>();
        int unitWidth = values.Max(value => value.Unit.Length);
        for (int n = 0; n < values.Count; n++)
        {
            if (n == 0 || values[n].Group != values[n - 1].Group)
            {
                rows.Add([values[n].Group, ""]);
            }

            string unit = double.IsFinite(values[n].Value) ? values[n].Unit : "";
            rows.Add(["  " + values[n].Label, $"{Shown(values[n])} {unit.PadRight(unitWidth)}"]);
        }

        return rows;
    }

    private static string Line(List<SummaryValue> values) =>
        string.Join(", ", values.Select(value => $"{value.Label.ToLowerInvariant()} {Shown(value)} {value.Unit}".TrimEnd()));

    private static string Shown(SummaryValue value) => value.Value switch
    {
        double.NaN => "-",
        double.PositiveInfinity => "infinite",
        var number => number.ToString(
            value.Unit switch
            {
                "K" or "°C" or "°F" or "W" or "A" or "HV" or "in/min" => "0",
                "V" => "0.0",
                "in" => "0.000",
                "in²" or "in³" => "0.0000",
                "°" or "mm²" or "mm³" => Math.Abs(number) < 10 ? "0.00" : "0.0",
                "" => double.IsInteger(number) ? "0" : Math.Abs(number) < 1e-3 ? "0.0e0" : "0.000",
                _ => Math.Abs(number) is < 0.1 and > 1e-4 ? "0.0000" : "0.00",
            },
            CultureInfo.InvariantCulture),
    };
}
