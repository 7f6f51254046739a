using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Reads [material]: an alloy of the library, the user's own values, or the one changed by the other.</summary>
internal static class MaterialReader
{
    public static Material Material(KeyReader keys)
    {
        var named = Named(keys);
        var material = keys.Over(named ?? (Material)MaterialKeys.Table.Blank, MaterialKeys.Table.Keys);
        foreach (string key in (string[])["material.solidus", "material.liquidus"])
        {
            if (named is null && keys.Take(key) is null)
            {
                keys.Missing(key, "Give it, or name an alloy: `fvweld materials` lists them");
            }
        }

        double solidus = material.Solidus, latentHeat = material.LatentHeat;
        var onRead = keys.Document.OnTableRead;
        var solid = new SolidProperties(
            keys,
            Curve(keys, "material.conductivity", table => PropertyTable.Conductivity(table, keys.Warnings, onRead)),
            Curve(keys, "material.specific_heat", table => PropertyTable.SpecificHeat(table, solidus, latentHeat, keys.Warnings, onRead)));
        solid.Complete(named, solidus, latentHeat);
        material = material with
        {
            Density = solid.Density,
            Conductivity = solid.Conductivity,
            SpecificHeat = solid.SpecificHeat,
            Composition = keys.Over(material.Composition, CompositionKeys.Table.Keys),
        };

        // No alloy of the library has measured ones, so a composition's are better.
        return material.WithCriticalTemperatures(
            keys["material.ac1"] is null ? null : material.Ac1, keys["material.ac3"] is null ? null : material.Ac3);
    }

    private static Material? Named(KeyReader keys)
    {
        if (keys.Text("material.name") is not { } name)
        {
            return null;
        }

        if (MaterialLibrary.Find(name) is not { } alloy)
        {
            string names = string.Join(", ", MaterialLibrary.All.Select(known => known.Name));
            keys.Fail(
                "material.name",
                $"the library has no alloy {Quantity.Quoted(name)}",
                $"Give one of {names}; or remove the name and give the properties");
            return MaterialLibrary.A36.Material;
        }

        if (keys["material.name"]!.IsOverride && keys.Unused("material").FindAll(key => !keys[key]!.IsOverride) is { Count: > 0 } kept)
        {
            keys.Warnings.Add($"The case's own {string.Join(", ", kept)} still stand in place of {alloy.Name}'s. "
                + "To drop them, put --set material= before the name.");
        }

        return alloy.Material;
    }

    private static bool NamesTable(string? text) =>
        Path.GetExtension(text)?.ToLowerInvariant() is ".csv" or ".tsv" or ".txt" or ".dat" or ".xlsx" or ".xls" or ".xlsm";

    /// <summary>A constant, a list of pairs, a file's name, or a table with file, column and sheet. One with a fault is NaN.</summary>
    private static PropertyCurve? Curve(KeyReader keys, string key, Func<TableReference, PropertyCurve> read)
    {
        var dimension = CaseKeys.Find(key)!.Dimension;
        var entry = keys.Take(key);
        string fileKey = keys[key + ".file"] is null && NamesTable(entry?.Text) ? key : key + ".file";
        if (keys.Text(fileKey) is { } name && (entry is null || fileKey == key))
        {
            var table = new TableReference(keys.PathOf(fileKey, name), keys.Text(key + ".column"), keys.Text(key + ".sheet"));
            return keys.FromFile(key, () => read(table)) ?? double.NaN;
        }

        if (keys[key] is { IsTable: true } || (keys[key + ".file"] ?? keys[key + ".column"] ?? keys[key + ".sheet"]) is not null)
        {
            keys.Fail(
                key, entry is null ? "no file is named" : "it has both a value and a table", "Give a value, or { file = \"table.csv\" }");
            return double.NaN;
        }

        if (entry is null)
        {
            return null;
        }

        if (entry.Items is null)
        {
            return keys.Number(key, entry, dimension);
        }

        if (keys.Pairs(key, entry, Dimension.Temperature, dimension) is not { } points)
        {
            return double.NaN;
        }

        var seen = new HashSet<double>();
        foreach (var (temperature, _) in points)
        {
            if (!seen.Add(temperature))
            {
                keys.Fail(
                    key,
                    Invariant($"the temperature {temperature:G6} K is repeated"),
                    "Give one value for each temperature; for a step, two that lie 1 K apart");
                return double.NaN;
            }
        }

        return new(points);
    }
}
