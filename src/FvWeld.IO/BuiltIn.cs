namespace FvWeld.IO;

/// <summary>The files built into the program: examples/, meshes/, validation/ and each Resources folder, by paths with "/".</summary>
internal static class BuiltIn
{
    public static string Version { get; } = typeof(BuiltIn).Assembly.GetName().Version!.ToString(3);

    /// <summary>The full names of the files that start with a prefix, in order.</summary>
    public static string[] Names(string prefix)
    {
        string[] names = Array.FindAll(
            Array.ConvertAll(typeof(BuiltIn).Assembly.GetManifestResourceNames(), WithSlashes),
            name => name.StartsWith(prefix, StringComparison.Ordinal));
        Array.Sort(names, StringComparer.Ordinal);
        return names;
    }

    /// <summary>The bare names of a folder's TOML files, in order.</summary>
    public static IEnumerable<string> CaseNames(string folder) => Names(folder)
        .Where(name => name.EndsWith(".toml", StringComparison.Ordinal))
        .Select(name => name[folder.Length..^".toml".Length])
        .Order(StringComparer.Ordinal);

    /// <exception cref="FileNotFoundException">No such file is built in.</exception>
    public static string Text(string name) => Find(name) ?? throw new FileNotFoundException($"{name} is not built in.");

    /// <summary>A file's text; null if there is none of that name.</summary>
    public static string? Find(string name)
    {
        var assembly = typeof(BuiltIn).Assembly;
        if (Array.Find(assembly.GetManifestResourceNames(), stored => WithSlashes(stored) == name) is not { } found)
        {
            return null;
        }

        using var stream = assembly.GetManifestResourceStream(found)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return TextFile.Decode(bytes);
    }

    // A build on Windows stores backslashes.
    private static string WithSlashes(string name) => name.Replace('\\', '/');
}
