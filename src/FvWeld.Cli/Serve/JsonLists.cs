using System.Text.Json.Nodes;

namespace FvWeld.Cli.Serve;

internal static class JsonLists
{
    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> convert) => [.. items.Select(convert)];

    public static JsonArray ToJson(this IEnumerable<string> texts) => texts.ToJson(text => text);
}
