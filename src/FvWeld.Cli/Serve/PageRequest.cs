using System.Net;
using System.Text.Json;
using FvWeld.Cli.Serve.Form;
using FvWeld.Cli.Serve.Http;
using FvWeld.Cli.Serve.Macrographs;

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

    /// <summary>Null while the page has no picture, when the starting case's own macrograph stands.</summary>
    public Tracing? Tracing { get; init; }

    /// <summary>The macrograph as a data URI. It is sent only to be checked and to be put into files.</summary>
    public string? Picture { get; init; }

    /// <summary>Which of the files that a run writes is to be downloaded. It is looked up in memory, and is no path.</summary>
    public string Wanted { get; init; } = "";

    /// <summary>The inputs to fit, each as for --fit.</summary>
    public string[] Fit { get; init; } = [];

    // JSON can put a null into any list.
    private bool IsSound => AreSound(Edits) && AreSound(Pinned ?? []) && Tracing?.HasPoints() != false && !Fit.Contains(null);

    /// <exception cref="RefusalException">The body is no such request.</exception>
    public static PageRequest Parse(byte[] body)
    {
        try
        {
            if (JsonSerializer.Deserialize<PageRequest>(body, Strict) is { IsSound: true } request)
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

    private static bool AreSound(Edit[] edits) => edits.Length <= MostEdits && Array.TrueForAll(edits, edit => edit is not null);
}
