using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports;

/// <summary>What <c>output.units</c> makes of the numbers in tables and figures.</summary>
internal static class ShownUnits
{
    private const double Inch = 25.4;

    extension(UnitSystem units)
    {
        /// <summary>From metres.</summary>
        public ShownUnit Length => units.For("mm") switch { var unit => unit with { Factor = 1e3 * unit.Factor } };

        /// <summary>From kelvin.</summary>
        public ShownUnit Temperature => units.For("K");

        /// <summary>What is shown for a number that files of data have in the unit <paramref name="symbol"/>.</summary>
        public ShownUnit For(string symbol) => (units, symbol) switch
        {
            (UnitSystem.Metric, "K") => new("°C", 1, -273.15),
            (UnitSystem.Us, "K") => new("°F", 1.8, -459.67),
            (UnitSystem.Us, "mm") => new("in", 1 / Inch),
            (UnitSystem.Us, "mm²") => new("in²", 1 / (Inch * Inch)),
            (UnitSystem.Us, "mm³") => new("in³", 1 / (Inch * Inch * Inch)),
            (UnitSystem.Us, "mm/s") => new("in/min", 60 / Inch),
            (UnitSystem.Us, "m/min") => new("in/min", 1e3 / Inch),
            (UnitSystem.Us, "m/s") => new("in/min", 60e3 / Inch),
            (UnitSystem.Us, "kJ/mm") => new("kJ/in", Inch),
            _ => new(symbol),
        };

        /// <summary>The value with its number, unit and heading converted. Its key stays.</summary>
        public SummaryValue Show(SummaryValue value) => value with
        {
            Value = units.For(value.Unit).Of(value.Value),
            Unit = units.For(value.Unit).Symbol,
            Group = value.Isotherm is { } kelvin
                ? SummaryValue.GroupIn(value.Pass, "Isotherm " + units.Temperature.Text(kelvin, "0.#"))
                : value.Group,
        };
    }
}
