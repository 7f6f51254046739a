namespace FvWeld.Cli.Serve;

/// <summary>The files of Serve/Page, which are built into the program.</summary>
internal static class PageFiles
{
    /// <summary>A file's media type and bytes; null if there is none of that name.</summary>
    public static (string Type, byte[] Bytes)? Find(string name)
    {
        name = name.Length == 0 ? "index.html" : name;
        using var stream = typeof(PageFiles).Assembly.GetManifestResourceStream("page/" + name);
        if (stream is null)
        {
            return null;
        }

        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        string type = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/javascript",
        };
        return (type + "; charset=utf-8", bytes);
    }
}
