namespace FvWeld.IO.Tables;

/// <summary>Finds a table's names and units below whatever title and export details stand above them.</summary>
/// <param name="Position">Its index among the rows.</param>
/// <param name="Known">How many of its names the caller knows.</param>
internal readonly record struct HeaderRow(int Position, int Known)
{
    private const int SearchedRows = 300;

    /// <summary>A longer cell is prose. Its start is name enough, and reading a header takes the square of its length.</summary>
    private const int LongestName = 300;

    /// <summary>Below the names, a logger may write a row each for the sensor's type, the unit and the averaging.</summary>
    private const int MostRowsBelowNames = 3;

    /// <summary>The row of words with the most known names, and then the most cells; null if every row holds a value.</summary>
    public static HeaderRow? Find(List<Row> rows, Func<Column, bool>? isKnown)
    {
        HeaderRow? best = null;
        bool[] known = [];
        for (int position = 0; position < Math.Min(rows.Count, SearchedRows); position++)
        {
            var row = rows[position];
            if (row.HasValue)
            {
                // Once data stands under a known name, no later row can be the header without losing that data.
                bool isData = isKnown is null
                    ? Array.TrueForAll(row.Cells, cell => cell.IsValue || cell.IsBlank)
                    : known.Where((named, column) => named && row[column].IsValue).Any();
                if (best is not null && isData)
                {
                    break;
                }
            }
            else if (!(best?.Position == position - 1 && HoldsUnits(rows, position) && HasNoName(row, isKnown)))
            {
                bool[] names = Knows(row, isKnown);
                int count = names.Count(named => named);
                if (best is not { } held || (count, row.Filled).CompareTo((held.Known, rows[held.Position].Filled)) >= 0)
                {
                    (best, known) = (new(position, count), names);
                }
            }
        }

        return best;
    }

    /// <summary>The row of units; null if there is none.</summary>
    public Row? Units(List<Row> rows) => Descriptions(rows).Where(at => HoldsUnits(rows, at)).Select(at => rows[at]).FirstOrDefault();

    /// <summary>The index of the first row below the names, their units and what else describes them.</summary>
    public int FirstData(List<Row> rows) => Position + 1 + (Units(rows) is null ? 0 : Descriptions(rows).Count);

    /// <summary>The columns, with nameless ones up to the width of the data.</summary>
    public Column[] Columns(List<Row> rows, int width)
    {
        var units = Units(rows);
        var names = Names(rows[Position], Math.Max(width, rows[Position].Width));
        return [.. names.Select(column => column with { UnitBelow = Column.Unbracketed(Cut(units?[column.Index].Text ?? "")) })];
    }

    /// <summary>The rows of words below the names. A second row of units, or a factor, is left among the data to be refused there.</summary>
    private List<int> Descriptions(List<Row> rows)
    {
        var found = new List<int>();
        for (int at = Position + 1; at < rows.Count && found.Count < MostRowsBelowNames; at++)
        {
            bool describes = HoldsUnits(rows, at)
                ? !found.Exists(earlier => HoldsUnits(rows, earlier))
                : HeadsNumbers(rows, at, cell => !cell.IsMissing) && !ScaleFactor.IsIn(rows[at]);
            if (!describes)
            {
                break;
            }

            found.Add(at);
        }

        return found;
    }

    // Among units alone, "K" is no conductivity.
    private static bool HasNoName(Row row, Func<Column, bool>? isKnown) =>
        Array.TrueForAll(row.Cells, cell => cell.IsBlank || IsUnit(cell)) || !Knows(row, isKnown).Contains(true);

    private static bool[] Knows(Row row, Func<Column, bool>? isKnown) =>
        [.. Names(row, row.Width).Select(column => column.Header.Length > 0 && (isKnown?.Invoke(column) ?? false))];

    // NumPy and gnuplot write the header as a comment.
    private static IEnumerable<Column> Names(Row row, int width) => Enumerable.Range(0, width).Select(index =>
        new Column(index, Cut(index == 0 && row[0].Text.Length > 1 ? row[0].Text.TrimStart('#', ' ') : row[index].Text)));

    private static string Cut(string text) => text[..Math.Min(text.Length, LongestName)].ReplaceLineEndings(" ");

    // Loggers fill a units row with other words too, and a weld may be called "A". So what counts is a unit that stands above numbers.
    private static bool HoldsUnits(List<Row> rows, int position) => HeadsNumbers(rows, position, IsUnit);

    private static bool IsUnit(Cell cell) => Column.Unbracketed(cell.Text) != cell.Text
        || cell.Text.Contains(":ss", StringComparison.OrdinalIgnoreCase)
        || UnitText.Read(cell.Text) is not null;

    /// <summary>Whether the row holds no value, and one of its cells passes a test and has numbers below it.</summary>
    private static bool HeadsNumbers(List<Row> rows, int position, Func<Cell, bool> test)
    {
        var below = rows.Skip(position + 1).Take(SearchedRows);
        return !rows[position].HasValue
            && rows[position].Cells.Where((cell, column) => test(cell) && below.Any(data => data[column].IsValue)).Any();
    }
}
