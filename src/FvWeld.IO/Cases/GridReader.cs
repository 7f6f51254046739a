using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Reads [grid], and the grid file that it may name.</summary>
internal static class GridReader
{
    public static GridSettings Grid(KeyReader keys)
    {
        string[] given = Array.FindAll(["grid.resolution", "grid.cells", "grid.file"], key => keys[key] is not null);
        if (given.Length > 1)
        {
            keys.Fail(given[^1], $"the grid is already set by {given[0]}", "Keep one of resolution, cells and file");
        }

        var stored = keys.Text("grid.file") is { } name
            ? keys.FromFile("grid.file", () => Stored(keys.PathOf("grid.file", name), name))
            : null;
        return Over(stored ?? new(), keys);
    }

    /// <summary>A grid file: one of the user's, or else one of meshes/, which are built in.</summary>
    private static GridSettings Stored(string path, string name)
    {
        string builtIn = $"meshes/{Path.GetFileNameWithoutExtension(name)}.toml";
        var document = FileFence.Exists(path) ? CaseDocument.Load(path)
            : BuiltIn.Find(builtIn) is { } text ? CaseDocument.Parse(text, builtIn)
            : throw new InvalidCaseException(
                "grid.file", $"there is no grid {Quantity.Quoted(name)}", "Check the path, or name a built-in grid: " + BuiltInGrids());
        var keys = new KeyReader(document);
        var grid = Over(new(), keys);
        foreach (var (key, entry) in document.Entries)
        {
            if (key != "grid" && (key == "grid.file" || !CaseKeys.IsWithin(key, "grid") || CaseKeys.Find(key) is null))
            {
                keys.Problems.Add(entry.Place(new(
                    key, "a grid file has no such key", "Give [grid] with resolution or cells, refinement, length, width or symmetry")));
            }
        }

        return keys.Problems.Count == 0 ? grid : throw new InvalidCaseException(keys.Problems);
    }

    private static string BuiltInGrids() => string.Join(", ", BuiltIn.CaseNames("meshes/"));

    private static GridSettings Over(GridSettings grid, KeyReader keys) =>
        keys.Over(grid with { Cells = Cells(keys) ?? grid.Cells }, GridKeys.Table.Keys);

    private static CellCounts? Cells(KeyReader keys)
    {
        if (keys.Numbers("grid.cells") is not { } counts || Array.Exists(counts, double.IsNaN))
        {
            return null;
        }

        if (counts is [var x, var y, var z] && Array.TrueForAll(counts, double.IsInteger))
        {
            // The conversion saturates, and a count that large is refused with the limit.
            return new((int)x, (int)y, (int)z);
        }

        keys.Fail(
            "grid.cells",
            "this is not a list of three whole numbers",
            "Give the cells along, across and through the weld, such as [72, 66, 47]");
        return null;
    }
}
