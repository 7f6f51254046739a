using System.Text.Json;
using System.Text.Json.Nodes;
using FvWeld.Cli.Serve.Http;
using FvWeld.IO.Macrographs;
using FvWeld.Model;

namespace FvWeld.Cli.Serve.Macrographs;

/// <summary>Gives the page a picture that it may show. The server keeps none.</summary>
internal static class PictureJob
{
    /// <summary>More than a camera takes. A small file can declare far more, which the browser would try to unpack.</summary>
    private const double MostPixels = 1e8;

    /// <summary>Checks a picture that was dropped on the page.</summary>
    public static void Check(PageRequest request, Exchange exchange) => exchange.SendEvent("picture", SizeOf(Read(request.Picture ?? "")));

    /// <summary>Sends the limit of a picture, and the starting case's own with its marks.</summary>
    public static void SendStarting(WeldCase weld, Exchange exchange)
    {
        exchange.SendEvent("limit", new() { ["bytes"] = PictureFile.MaxBytes });
        if (weld.Macrograph is { Picture: { } picture } macrograph)
        {
            var members = SizeOf(picture);
            members["uri"] = PictureFile.DataUri(picture);
            members["tracing"] = JsonSerializer.SerializeToNode(Tracing.From(macrograph, weld.Joint), JsonSerializerOptions.Web);
            exchange.SendEvent("picture", members);
        }
    }

    /// <exception cref="InvalidCaseException">It is too large, or no PNG or JPEG.</exception>
    public static Picture Read(string uri)
    {
        var picture = PictureFile.FromDataUri(uri);
        return (double)picture.Width * picture.Height <= MostPixels
            ? picture
            : throw new InvalidCaseException("", Invariant($"the picture has over {MostPixels / 1e6} million pixels"), "Crop or shrink it");
    }

    private static JsonObject SizeOf(Picture picture) =>
        new() { ["width"] = picture.Width, ["height"] = picture.Height, ["type"] = picture.MediaType };
}
