using System.Collections.Concurrent;
using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.IO.Tables;

/// <summary>Where a property is tabulated. The column and the sheet are needed only if the file leaves a doubt.</summary>
internal sealed record TableReference(string Path, string? Column = null, string? Sheet = null);

/// <summary>Reads a property against temperature from a table.</summary>
internal static class PropertyTable
{
    /// <summary>Two columns are the same data in other units if they agree within this share, which allows for rounding.</summary>
    private const double SameData = 2e-3;

    private static readonly Property Temperature = new("temperature", Dimension.Temperature, ["t", "θ", "theta"], ["temp"]);
    private static readonly Property ThermalConductivity = new("conductivity", Dimension.Conductivity, ["k", "λ", "lambda"], ["conduct"]);
    private static readonly Property HeatCapacity =
        new("specific heat", Dimension.SpecificHeat, ["c", "cp"], ["specificheat", "heatcapacity"]);

    // A sweep reads its case once for each weld.
    private static readonly ConcurrentDictionary<(TableReference, Property, DateTime, long), (PropertyCurve, string[])> Cache = new();

    public static PropertyCurve Conductivity(TableReference table, ICollection<string>? warnings = null) =>
        Cached(table, ThermalConductivity, warnings);

    /// <summary>The specific heat without any latent heat of fusion that the table holds, which the material counts by itself.</summary>
    public static PropertyCurve SpecificHeat(TableReference table, double solidus, double latentHeat, ICollection<string> warnings)
    {
        var curve = Cached(table, HeatCapacity, warnings);
        if (MeltingPeak.Find(curve, solidus) is not { } peak)
        {
            return curve;
        }

        string held = Invariant(
            $"the specific heat already holds the latent heat: about {peak.Heat / 1e3:F0} kJ/kg between {peak.Start:F0} and {peak.End:F0} K");
        if (!(latentHeat > 0))
        {
            string remedy = Invariant($"Set material.latent_heat = \"{peak.Heat / 1e3:F0} kJ/kg\"; the peak is then cut out, and counts once");
            throw Table.Problem(table.Path, null, held, remedy);
        }

        warnings.Add(Invariant($"{table.Path}: {held}. That peak is cut out, so that only material.latent_heat ({latentHeat / 1e3:F0} kJ/kg) ")
            + "counts. To follow the table, set latent_heat, solidus and liquidus to its values.");
        return peak.CutFrom(curve);
    }

    private static PropertyCurve Cached(TableReference reference, Property property, ICollection<string>? warnings)
    {
        var file = new FileInfo(reference.Path);
        var (curve, notes) = file.Exists
            ? Cache.GetOrAdd((reference, property, file.LastWriteTimeUtc, file.Length), _ => Read(reference, property))
            : Read(reference, property);
        Array.ForEach(notes, note => warnings?.Add(note));
        return curve;
    }

    private static (PropertyCurve, string[]) Read(TableReference reference, Property property)
    {
        bool Chosen(Column column) =>
            reference.Column is { } name ? column.IsCalled(name) : property.Names(column) || property.Measures(column);
        var table =
            Table.Read(reference.Path, column => Chosen(column) || Temperature.Names(column) || Temperature.Measures(column), reference.Sheet);

        var candidates = table.Columns.Where(Chosen).ToList();
        candidates = Narrowed(candidates, column => column.Header.Equals(reference.Column, StringComparison.OrdinalIgnoreCase));
        candidates = Narrowed(Narrowed(candidates, property.Measures), property.Names);
        var thermometers = table.Columns.Except(candidates)
            .Where(column => Temperature.Names(column) || Temperature.Measures(column)).ToList();
        thermometers = Narrowed(Narrowed(thermometers, Temperature.Measures), Temperature.Names);

        var (column, values) = Single(table, candidates, property, "Choose one with column = \"...\"");
        var (_, temperatures) = Single(table, thermometers, Temperature, "Keep one temperature column");
        return (Curve(table, column, temperatures, values), [.. table.Warnings]);
    }

    private static List<Column> Narrowed(List<Column> columns, Predicate<Column> better) =>
        columns.Exists(better) ? columns.FindAll(better) : columns;

    private static (Column, double[]) Single(Table table, List<Column> columns, Property property, string remedy)
    {
        if (columns.Count == 0)
        {
            throw table.Problem(
                table.HeaderLine,
                $"no column gives the {property.Name}; the columns are {Table.Listed(table.Columns.Select(column => column.Header))}",
                $"Head one \"{property.Name} [{property.Dimension.UsualUnit}]\""
                    + (property == Temperature ? "" : ", or name it with column = \"...\""));
        }

        double[] values = table.Values(columns[0], property.Dimension);
        bool Agrees(Column other) => table.Values(other, property.Dimension).Zip(values)
            .All(pair => pair.First.Equals(pair.Second) || Math.Abs(pair.First - pair.Second) <= SameData * Math.Abs(pair.Second));
        return columns.Skip(1).All(Agrees) ? (columns[0], values) : throw table.Problem(
            table.HeaderLine,
            $"the {property.Name} is ambiguous: {Table.Listed(columns.Select(column => column.Header))} each give it, and they differ",
            remedy);
    }

    private static PropertyCurve Curve(Table table, Column column, double[] temperatures, double[] values)
    {
        var points = new Dictionary<double, (double Value, int Line)>();
        for (int n = 0; n < values.Length; n++)
        {
            var (temperature, value, line) = (temperatures[n], values[n], table.Rows[n].Line);
            if (double.IsNaN(value))
            {
                continue;
            }

            if (!(temperature >= 0) || value <= 0)
            {
                string cause = value <= 0 ? $"the value in column \"{column.Header}\" is not positive"
                    : double.IsNaN(temperature) ? "the row has a value but no temperature"
                    : "the temperature is below 0 K";
                throw table.Problem(line, cause, "Correct the row, or remove it");
            }

            if (!points.TryAdd(temperature, (value, line)) && points[temperature].Value != value)
            {
                throw table.Problem(
                    line,
                    Invariant($"the table is ambiguous: line {points[temperature].Line} gives another value at {temperature:G6} K"),
                    "Keep one row; for a step, set the two temperatures 1 K apart");
            }
        }

        return points.Count > 0
            ? new(points.Select(point => (point.Key, point.Value.Value)))
            : throw table.Problem(
                table.HeaderLine, $"column \"{column.Header}\" holds no value", "Fill it, or name another with column = \"...\"");
    }

    private sealed record Property(string Name, Dimension Dimension, string[] Symbols, string[] Words)
    {
        public bool Names(Column column) =>
            column.HeadingNamed(name =>
                Symbols.Contains(name) || Array.Exists(Words, word => name.Contains(word, StringComparison.Ordinal))) is not null;

        public bool Measures(Column column) => column.Measures(Dimension);
    }
}
