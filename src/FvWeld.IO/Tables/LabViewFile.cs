namespace FvWeld.IO.Tables;

/// <summary>LabVIEW's measurement files keep the channels' units in a header block; their time column, "X_Value", is in seconds.</summary>
internal static class LabViewFile
{
    /// <summary>The row of names, with units, and the data of every segment.</summary>
    public static List<Row> Body(string path, List<Row> rows)
    {
        Row? Field(string name) => rows.Find(row => row[0].Text == name);
        int names = rows.FindIndex(row => row[0].Text == "X_Value");
        if (names < 0)
        {
            throw Table.Problem(path, null, "the LabVIEW file has no X_Value row", "Save it with its segment header");
        }

        var header = rows[names];
        var data = new List<Row>();
        bool inHeader = false;
        foreach (var row in rows.Skip(names + 1))
        {
            inHeader |= row[0].Text is "Channels" or "Notes" or "X_Value";
            if (!inHeader)
            {
                data.Add(row);
            }

            inHeader &= row[0].Text is not ("***End_of_Header***" or "X_Value");
        }

        if (header.Cells.Count(cell => cell.Text == "X_Value") > 1 || data.Exists(row => row[0].IsBlank))
        {
            throw Table.Problem(
                path, header.Line, "the LabVIEW file does not have one time column", "Save it with X Value Columns set to One");
        }

        Cell Named(Cell name, int column)
        {
            string unit = Field("Y_Unit_Label")?[column].Text ?? "";
            return column == 0 && Field("X_Dimension")?[1].Text is null or "Time" ? new("Time [s]")
                : column == 0 || unit.Length == 0 || name.Text.Contains(unit + ")", StringComparison.Ordinal) ? name
                : new($"{name.Text} [{unit}]");
        }

        return [new(header.Line, [.. header.Cells.Select(Named)]), .. data];
    }
}
