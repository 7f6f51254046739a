using FvWeld.IO.Cases;
using FvWeld.Studies;

namespace FvWeld.IO.Validation;

/// <summary>A row of a survey's table: a weld's settings, and the sizes that its source gives.</summary>
/// <param name="Source">A short name for where it comes from.</param>
/// <param name="Name">Its number there.</param>
/// <param name="Kind">What its sizes are; null for settings without sizes.</param>
/// <param name="Document">The settings.</param>
/// <param name="Sizes">Those that are given; zero where nothing melted.</param>
internal sealed record RealWeld(
    string Source, string Name, Evidence? Kind, CaseDocument Document, IReadOnlyDictionary<BeadSize, double> Sizes)
{
    private static readonly Evidence[] Kinds = [Evidence.Measured, Evidence.Equation, Evidence.Chart];

    public string Run => $"{Source}-{Name}";

    /// <summary>
    /// Reads the table. A column of settings is headed by its key and, in brackets, its unit, and goes into a common case.
    /// </summary>
    /// <exception cref="InvalidCaseException">A row is wrong.</exception>
    public static List<RealWeld> Parse(string table, string file, CaseDocument common) =>
        PlainRow.Parse(table, file).ConvertAll(row => Of(row, common));

    private static RealWeld Of(PlainRow row, CaseDocument document)
    {
        var sizes = new Dictionary<BeadSize, double>();
        foreach (var (header, cell) in row.Cells.Where(cell => cell.Key is not ("source" or "weld" or "kind")))
        {
            if (BeadSize.All.FirstOrDefault(size => size.Column == header) is { } size)
            {
                sizes[size] = row.Number(header);
            }
            else
            {
                string[] words = header.Split(" [");
                document = document.With(words[0], words is [_, var unit] ? $"{cell} {unit[..^1]}" : cell);
            }
        }

        var kind = Array.Find(Kinds, kind => kind.Name == row["kind"]);
        return kind is null && (row["kind"] != "routine" || sizes.Count > 0)
            ? throw row.Fault($"\"{row["kind"]}\" is not the kind of this row", "Give measured, equation or chart; or routine, with no sizes")
            : new(row["source"], row["weld"], kind, document, sizes);
    }
}
