using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.IO.Tables;

/// <summary>Where a property is tabulated. The column and the sheet are needed only if the file leaves a doubt.</summary>
internal sealed record TableReference(string Path, string? Column = null, string? Sheet = null);

/// <summary>Reads a property against temperature from a table.</summary>
internal static partial class PropertyTable
{
    /// <summary>Two columns are the same data in other units if they agree within this share, which allows for rounding.</summary>
    private const double SameData = 2e-3;

    private static readonly Property Temperature = new("temperature", Dimension.Temperature, Vocabulary.Temperature);
    private static readonly Property ThermalConductivity = new("conductivity", Dimension.Conductivity, Vocabulary.Conductivity);
    private static readonly Property HeatCapacity = new("specific heat", Dimension.SpecificHeat, Vocabulary.SpecificHeat);

    // A sweep reads its case once for each weld.
    private static readonly ConcurrentDictionary<(TableReference, Property, DateTime, long), Reading> Cache = new();

    /// <param name="table">The file.</param>
    /// <param name="warnings">Gets what was assumed.</param>
    /// <param name="onRead">Gets the table's <see cref="Table.Account"/>.</param>
    public static PropertyCurve Conductivity(TableReference table, ICollection<string>? warnings = null, Action<string>? onRead = null) =>
        Cached(table, ThermalConductivity, warnings, onRead);

    /// <summary>The specific heat without any latent heat of fusion that the table holds, which the material counts by itself.</summary>
    public static PropertyCurve SpecificHeat(
        TableReference table, double solidus, double latentHeat, ICollection<string> warnings, Action<string>? onRead = null)
    {
        var curve = Cached(table, HeatCapacity, warnings, onRead);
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

    /// <summary>For a process that outlives a command: a file's name, date and length no longer prove that it is the same table.</summary>
    public static void ForgetAll() => Cache.Clear();

    private static PropertyCurve Cached(TableReference reference, Property property, ICollection<string>? warnings, Action<string>? onRead)
    {
        var file = new FileInfo(reference.Path);
        var reading = file.Exists
            ? Cache.GetOrAdd((reference, property, file.LastWriteTimeUtc, file.Length), _ => Read(reference, property))
            : Read(reference, property);
        Array.ForEach(reading.Warnings, warning => warnings?.Add(warning));
        onRead?.Invoke(reading.Account);
        return reading.Curve;
    }

    private static Reading Read(TableReference reference, Property property)
    {
        bool Chosen(Column column) => reference.Column is { } name ? column.IsCalled(name) : property.Names(column);
        bool IsKnown(Column column) => Chosen(column) || property.Measures(column) || Temperature.Names(column) || Temperature.Measures(column);
        var table = Table.Read(reference.Path, IsKnown, reference.Sheet);

        var candidates = table.Columns.Where(Chosen).ToList();
        candidates = Narrowed(candidates, column => column.Header.Equals(reference.Column, StringComparison.OrdinalIgnoreCase));
        candidates = Narrowed(candidates, property.Measures);
        var thermometers = Narrowed([.. table.Columns.Except(candidates).Where(Temperature.Names)], Temperature.Measures);

        var (column, values) = Single(table, candidates, property, "Choose one with column = \"...\"");
        var (thermometer, temperatures) = Single(table, thermometers, Temperature, "Keep one temperature column");
        WarnOfFigures(table, reference.Column is null ? [column, thermometer] : [thermometer]);
        var curve = Curve(table, column, temperatures, values);
        return new(curve, [.. table.Warnings], table.Account);
    }

    // No list of factors is complete, so any figure in a name is named: "k 102" may be a grade, or have lost its superscript.
    private static void WarnOfFigures(Table table, Column[] columns)
    {
        foreach (var column in columns.Where(column => BareNumber().IsMatch(column.Name)))
        {
            table.Warn(table.HeaderLine, $"the number in {column} is taken as part of its name, and not as a factor");
        }
    }

    // One with a unit of its own is a condition, as in "10.0(K/s)".
    [GeneratedRegex(@"\d(?![\d.]*\s*[(\[])")]
    private static partial Regex BareNumber();

    private static List<Column> Narrowed(List<Column> columns, Predicate<Column> better) =>
        columns.Exists(better) ? columns.FindAll(better) : columns;

    private static (Column, double[]) Single(Table table, List<Column> columns, Property property, string remedy)
    {
        if (columns.Count == 0)
        {
            throw table.Problem(
                table.HeaderLine,
                $"no column gives the {property.Name}; the columns are {Table.Listed(table.Columns)}",
                $"Head one \"{property.Name} [{property.Dimension.UsualUnit}]\""
                    + (property == Temperature ? "" : ", or name it with column = \"...\""));
        }

        table.Use(columns[0], "the " + property.Name);
        double[] values = table.Values(columns[0], property.Dimension);
        bool Agrees(Column other) => table.Values(other, property.Dimension).Zip(values)
            .All(pair => pair.First.Equals(pair.Second) || Math.Abs(pair.First - pair.Second) <= SameData * Math.Abs(pair.Second));
        return columns.Skip(1).All(Agrees) ? (columns[0], values) : throw table.Problem(
            table.HeaderLine,
            $"the {property.Name} is ambiguous: {Table.Listed(columns)} each give it, and they differ",
            remedy);
    }

    private static PropertyCurve Curve(Table table, Column column, double[] temperatures, double[] values)
    {
        var points = table.Rows.Select((row, n) => new CurvePoint(temperatures[n], values[n], row))
            .Where(point => !double.IsNaN(point.Value)).ToList();
        if (points.Count == 0)
        {
            throw table.Problem(table.HeaderLine, $"column {column} holds no value", "Fill it, or name another with column = \"...\"");
        }

        foreach (var (temperature, value, row) in points.Where(point => !(point.Temperature >= 0) || point.Value <= 0))
        {
            string cause = value <= 0 ? $"the value in column {column} is not positive"
                : double.IsNaN(temperature) ? "the row has a value but no temperature"
                : "the temperature is below 0 K";
            throw table.Problem(row.Line, cause, "Correct the row, or remove it");
        }

        SingleCurve.Check(table, points);
        var firsts = new Dictionary<double, CurvePoint>();
        foreach (var point in points)
        {
            if (!firsts.TryAdd(point.Temperature, point) && firsts[point.Temperature] is var first && first.Value != point.Value)
            {
                throw table.Problem(
                    point.Row.Line,
                    Invariant($"the table is ambiguous: line {first.Row.Line} gives another value at {point.Temperature:G6} K"),
                    "Keep one row; for a step, set the two temperatures 1 K apart");
            }
        }

        return new(firsts.Values.Select(point => (point.Temperature, point.Value)));
    }

    private sealed record Reading(PropertyCurve Curve, string[] Warnings, string Account);

    private sealed record Property(string Name, Dimension Dimension, Vocabulary Vocabulary)
    {
        public bool Names(Column column) => Vocabulary.Names(column);

        public bool Measures(Column column) => column.Measures(Dimension);
    }
}
