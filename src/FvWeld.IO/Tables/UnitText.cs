using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>Units as headers give them.</summary>
internal static class UnitText
{
    /// <summary>The unit; null if there is no text, or it is not known.</summary>
    public static Unit? Read(string text) => text.Length > 0 && Unit.TryParse(text, out var unit) ? unit : null;

    /// <summary>The unit, if it measures <paramref name="dimension"/>.</summary>
    public static Unit? Read(string text, Dimension dimension) => Read(text)?.Measuring(dimension);

    /// <summary>The end of a name as a unit's text, with "mm_s" as "mm/s"; null if it is no unit.</summary>
    public static string? OfSuffix(string suffix)
    {
        string text = suffix.Replace("_per_", "_", StringComparison.OrdinalIgnoreCase).Replace('_', '/');
        return Read(text) is null ? null : text;
    }
}
