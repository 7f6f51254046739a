namespace FvWeld.IO.Tables;

/// <summary>Finds a table's names and units below whatever title and export details stand above them.</summary>
/// <param name="Position">Its index among the rows.</param>
/// <param name="Known">How many of its names the caller knows.</param>
internal readonly record struct HeaderRow(int Position, int Known)
{
    private const int SearchedRows = 300;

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
            else if (!(best?.Position == position - 1 && HoldsUnits(row) && !Knows(row, isKnown).Contains(true)))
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

    /// <summary>The columns, and the index of the first row of data.</summary>
    public (Column[] Columns, int FirstData) Read(List<Row> rows)
    {
        var units = Position + 1 < rows.Count && HoldsUnits(rows[Position + 1]) ? rows[Position + 1] : null;
        Column[] columns =
            [.. Names(rows[Position]).Select(column => column with { UnitBelow = Column.Unbracketed(units?[column.Index].Text ?? "") })];
        return (columns, Position + (units is null ? 1 : 2));
    }

    private static bool[] Knows(Row row, Func<Column, bool>? isKnown) =>
        [.. Names(row).Select(column => column.Header.Length > 0 && (isKnown?.Invoke(column) ?? false))];

    // NumPy and gnuplot write the header as a comment.
    private static IEnumerable<Column> Names(Row row) => row.Cells.Take(row.Width).Select((cell, index) =>
        new Column(index, (index == 0 && cell.Text.Length > 1 ? cell.Text.TrimStart('#', ' ') : cell.Text).ReplaceLineEndings(" ")));

    private static bool HoldsUnits(Row row)
    {
        static bool IsUnit(string text) =>
            Column.Unbracketed(text) != text || text.Contains(":ss", StringComparison.OrdinalIgnoreCase) || UnitText.Read(text) is not null;
        int units = row.Cells.Count(cell => IsUnit(cell.Text));
        return !row.HasValue && 2 * units >= row.Filled;
    }
}
