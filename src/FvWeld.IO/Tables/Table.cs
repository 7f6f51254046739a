using FvWeld.IO.Units;

namespace FvWeld.IO.Tables;

/// <summary>A table as people save it: text or a workbook, with a header row, perhaps a units row, and data.</summary>
internal sealed class Table
{
    private readonly Sheet sheet;
    private readonly DecimalMarks marks;
    private readonly int titles;
    private readonly SortedDictionary<int, string> uses = [];

    private Table(string path, Sheet sheet, HeaderRow header)
    {
        (Path, this.sheet, titles) = (path, sheet, header.Position);
        var names = sheet.Rows[header.Position];
        HeaderLine = names.Line;
        Body = new(path, sheet, header);
        if (Rows.Count == 0)
        {
            throw Problem(HeaderLine, "there is no row of data below the header", "Add the rows");
        }

        if (sheet.Separator is not null && Rows.FirstOrDefault(row => row.Width > names.Cells.Length) is { } wide)
        {
            throw Problem(
                wide.Line,
                Invariant($"the row has {wide.Width} cells, and the header on line {HeaderLine} has {names.Width}"),
                "Name every column; with decimal commas, separate the cells with semicolons");
        }

        Columns = header.Columns(sheet.Rows, Rows.Max(row => row.Width));
        Warnings = [.. Body.Warnings];
        marks = new(this, sheet.Separator, sheet.DecimalMark);
    }

    public string Path { get; }

    public int HeaderLine { get; }

    public IReadOnlyList<Column> Columns { get; }

    public TableBody Body { get; }

    public IReadOnlyList<Row> Rows => Body.Rows;

    /// <summary>What was assumed in reading the cells asked for so far.</summary>
    public List<string> Warnings { get; }

    /// <summary>One line that tells which column was taken for what, and which were not taken.</summary>
    public string Account
    {
        get
        {
            static string WithUnit(Column column) =>
                UnitText.Read(column.UnitBelow) is not null ? $"{column} in {column.UnitBelow}" : $"{column}";
            string place = sheet.Name is null ? Path : $"{Path}, sheet {Quantity.Quoted(sheet.Name)}";
            string size = Rows.Count == 1 ? "1 row" : Invariant($"{Rows.Count} rows");
            size += titles > 0 ? Invariant($" under the header on line {HeaderLine}") : "";
            var taken = uses.Select(use => $"{WithUnit(Columns[use.Key])} as {use.Value}").Distinct();
            var left = Columns.Where(column => !uses.ContainsKey(column.Index) && !IsEmpty(column) && !RepeatsOneUsed(column)).ToList();
            return $"{string.Join(", ", [place, size, .. sheet.Notes])}: {string.Join("; ", taken)}."
                + (left.Count > 0 ? $" Not used: {Listed(left)}." : "");
        }
    }

    /// <summary>Reads a file, whatever its extension.</summary>
    /// <param name="path">The file.</param>
    /// <param name="isKnown">Whether the caller can use a column; this tells the header from a title, and one sheet from another.</param>
    /// <param name="sheet">A workbook's sheet.</param>
    /// <param name="sheetOption">How the user names a sheet.</param>
    public static Table Read(string path, Func<Column, bool>? isKnown = null, string? sheet = null, string sheetOption = "sheet = \"...\"")
    {
        byte[] bytes = TextFile.ReadBytes(path, TableLimits.Bytes);
        if (!Workbook.Is(bytes))
        {
            var text = DelimitedText.Read(path, TextFile.Decode(bytes));
            var table = new Table(path, text, HeaderRow.Find(text.Rows, isKnown) ?? throw NoHeader(path, text.Rows.Count));
            if (TextFile.CodePageWarning(path, bytes) is { } warning)
            {
                table.Warnings.Add(warning);
            }

            return table;
        }

        var sheets = Workbook.Read(path, bytes, sheet).ConvertAll(found => (Sheet: found, Header: HeaderRow.Find(found.Rows, isKnown)));
        var usable = sheets.FindAll(found => found.Header?.Known > 0) is { Count: > 0 } known
            ? known
            : sheets.FindAll(found => found.Header is not null);
        return usable switch
        {
            [] => throw NoHeader(path, sheets.Count),
            [var only] => new(path, only.Sheet, only.Header!.Value),
            _ => throw Problem(
                path,
                null,
                $"the sheets {Listed(usable.Select(found => found.Sheet.Name!))} each hold a table",
                $"Choose one with {sheetOption}"),
        };
    }

    public static InvalidCaseException Problem(string path, int? line, string cause, string remedy) =>
        new([new("", cause, remedy) { File = path, Line = line }]);

    public InvalidCaseException Problem(int line, string cause, string remedy) => Problem(Path, line, cause, remedy);

    /// <summary>Adds a warning about a line, once.</summary>
    public void Warn(int line, string text)
    {
        string warning = Invariant($"{Path}:{line}: {text}.");
        if (!Warnings.Contains(warning))
        {
            Warnings.Add(warning);
        }
    }

    /// <summary>Notes for the <see cref="Account"/> what a column was taken for.</summary>
    public void Use(Column column, string purpose) => uses[column.Index] = purpose;

    public bool IsEmpty(Column column) => Rows.All(row => row[column.Index].IsBlank);

    public static string Listed(IEnumerable<Column> columns) => Listed(columns.Select(column => column.Title));

    /// <summary>Names in quotes for a message, the first dozen of many.</summary>
    public static string Listed(IEnumerable<string> names)
    {
        string[] all = [.. names.Where(name => name.Length > 0)];
        return string.Join(", ", all.Take(12).Select(Quantity.Quoted)) + (all.Length > 12 ? ", …" : "");
    }

    /// <summary>A column's values in SI units, one for each row; NaN where a reading is missing.</summary>
    /// <param name="column">The column.</param>
    /// <param name="dimension">What it must measure.</param>
    /// <param name="heading">The reading of the header that the caller chose; by default the one whose unit fits.</param>
    public double[] Values(Column column, Dimension dimension, Heading? heading = null)
    {
        var unit = this.UnitOf(column, dimension, heading);
        var beside = this.UnitColumnOf(column);
        double ValueIn(Row row) => Value(row, column, dimension, beside is null ? unit : this.UnitIn(row, beside, dimension, unit));
        return [.. Rows.Select(row => row[column.Index].IsMissing ? double.NaN : ValueIn(row))];
    }

    private double Value(Row row, Column column, Dimension dimension, Unit? usual)
    {
        var cell = row[column.Index];
        InvalidCaseException NoNumber() =>
            Problem(row.Line, $"{Quantity.Quoted(cell.Text)} in column {column} is not a number", "Correct the cell, or remove the row");
        var (number, own) = Numeral.Split(cell.Text);
        double value = marks.Read(number, row, column) ?? throw NoNumber();
        var unit = own.Length == 0 ? usual : UnitText.Read(own, dimension) ?? throw this.WrongUnit(row.Line, column, own, dimension);
        unit ??= Unit.OfBareNumber(dimension);
        if (unit is null)
        {
            throw Problem(
                HeaderLine,
                $"column {column} has no unit",
                $"Put the unit that was used in the header, such as \"{column.Header} [{dimension.UsualUnit}]\", or in a row below it");
        }

        // Only inches come in fractions. Elsewhere "28/32" is two values.
        return Fraction.Starting(number) is null || unit.Value.Scale == UnitSymbols.Inch ? unit.Value.ToSi(value) : throw NoNumber();
    }

    // A LabVIEW file's times stand before each channel.
    private bool RepeatsOneUsed(Column column) => uses.Keys.Any(used =>
        Columns[used].Header == column.Header && Rows.All(row => row[used] == row[column.Index]));

    private static InvalidCaseException NoHeader(string path, int rows) => rows == 0
        ? Problem(path, null, "the table is empty", "Give a header row and the data below it")
        : Problem(path, null, "no row names the columns", "Put a header row, such as \"Time [s]\", above the data");
}
