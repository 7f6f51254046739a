namespace FvWeld.IO.Tables;

/// <summary>The largest tables that are read.</summary>
internal static class TableLimits
{
    public const int Bytes = 32_000_000;
    public const int UnpackedMegabytes = 256;
    public const int Rows = 500_000;
    public const int Columns = 1_000;
    public const int Cells = 5_000_000;

    public static void Check(string path, long rows, long columns, long cells)
    {
        string? excess = rows > Rows ? Invariant($"{Rows:N0} rows")
            : columns > Columns ? Invariant($"{Columns:N0} columns")
            : cells > Cells ? Invariant($"{Cells:N0} cells")
            : null;
        if (excess is not null)
        {
            throw Table.Problem(path, null, $"the table is past the limit of {excess}", "Keep only the rows and columns that are needed");
        }
    }
}
