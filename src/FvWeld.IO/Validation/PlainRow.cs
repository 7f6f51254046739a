using FvWeld.IO.Cases;

namespace FvWeld.IO.Validation;

/// <summary>The filled cells of a line of a survey's tables, by their headers. These files have commas between cells and nowhere else.</summary>
internal sealed record PlainRow(Entry Place, Dictionary<string, string> Cells)
{
    public string this[string header] => Cells.GetValueOrDefault(header) ?? throw Fault($"the row has no {header}", "Give it");

    /// <exception cref="InvalidCaseException">A header is repeated, or a row has too few or too many cells.</exception>
    public static List<PlainRow> Parse(string table, string file)
    {
        string[] lines = table.ReplaceLineEndings("\n").Split('\n'), headers = lines[0].Split(',');
        PlainRow Row(string line, int number)
        {
            var (place, cells) = (new Entry(file, number), line.Split(','));
            return cells.Length == headers.Distinct().Count() && cells.Length == headers.Length
                ? new(place, headers.Zip(cells).Where(cell => cell.Second.Length > 0).ToDictionary())
                : throw TomlFile.Fault(place, "the row does not match the headers", "Give one cell for each, and each header once");
        }

        return [.. lines.Index().Skip(1).Where(line => line.Item.Length > 0).Select(line => Row(line.Item, line.Index + 1))];
    }

    public double Number(string header) => TomlFile.Number(Place, this[header]);

    public InvalidCaseException Fault(string cause, string remedy) => TomlFile.Fault(Place, cause, remedy);
}
