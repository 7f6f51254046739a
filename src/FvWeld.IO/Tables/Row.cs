namespace FvWeld.IO.Tables;

/// <summary>
/// A cell's trimmed text. A spreadsheet's number is exact: its text has a decimal point whatever the table's other cells use.
/// </summary>
internal readonly record struct Cell(string Text, bool IsExact = false)
{
    public bool IsBlank => Text.Length == 0;

    /// <summary>Whether the cell stands for a reading that was not taken.</summary>
    public bool IsMissing => IsBlank || Text.ToUpperInvariant()
        is "-" or "--" or "–" or "—" or "NAN" or "NA" or "N/A" or "#N/A" or "N.A." or "NULL";

    /// <summary>Whether the cell holds a number, with or without a unit, or a clock time.</summary>
    public bool IsValue => IsExact || Numeral.IsQuantity(Text) || ClockTime.Find(Text) >= 0;
}

/// <summary>A row that is not empty, and its line in the file (or row in the sheet), from 1.</summary>
internal sealed record Row(int Line, Cell[] Cells)
{
    /// <summary>Enough of a title or a remark to tell what it says.</summary>
    private const int StartLength = 300;

    public bool IsHidden { get; init; }

    /// <summary>The first of the row's text.</summary>
    public string Start => string.Concat(string.Join(' ', Cells.Take(Width).Select(cell => cell.Text)).Take(StartLength));

    public Cell this[int column] => column < Cells.Length ? Cells[column] : new("");

    /// <summary>The number of columns up to the last cell that is not blank.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !cell.IsBlank) + 1;

    public int Filled => Cells.Count(cell => !cell.IsBlank);

    public bool HasValue => Array.Exists(Cells, cell => cell.IsValue);
}
