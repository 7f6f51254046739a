namespace FvWeld.IO.Tables;

/// <summary>Settles whether "1.234" and "1,234" are near one or near a thousand, from what the rest of the table proves.</summary>
internal sealed class DecimalMarks(Table table, char? separator, char? stated)
{
    private readonly Dictionary<int, char[]> proven = [];
    private readonly HashSet<int> warned = [];

    /// <summary>The number's value; null if it is none.</summary>
    public double? Read(string number, Row row, Column column)
    {
        double? withPoint = Numeral.Read(number, '.');
        if (row[column.Index].IsExact)
        {
            return withPoint;
        }

        double? withComma = Numeral.Read(number, ',');
        if (withPoint is null || withComma is null || withPoint == withComma)
        {
            return withPoint ?? withComma;
        }

        char? mark = stated ?? Proven(column) switch
        {
            [var inColumn] => inColumn,
            [] => table.Columns.SelectMany(Proven).Distinct().ToArray() switch
            {
                [var inTable] => inTable,
                [] when separator == ',' && number.Contains('.', StringComparison.Ordinal) => '.',
                _ => null,
            },
            _ => null,
        };
        var (small, large) = Math.Abs(withPoint.Value) < Math.Abs(withComma.Value) ? (withPoint, withComma) : (withComma, withPoint);
        string where = $"\"{number}\" in column {column}";
        if (mark is null)
        {
            throw table.Problem(
                row.Line,
                Invariant($"{where} may mean {small} or {large}, and the table does not show which"),
                Invariant($"Write it as {number}0 for the first, or as {large} for the second"));
        }

        double? value = mark == '.' ? withPoint : withComma;
        if (value == large && warned.Add(column.Index))
        {
            table.Warn(row.Line, Invariant($"{where} is read as {large}, since other cells have '{mark}' for decimals"));
        }

        return value;
    }

    private char[] Proven(Column column)
    {
        if (!proven.TryGetValue(column.Index, out char[]? marks))
        {
            proven[column.Index] = marks = [.. table.Rows
                .Select(row => row[column.Index])
                .Where(cell => !cell.IsExact && Numeral.IsQuantity(cell.Text))
                .Select(cell => Numeral.ProvenMark(Numeral.Split(cell.Text).Number))
                .OfType<char>()
                .Distinct()];
        }

        return marks;
    }
}
