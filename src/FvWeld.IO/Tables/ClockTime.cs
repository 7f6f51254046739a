using System.Globalization;

namespace FvWeld.IO.Tables;

/// <summary>
/// Times of day, as loggers write them. A date before the time is passed over: a record lasts minutes, so midnight shows in the
/// time itself, and whether 01/02 is in January never matters.
/// </summary>
internal static class ClockTime
{
    public const double Day = 86_400;

    private static readonly string[] ZoneFormats = [@"hh\:mm", "hhmm", "hh"];

    /// <summary>Where the time starts in a text that is a time, with or without a date; -1 if it is not one.</summary>
    public static int Find(string text)
    {
        int colon = text.IndexOf(':', StringComparison.Ordinal);
        if (colon < 1 || colon + 2 >= text.Length || !char.IsAsciiDigit(text[0])
            || !char.IsAsciiDigit(text[colon - 1]) || !char.IsAsciiDigit(text[colon + 1]) || !char.IsAsciiDigit(text[colon + 2]))
        {
            return -1;
        }

        return colon >= 2 && char.IsAsciiDigit(text[colon - 2]) ? colon - 2 : colon - 1;
    }

    /// <summary>Seconds since midnight; null if the text is not a time, or is "12:30", which may be hours or minutes.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="inMinutes">Whether the header says that two fields are minutes and seconds.</param>
    public static double? Seconds(string text, bool inMinutes)
    {
        int start = Find(text);
        if (start < 0)
        {
            return null;
        }

        int end = start + text.Skip(start).TakeWhile(letter => char.IsAsciiDigit(letter) || letter is ':' or '.' or ',').Count();
        string[] fields = text[start..end].Replace(',', '.').Split(':');
        if (fields is [var hours, var minutes, var whole, { Length: 3 } milliseconds])
        {
            fields = [hours, minutes, $"{whole}.{milliseconds}"];
        }

        if (fields.Length > 3 || (fields.Length == 2 && !inMinutes && !fields[1].Contains('.', StringComparison.Ordinal)))
        {
            return null;
        }

        double seconds = 0;
        for (int n = 0; n < fields.Length; n++)
        {
            if (!double.TryParse(fields[n], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double field)
                || (n > 0 && field >= 61))
            {
                return null;
            }

            seconds = 60 * seconds + field;
        }

        return text[end..].Trim().ToUpperInvariant() switch
        {
            "" or "Z" or "UTC" => seconds,
            "AM" => seconds % (Day / 2),
            "PM" => seconds % (Day / 2) + Day / 2,
            ['+' or '-', ..] zone when TimeSpan.TryParseExact(zone[1..], ZoneFormats, CultureInfo.InvariantCulture, out var ahead) =>
                seconds + (zone[0] == '+' ? -ahead.TotalSeconds : ahead.TotalSeconds),
            _ => null,
        };
    }

    /// <summary>"2:05 PM" as "2:05:00 PM".</summary>
    public static string WithSeconds(string text) => Find(text) < 0 ? text : text.Insert(text.IndexOf(':', StringComparison.Ordinal) + 3, ":00");

    /// <summary>What stands before the time, or all of a text without one.</summary>
    public static string DateIn(string text) => Find(text) is >= 0 and int start ? text[..start].Trim() : text;
}
