using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using FvWeld.IO.Cases;
using FvWeld.Measurement;

namespace FvWeld.IO.Results;

/// <summary>Writes summary.json from the summary's flat keys.</summary>
internal static class SummaryJson
{
    /// <summary>Rises when a key changes its meaning or goes.</summary>
    private const int Format = 1;

    public static void Write(Stream stream, WeldSolution solution) =>
        WriteDocument(stream, solution.Case.Title, json => WriteMembers(json, solution));

    public static string Text(WeldSolution solution)
    {
        using var bytes = new MemoryStream();
        Write(bytes, solution);
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    /// <summary>Writes an object that starts with <c>format</c>, <c>version</c> and <c>title</c>, as every JSON result does.</summary>
    public static void WriteDocument(Stream stream, string title, Action<Utf8JsonWriter> members)
    {
        // The file is never embedded in a page, so "°" and "<" stay readable.
        using (var json = new Utf8JsonWriter(
            stream, new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WriteString("version", BuiltIn.Version);
            json.WriteString("title", title);
            members(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>A solution's members, from <c>solver</c> on, into an open object.</summary>
    public static void WriteMembers(Utf8JsonWriter json, WeldSolution solution) => WriteMembers(json, solution.Summary);

    public static void WriteMembers(Utf8JsonWriter json, WeldSummary summary)
    {
        var values = summary.OwnValues();
        json.WriteString("solver", summary.Solver);
        WriteTexts(json, "warnings", summary.Warnings);

        void WriteValues(string prefix)
        {
            foreach (var value in values)
            {
                if (value.Key.StartsWith(prefix, StringComparison.Ordinal) && value.Key.IndexOf('.', prefix.Length) < 0)
                {
                    WriteNumber(json, value.Key[prefix.Length..], value.Value);
                }
            }
        }

        void WriteObject(string name, bool applies = true)
        {
            if (applies)
            {
                json.WriteStartObject(name);
                WriteValues(name + ".");
                json.WriteEndObject();
            }
        }

        void WriteArray(string prefix, string name, int count, Action<int, string> members)
        {
            json.WriteStartArray(name);
            for (int n = 0; n < count; n++)
            {
                json.WriteStartObject();
                members(n, Invariant($"{prefix}{name}.{n}."));
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        WriteObject("start", summary.Start is not null);
        json.WriteStartObject("process");
        WriteValues("process.");
        if (summary.Process.Transfer is { } transfer)
        {
            json.WriteString("transfer", ProcessNames.Of(transfer));
        }

        json.WriteEndObject();
        WriteObject("bead");
        WriteRanges(json, summary.Ranges);
        WriteObject("macrograph", summary.Macrograph is not null);
        WriteObject("pool");
        WriteObject("flow", summary.Flow is not null);
        WriteObject("haz", summary.Haz is not null);
        WriteArray("", "isotherms", summary.Isotherms.Count, (_, prefix) => WriteValues(prefix));
        WriteObject("cooling");
        WriteObject("hardness", summary.Hardness is not null);
        WriteArray("", "probes", summary.Probes.Count, (n, prefix) =>
        {
            json.WriteString("name", summary.Probes[n].Name);
            WriteValues(prefix);
            WriteArray(prefix, "samples", summary.Probes[n].Samples.Count, (_, sample) => WriteValues(sample));
        });
        WriteObject("droplets", summary.Droplets is not null);
        WriteObject("energy");
        json.WriteStartObject("numerics");
        json.WriteBoolean("converged", true);
        WriteValues("numerics.");
        json.WriteEndObject();
        if (summary.Passes.Count > 0)
        {
            WriteArray("", "passes", summary.Passes.Count, (n, _) => WriteMembers(json, summary.Passes[n]));
        }
    }

    /// <summary>To ten digits, which hides the last bit of a change of unit; null if the number is not finite.</summary>
    public static void WriteNumber(Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(Text(value), skipInputValidation: true);
    }

    public static void WriteNumbers(Utf8JsonWriter json, string[] names, double[] values)
    {
        for (int n = 0; n < names.Length; n++)
        {
            WriteNumber(json, names[n], values[n]);
        }
    }

    public static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static string Text(double value) => double.IsFinite(value) ? (value + 0).ToString("G10", CultureInfo.InvariantCulture) : "null";

    private static void WriteRanges(Utf8JsonWriter json, BeadRanges? ranges)
    {
        if (ranges is null)
        {
            return;
        }

        json.WriteStartObject("ranges");
        foreach (var (key, low, high) in ranges.ByKey())
        {
            json.WritePropertyName(key);
            json.WriteRawValue($"[{Text(low)}, {Text(high)}]", skipInputValidation: true);
        }

        json.WriteEndObject();
        json.WriteString("ranges_basis", ranges.Basis);
    }
}
