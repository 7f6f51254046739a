using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace FvWeld.IO.Tables;

/// <summary>Reads the sheets of an Excel workbook as rows.</summary>
internal static class Workbook
{
    /// <summary>Whether the file starts as an xlsx file (a zip archive) or an xls file does.</summary>
    public static bool Is(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The sheet of that name, or every visible sheet that is not empty.</summary>
    public static List<Sheet> Read(string path, byte[] bytes, string? sheet)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            CheckUnpackedSize(path, bytes);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheets = new List<Sheet>();
            var names = new List<string>();
            long cells = 0;
            do
            {
                names.Add(reader.Name);
                if (sheet?.Equals(reader.Name, StringComparison.OrdinalIgnoreCase) ?? reader.VisibleState == "visible")
                {
                    sheets.Add(new(RowsOf(path, reader, ref cells)) { Name = reader.Name });
                }
            }
            while (reader.NextResult());

            return sheet is not null && sheets.Count == 0
                ? throw Table.Problem(path, null, $"there is no sheet \"{sheet}\"", $"Name one of {Table.Listed(names)}")
                : sheets.FindAll(found => found.Rows.Count > 0);
        }
        catch (Exception error) when (error is ExcelReaderException or InvalidDataException or XmlException or IOException
            or FormatException or OverflowException or ArgumentException or InvalidOperationException or NotSupportedException)
        {
            string cause = error is InvalidPasswordException
                ? "the workbook has a password"
                : "the file is damaged, or is not an Excel workbook";
            throw Table.Problem(path, null, cause, "Save it again as a plain xlsx or CSV file");
        }
    }

    private static void CheckUnpackedSize(string path, byte[] bytes)
    {
        if (bytes[0] == 0x50)
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Sum(entry => (double)entry.Length) > TableLimits.UnpackedMegabytes * 1e6)
            {
                string cause = Invariant($"the workbook unpacks to more than the limit of {TableLimits.UnpackedMegabytes} MB");
                throw Table.Problem(path, null, cause, "Keep only the sheets and rows that are needed");
            }
        }
    }

    private static List<Row> RowsOf(string path, IExcelDataReader reader, ref long count)
    {
        var rows = new List<Row>();
        var cells = new Cell[Math.Min(reader.FieldCount, TableLimits.Columns + 1)];
        for (int line = 1; reader.Read(); line++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = CellAt(reader, column);
            }

            // Formatting alone makes rows and columns in a sheet, so only what is filled counts towards the limits.
            if (new Row(line, cells).Width is > 0 and int width)
            {
                rows.Add(new(line, cells[..width]) { IsHidden = reader.RowHeight == 0 });
                TableLimits.Check(path, rows.Count, width, count += width);
            }
        }

        return rows;
    }

    private static Cell CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => new(""),
        double number => NumberFormat.Apply(number, reader.GetNumberFormatString(column)),
        DateTime moment => new(moment.ToString("yyyy-MM-dd HH:mm:ss.fff", CultureInfo.InvariantCulture)),
        TimeSpan span => new(span.ToString(@"hh\:mm\:ss\.fff", CultureInfo.InvariantCulture)),
        bool flag => new(flag ? "true" : "false"),
        var other => new(DelimitedText.Tidy(Convert.ToString(other, CultureInfo.InvariantCulture))),
    };
}
