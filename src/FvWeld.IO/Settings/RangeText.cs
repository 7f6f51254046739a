using FvWeld.IO.Cases;
using FvWeld.IO.Sweeps;
using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.IO.Settings;

/// <summary>
/// Reads the ranges of the command line: "280..360 A", "280..360 A step 20", "4, 5, 6.5 mm/s". The last value's unit serves all.
/// </summary>
internal static class RangeText
{
    private const int UsualCount = 5;

    /// <summary>"KEY=LOW..HIGH" as an input to fit or design with, starting from the case's own value.</summary>
    public static (InputKey Key, FreeInput Input) Free(string option, string assignment, CaseDocument document) => Within(option, () =>
    {
        var (key, text) = KeyAndText(assignment, document);
        if (!key.IsNumeric)
        {
            throw new InvalidCaseException(key.Name, "the key is not a number", "Choose a numeric key");
        }

        var (lower, upper) = Bounds(key.Name, text, key.Dimension);
        return lower < upper
            ? (key, new FreeInput(key.Name, lower, upper, document.ValueOf(key.Name) ?? (lower + upper) / 2))
            : throw new InvalidCaseException(key.Name, "the lower bound is not below the upper one", "Give the lower first");
    });

    public static (double Lower, double Upper) Bounds(string name, string text, Dimension dimension) => text.Split("..") is [_, _] ends
        ? Quantities(name, ends, dimension) switch { var both => (both[0], both[1]) }
        : throw new InvalidCaseException(
            name, $"{Quantity.Quoted(text)} is not a range", $"Write it like \"{$"2..8 {dimension.UsualUnit}".Trim()}\"");

    /// <summary>"KEY=RANGE" or "KEY=LIST" as the values of a sweep.</summary>
    public static Setting Values(string assignment, CaseDocument document) => Within<Setting>("--vary", () =>
    {
        var (key, text) = KeyAndText(assignment, document);
        string[] items = text.Split(text.Contains(';') ? ';' : ',', StringSplitOptions.TrimEntries);
        if (!key.IsNumeric)
        {
            return new(key, null, items);
        }

        if (text.Contains("..", StringComparison.Ordinal))
        {
            return new(key, Steps(key, text), null);
        }

        if (!text.Contains(';') && items.Length == 2 && Numeral.Split(text).Number.Split(',') is [_, [not ' ', ..]] && !text.Contains('.'))
        {
            throw new InvalidCaseException(
                key.Name, $"\"{text}\" may be one number or two", "Put a space after the comma for two, or use a decimal point for one");
        }

        return new(key, Quantities(key.Name, items, key.Dimension), null);
    });

    /// <summary>Places a range's faults at its option, or they would be sought at the key's line in the case file.</summary>
    private static T Within<T>(string option, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidCaseException error)
        {
            throw new InvalidCaseException([.. error.Problems.Select(problem => problem with { File = problem.File ?? option })]);
        }
    }

    private static (InputKey, string) KeyAndText(string assignment, CaseDocument document) =>
        assignment.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } text]
            ? (InputKey.Named(name, document), text.Trim('"'))
            : throw new InvalidCaseException(
                "", $"{Quantity.Quoted(assignment)} is not a key with a range", "Write it like \"process.current=280..360 A\"");

    private static double[] Steps(InputKey key, string text)
    {
        string[] byStep = text.Split(" step ", 2, StringSplitOptions.TrimEntries);
        string[] byCount = text.Split(" count ", 2, StringSplitOptions.TrimEntries);
        string range = byStep.Length == 2 ? byStep[0] : byCount[0];
        var (first, last) = Bounds(key.Name, range, key.Dimension);
        double count = byCount.Length == 2 ? Quantity.Parse(key.Name, byCount[1], Dimension.None) : UsualCount;
        double step = (last - first) / (count - 1);
        if (byStep.Length == 2)
        {
            // A step is a difference, so a temperature scale's zero drops out.
            string unit = UnitIn(byStep[1]) is { Length: > 0 } own ? own : UnitIn(range.Split("..")[1]);
            double size = Quantity.Parse(key.Name, UnitIn(byStep[1]).Length > 0 ? byStep[1] : $"{byStep[1]} {unit}", key.Dimension);
            step = Math.CopySign(size - (UnitText.Read(unit)?.Offset ?? 0), last - first);
            count = Math.Floor((last - first) / step + 1e-9) + 1;
        }

        if (first == last || !(count >= 2) || count != Math.Floor(count))
        {
            throw new InvalidCaseException(
                key.Name,
                $"{Quantity.Quoted(text)} does not give two values or more",
                "Give different ends, and a step within them or a whole count");
        }

        SweepPlan.CheckCount(count);
        var usual = UnitText.Read(key.Dimension.UsualUnit) ?? Unit.One;
        double Tidy(double si) =>
            usual.ToSi(Math.Round(usual.FromSi(si), Math.Clamp(9 - (int)Math.Log10(Math.Abs(step) / usual.Scale), 0, 15)));
        return [.. Enumerable.Range(0, (int)count).Select(n => Tidy(first + n * step))];
    }

    private static double[] Quantities(string name, string[] items, Dimension dimension) => Array.ConvertAll(
        items, item => Quantity.Parse(name, UnitIn(item).Length > 0 ? item : $"{item.Trim()} {UnitIn(items[^1])}".Trim(), dimension));

    private static string UnitIn(string quantity) => Numeral.Split(quantity.Trim()).Unit;
}
