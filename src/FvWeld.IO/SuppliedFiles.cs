namespace FvWeld.IO;

/// <summary>
/// Texts that stand in for files, such as a case or a table that a Python program holds in memory. Their names have no folder, so the
/// files that they name are looked for in the current one.
/// </summary>
internal static class SuppliedFiles
{
    private static readonly AsyncLocal<IReadOnlyDictionary<string, string>?> Texts = new();

    /// <summary>The text of that name; null if none is supplied.</summary>
    public static string? Find(string name) => Texts.Value?.GetValueOrDefault(name);

    /// <summary>Supplies texts, by name, to some work and the threads that it starts.</summary>
    public static T During<T>(IReadOnlyDictionary<string, string> texts, Func<T> work)
    {
        Texts.Value = texts;
        try
        {
            return work();
        }
        finally
        {
            Texts.Value = null;
        }
    }
}
