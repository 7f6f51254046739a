using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports;

/// <summary>One row for each pass of a weld, like a welding procedure's. summary.json holds each pass's whole summary.</summary>
internal static class PassTable
{
    /// <summary>For the tables that follow this one.</summary>
    public const string WhoseFigures = "Process, pool, cooling and energy are the last pass's; the bead is the whole.";

    private const string Speed = "";

    /// <summary>The speed is the one column that comes from the case, and has no key.</summary>
    private static readonly (string Header, string Key, string Unit, int Decimals)[] Columns =
    [
        ("Aim", "start.y_mm", "mm", 1),
        ("Start", "start.temperature_K", "K", 0),
        ("I", "process.current_A", "A", 0),
        ("V", "process.voltage_V", "V", 1),
        ("Speed", Speed, "mm/s", 2),
        ("Heat", "process.heat_input_kJ_mm", "kJ/mm", 2),
        ("Width", "bead.width_mm", "mm", 2),
        ("Penetr.", "bead.penetration_mm", "mm", 2),
        ("Deposit", "bead.deposit_area_mm2", "mm²", 1),
        ("t8/5", "cooling.t85_s", "s", 1),
    ];

    /// <summary>Whether a key within a pass's summary is one of the table's.</summary>
    public static bool Shows(string key) => Array.Exists(Columns, column => column.Key == key);

    /// <summary>Its first row holds the units. It has no rows unless there are several passes.</summary>
    public static TextGrid Of(WeldCase weld, WeldSummary summary)
    {
        var (units, passes) = (weld.Units, weld.EachPass());
        string[] Row(WeldSummary pass, int index)
        {
            var values = pass.Values().ToDictionary(value => value.Key, value => value.Value);
            values[Speed] = 1e3 * passes[index].Process.TravelSpeed;
            var cells = Columns.Select(
                column => Cell(values.GetValueOrDefault(column.Key, double.NaN), units.For(column.Unit), column.Decimals));
            return [Invariant($"{index + 1}"), .. cells];
        }

        string[] symbols = ["", .. Columns.Select(column => units.For(column.Unit).Symbol)];
        List<string[]> rows = summary.Passes.Count > 1 ? [symbols, .. summary.Passes.Select(Row)] : [];
        return new("Passes", ["Pass", .. Columns.Select(column => column.Header)], rows);
    }

    // A larger unit needs a decimal more for each factor of ten.
    private static string Cell(double value, ShownUnit unit, int decimals) => double.IsFinite(value)
        ? Digits.Fixed(unit.Of(value), Math.Max(0, decimals - (int)Math.Round(Math.Log10(unit.Factor))))
        : "–";
}
