using System.Buffers;
using System.Globalization;
using System.Text.Json;
using FvWeld.IO.Results;
using FvWeld.Studies;

namespace FvWeld.IO.Sweeps;

/// <summary>A weld's outcome as one line of JSON. Numbers are texts in it, since JSON has no NaN.</summary>
internal static class OutcomeJson
{
    /// <summary>Holds a summary with a few warnings, so that the buffer seldom grows.</summary>
    private const int UsualBytes = 4096;

    public static WeldOutcome Read(ReadOnlyMemory<byte> json)
    {
        using var parsed = JsonDocument.Parse(json);
        var root = parsed.RootElement;
        return new(root.GetProperty("status").GetString()!, root.GetProperty("reason").GetString()!)
        {
            Values = [.. root.GetProperty("values").EnumerateObject()
                .Select(value => KeyValuePair.Create(value.Name, double.Parse(value.Value.GetString()!, CultureInfo.InvariantCulture)))],
            Warnings = [.. root.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString()!)],
        };
    }

    public static ReadOnlySpan<byte> Of(WeldOutcome outcome)
    {
        var buffer = new ArrayBufferWriter<byte>(UsualBytes);
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("status", outcome.Status);
            json.WriteString("reason", outcome.Reason);
            json.WriteStartObject("values");
            foreach (var (key, value) in outcome.Values)
            {
                json.WriteString(key, value.ToString("R", CultureInfo.InvariantCulture));
            }

            json.WriteEndObject();
            SummaryJson.WriteTexts(json, "warnings", outcome.Warnings);
            json.WriteEndObject();
        }

        return buffer.WrittenSpan;
    }
}
