namespace FvWeld.IO.Results;

/// <summary>The log of a run that failed. It lies beside the earlier results and changes none of them, not even their list.</summary>
internal static class FailureLog
{
    /// <summary>By its first line the log is told from a user's file of the same name, which is never touched.</summary>
    private const string FirstLine = "This run of FvWeld failed. Any other results in this folder are from an earlier run.";

    private static readonly string[] Names = ["failed.log", "failed-run.log"];

    /// <summary>Writes the log in place of an earlier one, and gives its path; null if it cannot be written.</summary>
    public static string? Write(string folder, string log)
    {
        try
        {
            Remove(Directory.CreateDirectory(folder).FullName);
            if (Names.Select(name => Path.Combine(folder, name)).FirstOrDefault(path => !Path.Exists(path)) is not { } free)
            {
                return null;
            }

            File.WriteAllText(free, $"{FirstLine}\n{log}");
            return free;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // This must not hide the failure that it was to record.
            return null;
        }
    }

    public static void Remove(string folder)
    {
        foreach (string path in Names.Select(name => Path.Combine(folder, name)))
        {
            if (File.Exists(path) && File.ReadLines(path).FirstOrDefault() == FirstLine)
            {
                File.Delete(path);
            }
        }
    }
}
