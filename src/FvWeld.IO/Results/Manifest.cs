namespace FvWeld.IO.Results;

/// <summary>The hidden list of the files in a results folder that FvWeld wrote, each with its owner. No other file is ever removed.</summary>
internal static class Manifest
{
    public const string Name = ".fvweld-files";

    public static Dictionary<string, string> Read(string folder)
    {
        var owners = new Dictionary<string, string>();
        string path = Path.Combine(folder, Name);
        foreach (string line in File.Exists(path) ? File.ReadAllLines(path) : [])
        {
            // A folder may come from someone else, so its list cannot reach outside it.
            if (line.Split('\t') is [var owner, var name] && !Path.IsPathRooted(name) && Array.IndexOf(name.Split('/', '\\'), "..") < 0)
            {
                owners[name] = owner;
            }
        }

        return owners;
    }

    public static void Write(string folder, Dictionary<string, string> owners)
    {
        using var writer = File.CreateText(Path.Combine(folder, Name));
        foreach (var (name, owner) in owners)
        {
            writer.Write($"{owner}\t{name}\n");
        }
    }
}
