using System.Globalization;
using FvWeld.IO.Cases;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Validation;

/// <summary>A size of the bead that sources give.</summary>
/// <param name="Name">A word for it.</param>
/// <param name="Column">Its column in the table of real welds.</param>
/// <param name="Of">Reads it from a bead, in the column's unit.</param>
internal sealed record BeadSize(string Name, string Column, Func<BeadSummary, double?> Of)
{
    public static IReadOnlyList<BeadSize> All { get; } =
    [
        new("width", "bead.width_mm", bead => 1e3 * bead.Width),
        new("height", "bead.reinforcement_mm", bead => 1e3 * bead.Reinforcement),
        new("penetration", "bead.penetration_mm", bead => 1e3 * bead.Penetration),
        new("dilution", "bead.dilution", bead => bead.Dilution),
        new("leg", "leg_mm", bead => 1e3 * (bead.LegLeft + bead.LegRight) / 2),
    ];
}

/// <summary>A row of validation/real-welds/welds.csv: a weld's machine settings, and the sizes that its source gives.</summary>
/// <param name="Source">A short name for where it comes from.</param>
/// <param name="Name">Its number there.</param>
/// <param name="Kind">"measured", "equation", "chart", or "routine" for settings without sizes.</param>
/// <param name="Case">The settings.</param>
/// <param name="Sizes">Those that are given.</param>
internal sealed record RealWeld(string Source, string Name, string Kind, WeldCase Case, IReadOnlyDictionary<BeadSize, double> Sizes)
{
    /// <summary>Reads the table, whose cells hold no commas. A column of settings is headed by its key and, in brackets, its unit.</summary>
    public static List<RealWeld> Parse(string table)
    {
        string[][] lines = [.. table.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => Of(lines[0].Zip(cells).Where(cell => cell.Second.Length > 0).ToDictionary()))];
    }

    private static RealWeld Of(Dictionary<string, string> cells)
    {
        var document = CaseDocument.Parse("");
        foreach (var (header, cell) in cells)
        {
            string[] words = header.Split(" [");
            document = CaseKeys.Find(words[0]) is null ? document : document.With(words[0], words is [_, var unit] ? $"{cell} {unit[..^1]}" : cell);
        }

        var sizes = BeadSize.All.Where(size => cells.ContainsKey(size.Column))
            .ToDictionary(size => size, size => double.Parse(cells[size.Column], CultureInfo.InvariantCulture));
        return new(cells["source"], cells["weld"], cells["kind"], document.Read().Case, sizes);
    }
}
