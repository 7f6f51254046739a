using FvWeld.IO.Reports;

namespace FvWeld.IO.Validation;

/// <summary>One number of one run, by its key in summary.json.</summary>
internal sealed record Reading(string Run, string Key)
{
    private const double Celsius = 273.15;

    // A longer ending comes before a shorter one that it contains.
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_mm_s", "mm/s"), ("_K_s", "K/s"), ("_mm2", "mm²"), ("_mm3", "mm³"), ("_mm", "mm"), ("_K", "°C"), ("_s", "s"), ("_W", "W"),
        ("_Hz", "Hz"), ("_percent", "%"),
    ];

    /// <summary>The key's unit, but °C for K, as the sources give it.</summary>
    public string Unit => Array.Find(Units, unit => Key.EndsWith(unit.Ending, StringComparison.Ordinal)).Unit ?? "";

    /// <summary>From the key's unit to <see cref="Unit"/>.</summary>
    public double Shown(double value) => Unit == "°C" ? value - Celsius : value;

    /// <summary>Takes a value in <see cref="Unit"/>.</summary>
    public string Text(double shown, int digits = 4) => double.IsFinite(shown) ? WithUnit(Digits.Of(shown, digits)) : Digits.Of(shown);

    public string WithUnit(string number) => $"{number} {Unit}".TrimEnd();

    public override string ToString() => $"{Run}: {Key}";
}
