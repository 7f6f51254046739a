using System.Text.Json;

namespace FvWeld.IO.Results;

/// <summary>Reads the numbers back from a JSON file of results.</summary>
internal static class JsonNumbers
{
    /// <summary>Each number that <paramref name="write"/> writes, by its dotted path; NaN for a null.</summary>
    public static Dictionary<string, double> Of(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        using var json = JsonDocument.Parse(stream.ToArray());
        var values = new Dictionary<string, double>();
        void Add(string path, JsonElement element)
        {
            switch (element.ValueKind)
            {
                case JsonValueKind.Number or JsonValueKind.Null:
                    values[path[1..]] = element.ValueKind == JsonValueKind.Null ? double.NaN : element.GetDouble();
                    break;
                case JsonValueKind.Object:
                    element.EnumerateObject().ToList().ForEach(member => Add($"{path}.{member.Name}", member.Value));
                    break;
                case JsonValueKind.Array:
                    element.EnumerateArray().Index().ToList().ForEach(member => Add(Invariant($"{path}.{member.Index}"), member.Item));
                    break;
            }
        }

        Add("", json.RootElement);
        return values;
    }
}
