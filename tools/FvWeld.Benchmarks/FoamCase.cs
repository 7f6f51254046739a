namespace FvWeld.Benchmarks;

/// <summary>The folder of an OpenFOAM case.</summary>
internal sealed class FoamCase
{
    public FoamCase(Bench bench, string name)
    {
        Folder = bench.Folder(name);
        if (Environment.GetEnvironmentVariable("WM_PROJECT_DIR") is null)
        {
            Environment.SetEnvironmentVariable("WM_PROJECT_DIR", "/usr/share/openfoam");
        }
    }

    public static bool IsInstalled => Bench.IsOnPath("scalarTransportFoam");

    public string Folder { get; }

    public void Write(string name, string type, string body)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, $"FoamFile {{ version 2.0; format ascii; class {type}; object {Path.GetFileName(name)}; }}\n{body}\n");
    }
}
