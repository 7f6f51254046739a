using FvWeld.Analytical.Estimates;
using FvWeld.IO.Results;
using FvWeld.Model;

namespace FvWeld.Cli.Terminal;

/// <summary>A handbook estimate for people.</summary>
internal static class EstimateTables
{
    public static void Print(CommandContext context, WeldEstimate estimate, Joint joint)
    {
        string at = Celsius(estimate.RateTemperature);
        string thickness = double.IsFinite(estimate.RelativeThickness)
            ? $"τ = {Number(estimate.RelativeThickness)} at {at}"
            : "a half-space";
        context.Say($"Heat input {Number(estimate.HeatInput / 1e6)} kJ/mm, absorbed; n3 = {Number(estimate.OperatingParameter)}.");
        context.Say($"Regime: {EstimateJson.NameOf(estimate.Flow)} plate ({thickness}). The fast-moving forms "
            + (estimate.IsFastMoving ? "hold." : "do not hold: the pool is too short."));
        PrintIsotherms(context, estimate);
        PrintCooling(context, estimate, joint);
        if (estimate.En1011 is { Preheat: { } preheat } standard)
        {
            string least = Celsius(Math.Round(preheat.Temperature - 273.15) + 273.15);
            context.Table("Preheat against hydrogen cracking, EN 1011-2 method B", ["CET, %", "d, mm", "HD, ml/100 g", "Q, kJ/mm", "Tp"],
            [
                [
                    Number(preheat.CarbonEquivalent), double.IsFinite(preheat.Thickness) ? Number(preheat.Thickness * 1e3) : "no limit",
                    Number(preheat.Hydrogen), Number(standard.HeatInput / 1e6),
                    preheat.Temperature > En1011Preheat.Room ? least : $"none ({least})",
                ],
            ]);
        }

        if (estimate.Adams is { } adams
            && (adams.Peaks.Count > 0 || adams.Zones.Count > 0 && estimate.Isotherms.All(zone => zone.Flow == HeatFlow.Thin)))
        {
            context.Table("Adams, for full penetration", ["From the fusion line, mm", "Peak temperature"], adams.Peaks.Concat(adams.Zones)
                .Select(peak => new[] { Number(peak.Distance * 1e3), Celsius(peak.Temperature) }));
        }

        if (estimate.Settings is { } settings)
        {
            var rows = new List<string[]> { Row("This plate", settings) };
            rows.AddRange(estimate.En1011Settings is { } other ? [Row("EN 1011-2", other)] : []);
            context.Table("For the wanted cooling, change one of", ["Formula", "Travel speed, mm/s", "Preheat"], rows);
        }
    }

    private static void PrintCooling(CommandContext context, WeldEstimate estimate, Joint joint)
    {
        var rows = new List<string[]> { Row("This plate", estimate.Cooling), Row("Thick limit", estimate.Thick.Cooling) };
        rows.AddRange(estimate.Thin is { } thin ? [Row("Thin limit", thin.Cooling)] : []);
        if (estimate.En1011 is { } standard)
        {
            string times = Range(standard.CoolingTime, standard.LongestCoolingTime);
            string factor = standard.ThickTime >= (standard.LongestCoolingTime ?? standard.CoolingTime)
                ? $"F3 = {Number(standard.F3)}"
                : $"F2 = {Range(standard.F2, En1011.ShapeFactors(joint).HighestF2)}";
            rows.Add([$"EN 1011-2, Q = {Number(standard.HeatInput / 1e6)} kJ/mm, {factor}", times, ""]);
        }

        context.Table("Cooling on the centre line", ["Formula", "t8/5, s", $"Rate at {Celsius(estimate.RateTemperature)}, K/s"], rows);
    }

    /// <summary>Each isotherm in its nearer limit; where the source is fast, Rykalin's form follows in brackets.</summary>
    private static void PrintIsotherms(CommandContext context, WeldEstimate estimate)
    {
        var rows = new List<List<string>> { new() { "Limit" } };
        List<string> headers = [estimate.IsFastMoving ? "Rosenthal (Rykalin)" : "Rosenthal"];
        for (int n = 0; n < estimate.Isotherms.Count; n++)
        {
            var isotherm = estimate.Isotherms[n];
            var figures = EstimateJson.Figures(isotherm);
            var fast = EstimateJson.Figures((isotherm.Flow == HeatFlow.Thin ? estimate.Thin! : estimate.Thick).FastIsotherms[n]);
            headers.Add(Celsius(isotherm.Temperature));
            rows[0].Add(EstimateJson.NameOf(isotherm.Flow));
            for (int row = 0; row < figures.Length; row++)
            {
                rows.AddRange(n == 0 ? [[figures[row].Label]] : []);
                rows[row + 1].Add(Number(figures[row].Value)
                    + (estimate.IsFastMoving && figures[row].Value is not null ? $" ({Number(fast[row].Value)})" : ""));
            }
        }

        if (estimate.Isotherms.Count > 0)
        {
            context.Table("Isotherms", headers, rows.FindAll(row => row.Skip(1).Any(cell => cell.Length > 0)));
        }
    }

    private static string[] Row(string name, CoolingEstimate cooling) => [name, Number(cooling.Time), Number(cooling.Rate)];

    private static string[] Row(string name, CoolingSettings settings) =>
        [name, Number(settings.Speed * 1e3), double.IsNaN(settings.Preheat) ? "none" : Celsius(settings.Preheat)];

    private static string Range(double from, double? to) => to > from ? $"{Number(from)} to {Number(to)}" : Number(from);

    private static string Celsius(double kelvin) => Invariant($"{kelvin - 273.15:0.#} °C");

    private static string Number(double? value) => value switch
    {
        null => "",
        double.NaN => "none",
        >= 1e3 and < 1e9 => Invariant($"{value:0}"),
        _ => Invariant($"{value:G4}"),
    };
}
