using System.Globalization;
using System.Text;

namespace FvWeld.IO.Validation;

/// <summary>A result as it was when it was last accepted, and how far it may move, in the unit of its key.</summary>
internal sealed record RecordedValue(double Value, double Tolerance)
{
    public bool Covers(double value) => double.IsNaN(Value) ? double.IsNaN(value) : Math.Abs(value - Value) <= Tolerance;
}

/// <summary>Reads and writes a published case's recorded.toml.</summary>
internal static class RecordedValues
{
    /// <summary>Empty if the case has no such file yet.</summary>
    public static Dictionary<Reading, RecordedValue> Read(Suite suite, PublishedCase published)
    {
        var values = new Dictionary<Reading, RecordedValue>();
        if (suite.Holds(published.Name, Suite.Recorded))
        {
            var toml = new TomlFile(suite.Text(published.Name, Suite.Recorded), suite.PathOf(published.Name, Suite.Recorded));
            foreach (var reading in published.Readings)
            {
                if (toml.Find($"{reading.Run}.{reading.Key}") is { } entry)
                {
                    string[] cells = TomlFile.Cells(entry, 2, 2, "a value and its tolerance");
                    values[reading] = new(TomlFile.Number(entry, cells[0]), TomlFile.Number(entry, cells[1]));
                }
            }
        }

        return values;
    }

    /// <summary>The values as the file will hold them.</summary>
    public static Dictionary<Reading, RecordedValue> Of(PublishedCase published, Func<Reading, double> valueOf) =>
        published.Readings.ToDictionary(reading => reading, reading =>
        {
            double value = valueOf(reading), share = published.Runs.First(run => run.Name == reading.Run).Tolerance;
            return new RecordedValue(Rounded(value, "G6"), Rounded(share * Math.Abs(value), "G2"));
        });

    public static string Format(PublishedCase published, Dictionary<Reading, RecordedValue> values)
    {
        static string Number(double value) => double.IsNaN(value) ? "nan" : Invariant($"{value}");
        var text = new StringBuilder("# FvWeld's results, each with its tolerance. Written by `fvweld validate --record`.\n");
        foreach (var run in published.Runs)
        {
            text.Append("\n[").Append(run.Name).Append("]\n");
            var ofRun = values.Where(pair => pair.Key.Run == run.Name);
            foreach (var (reading, one) in ofRun.OrderBy(pair => pair.Key.Key, StringComparer.Ordinal))
            {
                text.Append(Invariant($"\"{reading.Key}\" = [{Number(one.Value)}, {Number(one.Tolerance)}]\n"));
            }
        }

        return text.ToString();
    }

    private static double Rounded(double value, string format) =>
        double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
