using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class GridKeys
{
    public static KeyTable Table { get; } = new("grid", "The finite-volume grid. By default it is sized from the case.", new GridSettings(),
    [
        new ChoiceKey(
            "resolution",
            [new("coarse", Resolution.Coarse), new("medium", Resolution.Medium), new("fine", Resolution.Fine)],
            "How fine the grid is. Each step makes the cells √2 times smaller.")
            .In<GridSettings>(grid => grid.Resolution, (grid, value) => grid with { Resolution = (Resolution)value }),
        new TextKey("file", "A TOML file with a `[grid]` table, or the name of a built-in grid.", "kim-zhang-debroy"),
        new CellsKey("cells", 4, 100_000, "The numbers of cells along, across and through the weld, over its full width: `[nx, ny, nz]`.")
            .From<GridSettings>(grid => grid.Cells),
        new NumberKey("refinement", 0.1, 100, Plain, "Divides the size of every cell and time step.")
            .In<GridSettings>(grid => grid.Refinement, (grid, value) => grid with { Refinement = value }),
        new NumberKey("length", 1e-4, 100, Millimetres, "The domain's length, for a quasi-steady weld only.")
            .In<GridSettings>(grid => grid.Length, (grid, value) => grid with { Length = value })
            .ByDefault("from the case"),
        new NumberKey("width", 1e-4, 100, Millimetres, "The domain's full width.")
            .In<GridSettings>(grid => grid.Width, (grid, value) => grid with { Width = value })
            .ByDefault("from the case"),
        new FlagKey("symmetry", "Whether to solve only one half of a symmetric case.")
            .In<GridSettings>(grid => grid.Symmetry, (grid, value) => grid with { Symmetry = value }),
    ]);
}
