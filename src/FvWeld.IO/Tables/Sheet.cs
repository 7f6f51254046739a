namespace FvWeld.IO.Tables;

/// <summary>The rows of a text file or of a workbook's sheet, before the header is looked for.</summary>
internal sealed record Sheet(List<Row> Rows)
{
    /// <summary>Null for a text file.</summary>
    public string? Name { get; init; }

    /// <summary>Null for a workbook.</summary>
    public char? Separator { get; init; }

    /// <summary>Null unless the file states it.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>What was done to make rows of the file, for the line that tells how it was read.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
