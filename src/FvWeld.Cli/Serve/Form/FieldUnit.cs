using System.Globalization;
using FvWeld.IO.Reports;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The unit of a number's field, which follows <c>output.units</c> as the report's settings do.</summary>
internal static class FieldUnit
{
    /// <summary>Enough for any setting, and few enough for a field after a change of unit.</summary>
    public const int GivenDigits = 5;

    public const int DefaultDigits = 3;

    /// <summary>From SI.</summary>
    public static ShownUnit Of(Key key, UnitSystem units)
    {
        var declared = key.Word == PassKeys.Feed ? new KeyUnit("m/min", 60) : key.Unit;
        var shown = units.For(declared.Symbol);
        return shown with { Factor = shown.Factor * declared.PerSi };
    }

    /// <summary>Without an exponent where the number is of an everyday size.</summary>
    public static string Text(double shown, int digits = GivenDigits)
    {
        // A temperature that was 0 °C comes back from kelvin with rounding noise.
        const double Noise = 1e-11;
        string rounded = (Math.Abs(shown) < Noise ? 0 : shown).ToString(Invariant($"G{digits}"), CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture).ToString("G12", CultureInfo.InvariantCulture);
    }
}
