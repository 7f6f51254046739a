using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>Settles a column's unit from all that its header and the units row say.</summary>
internal static class ColumnUnit
{
    /// <summary>The unit; null if neither gives one.</summary>
    /// <param name="table">The column's table.</param>
    /// <param name="column">The column.</param>
    /// <param name="dimension">What it must measure.</param>
    /// <param name="heading">The reading of the header whose name the caller knows; by default, those that are not in doubt.</param>
    public static Unit? UnitOf(this Table table, Column column, Dimension dimension, Heading? heading = null)
    {
        if ((ScaleFactor.In(column.Header) ?? ScaleFactor.In(column.UnitBelow)) is { } factor)
        {
            throw table.Scaled(column, factor);
        }

        Unit Fitting(string text) => UnitText.Read(text, dimension) ?? throw table.WrongUnit(table.HeaderLine, column, text, dimension);
        Unit[] above = [.. InHeader(table, column, dimension, heading).Select(Fitting).Distinct()];
        if (above.Length > 1)
        {
            throw table.Problem(table.HeaderLine, $"column {column} has two units", "Keep the right one");
        }

        Unit? below = column.UnitBelow.Length > 0 ? Fitting(column.UnitBelow) : null;
        if (above is [var first] && below is not null && first != below)
        {
            throw table.Problem(
                table.HeaderLine, $"column {column} has another unit, {column.UnitBelow}, in the row below", "Keep the right one");
        }

        return above is [var only] ? only : below;
    }

    /// <summary>The column "Unit" that some loggers write to the right of each reading; null if there is none.</summary>
    public static Column? UnitColumnOf(this Table table, Column column)
    {
        if (table.Columns.ElementAtOrDefault(column.Index + 1) is not { Words: ["unit" or "units"] } beside)
        {
            return null;
        }

        table.Use(beside, $"the unit of {column}");
        return beside;
    }

    /// <summary>The unit that a row gives in a column of units, which must not contradict the <paramref name="usual"/> one.</summary>
    public static Unit? UnitIn(this Table table, Row row, Column units, Dimension dimension, Unit? usual)
    {
        string text = row[units.Index].Text;
        var own = text.Length == 0 ? usual : UnitText.Read(text, dimension) ?? throw table.WrongUnit(row.Line, units, text, dimension);
        return usual is null || own == usual
            ? own
            : throw table.Problem(row.Line, $"{Quantity.Quoted(text)} in column {units} is not the header's unit", "Keep the right one");
    }

    public static InvalidCaseException Scaled(this Table table, Column column, string factor) => table.Problem(
        table.HeaderLine,
        $"column {column} has the factor \"{factor}\", which the numbers may hold already or still need",
        "Give the true values, under a header without it");

    public static InvalidCaseException WrongUnit(this Table table, int line, Column column, string unit, Dimension dimension)
    {
        string quoted = Quantity.Quoted(unit);
        return dimension == Dimension.None
            ? table.Problem(line, $"column {column} has the unit {quoted}, but takes a plain number", "Remove the unit")
            : table.Problem(line, $"{quoted} in column {column} is not a unit for {dimension.Name}", $"Use one such as {dimension.UsualUnit}");
    }

    /// <summary>The units that fit; failing that, one that does not, so that it is refused.</summary>
    private static IEnumerable<string> InHeader(Table table, Column column, Dimension dimension, Heading? heading)
    {
        var readings = heading is { } chosen ? [chosen] : column.Headings().Where(reading => !reading.IsInDoubt).ToList();
        readings.RemoveAll(reading => reading.Unit.Length == 0 || IsOneOfASeries(table, column, reading, dimension));
        string[] units = [.. readings.Select(reading => reading.Unit)];
        string[] fitting = Array.FindAll(units, text => UnitText.Read(text, dimension) is not null);

        // Above a units row, other words in brackets belong to the name: "Temperature (toe)", but not "CH1 (mV)" or "Time (10 ms)".
        bool mayBeName = heading is null && column.UnitBelow.Length > 0;
        bool IsNoName(string text) => (text.Length > 1 && UnitText.Read(text) is not null && column.Header[^1] is ')' or ']')
            || (Numeral.IsQuantity(text) && UnitText.Read(Numeral.Split(text).Unit, dimension) is not null);
        return fitting.Length > 0 ? fitting : units.Where(text => !mayBeName || IsNoName(text)).Take(1);
    }

    // Beside "Temp B", the C of "Temp C" is no unit.
    private static bool IsOneOfASeries(Table table, Column column, Heading reading, Dimension dimension)
    {
        bool HasAnotherLetter(Column other) => other.Header.Length == column.Header.Length
            && other.Header[..^1] == column.Header[..^1]
            && char.IsAsciiLetter(other.Header[^1])
            && UnitText.Read(other.Header[^1..], dimension) is null;
        return reading.Unit.Length == 1 && column.Header is [.., ' ' or '_', _] && table.Columns.Any(HasAnotherLetter);
    }
}
