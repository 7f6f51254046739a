using System.Text.Json;

namespace FvWeld.IO.Results;

/// <summary>What the studies' JSON has in common.</summary>
internal static class StudyJson
{
    /// <summary>An object that opens as summary.json does, and goes on with <paramref name="members"/>.</summary>
    public static void Write(Stream stream, string title, string solver, IEnumerable<string> warnings, Action<Utf8JsonWriter> members) =>
        SummaryJson.WriteDocument(stream, title, json =>
        {
            json.WriteString("solver", solver);
            SummaryJson.WriteTexts(json, "warnings", warnings);
            members(json);
        });

    public static void WriteFigure(this Utf8JsonWriter json, string name, double value) => SummaryJson.WriteNumber(json, name, value);

    /// <summary>An array with an object for each item.</summary>
    public static void WriteEach<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();

            // The writer holds everything until it is flushed.
            if (json.BytesPending > 1 << 15)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
