using System.Globalization;

namespace FvWeld.IO.Reports;

/// <summary>Numbers for people to read.</summary>
internal static class Digits
{
    /// <summary>Rounded to significant digits, but never within the whole part.</summary>
    public static string Of(double value, int significant = 4)
    {
        if (!double.IsFinite(value) || value == 0)
        {
            return value == 0 ? "0" : double.IsNaN(value) ? "not reached" : "infinite";
        }

        int magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-12);
        return magnitude is < -4 or > 8
            ? value.ToString("0." + new string('#', significant - 1) + "e0", CultureInfo.InvariantCulture)
            : Fixed(value, Math.Max(significant - 1 - magnitude, 0));
    }

    /// <summary>Likewise, but empty if the number is not finite.</summary>
    public static string OrBlank(double value, int significant) => double.IsFinite(value) ? Of(value, significant) : "";

    /// <summary>With a number of decimals, and no sign on a zero.</summary>
    public static string Fixed(double value, int decimals) =>
        (Math.Round(value, Math.Min(decimals, 15)) + 0).ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);

    /// <summary>A fraction as a signed percentage; empty if it is not finite.</summary>
    public static string Change(double share) => !double.IsFinite(share) ? "" : (share >= 0.00005 ? "+" : "") + Fixed(100 * share, 2) + " %";
}
