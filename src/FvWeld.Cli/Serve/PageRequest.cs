using System.Net;
using System.Text.Json;
using FvWeld.Cli.Serve.Form;
using FvWeld.Cli.Serve.Http;

namespace FvWeld.Cli.Serve;

/// <summary>What a page sends. A job reads the members that it needs.</summary>
internal sealed record PageRequest
{
    /// <summary>Several times the keys of a case.</summary>
    private const int MostEdits = 1000;

    private static readonly JsonSerializerOptions Strict =
        new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    /// <summary>The changes to the starting case, the latest last.</summary>
    public Edit[] Edits { get; init; } = [];

    /// <summary>Those of the weld to compare with.</summary>
    public Edit[]? Pinned { get; init; }

    /// <exception cref="RefusalException">The body is no such request.</exception>
    public static PageRequest Parse(byte[] body)
    {
        try
        {
            if (JsonSerializer.Deserialize<PageRequest>(body, Strict) is { } request && IsSound(request.Edits) && IsSound(request.Pinned ?? []))
            {
                return request;
            }
        }
        catch (JsonException)
        {
            // Refused below.
        }

        throw new RefusalException(HttpStatusCode.BadRequest, "The body is not a request of the page.");
    }

    private static bool IsSound(Edit[] edits) => edits.Length <= MostEdits && Array.TrueForAll(edits, edit => edit is not null);
}
