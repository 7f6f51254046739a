using System.Text;

namespace FvWeld.IO.Results;

/// <summary>
/// A folder of results that is only ever whole. Files are written to a hidden folder inside it, and <see cref="Commit"/> renames them
/// into place; without a commit, nothing changes. Files of different names may be written from several threads.
/// </summary>
internal sealed class ResultsFolder : IDisposable
{
    /// <summary>The owner of the files that describe one solved weld, whichever command solved it.</summary>
    public const string OneWeld = "weld";

    private const string LockName = ".lock", AsideName = ".replaced";

    /// <summary>It names the machine, since a cluster's file system may not show another machine's lock.</summary>
    private static readonly string StagingPrefix = $".fvweld-partial-{Environment.MachineName}.";

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly string owner;
    private readonly string staging;
    private readonly List<string> created = [];
    private readonly List<string> names = [];
    private readonly FileStream claim;
    private bool? isOnNetwork;

    /// <summary>Opens a folder, which shows at once whether it can be written.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="owner">Whose earlier files the new ones make stale: <see cref="OneWeld"/>, or a study's name.</param>
    public ResultsFolder(string path, string owner = OneWeld)
    {
        Location = path;
        this.owner = owner;
        for (string? folder = Path.GetFullPath(path); folder is not null && !Path.Exists(folder); folder = Path.GetDirectoryName(folder))
        {
            created.Add(folder);
        }

        Directory.CreateDirectory(path);
        ClearAbandoned();
        staging = Directory.CreateDirectory(Path.Combine(path, StagingPrefix + Path.GetRandomFileName())).FullName;
        try
        {
            claim = new(Path.Combine(staging, LockName), FileMode.CreateNew, FileAccess.Write, FileShare.None);
        }
        catch (IOException)
        {
            Discard();
            throw;
        }
    }

    public string Location { get; }

    /// <summary>A folder for temporary files, on the results' own disk. Nothing in it outlasts this.</summary>
    public string Workspace => staging;

    /// <summary>
    /// The files that the results were made from. One is never removed, nor replaced unless it is itself a stored result.
    /// </summary>
    public List<string> Inputs { get; init; } = [];

    /// <summary>The path at which to write a file, or to read it back before the commit. A name may hold folders, with "/".</summary>
    public string Stage(string name)
    {
        lock (names)
        {
            if (!names.Contains(name))
            {
                names.Add(name);
            }
        }

        string path = Path.Combine(staging, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    public void Write(string name, Action<Stream> write)
    {
        using var stream = new FileStream(Stage(name), FileMode.Create, FileAccess.ReadWrite, FileShare.None, 1 << 16);
        write(stream);

        // A network file system tells of a full disk only when it is flushed. A local one tells at once, and flushing it is slow.
        isOnNetwork ??= !OperatingSystem.IsWindows() && new DriveInfo(staging).DriveType == DriveType.Network;
        stream.Flush(flushToDisk: isOnNetwork.Value);
    }

    public void WriteText(string name, string text) => WriteText(name, writer => writer.Write(text));

    /// <summary>Writes UTF-8, with "\n" at the ends of lines.</summary>
    public void WriteText(string name, Action<TextWriter> write) => Write(name, stream =>
    {
        using var writer = new StreamWriter(stream, Utf8, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    /// <summary>
    /// Puts the new files in place of the earlier results, all or none. It gives a note for each file of the user's that was in the way.
    /// </summary>
    public List<string> Commit()
    {
        var earlier = Manifest.Read(Location);
        var notes = new List<string>();
        var moves = new List<(string From, string To)>();
        string Final(string name) => Path.Combine(Location, name);
        bool IsInput(string name) => Inputs.Exists(input => Path.GetFullPath(input) == Path.GetFullPath(Final(name)));

        // One weld's files belong together, so a study that replaces one of them replaces all. A study's files go only with its own rerun.
        bool replacesWeld = names.Exists(name => earlier.GetValueOrDefault(name) == OneWeld);
        var owners = new Dictionary<string, string>();
        var stale = new List<string>();
        foreach (var (name, by) in earlier)
        {
            if (!names.Contains(name) && (IsInput(name) || !(by == owner || (by == OneWeld && replacesWeld))))
            {
                owners[name] = by;
            }
            else if (File.Exists(Final(name)))
            {
                stale.Add(name);
                moves.Add((Final(name), Path.Combine(staging, AsideName, name)));
            }
        }

        foreach (string name in names.Where(name => File.Exists(Path.Combine(staging, name))))
        {
            string target = name;
            if (!earlier.ContainsKey(name) && IsInput(name))
            {
                target = FreeName(name, "stored", stale);
                notes.Add($"{Final(name)} is the input, so the new {name} is written as {target}.");
            }
            else if (!earlier.ContainsKey(name) && File.Exists(Final(name)))
            {
                string kept = FreeName(name, "kept", []);
                moves.Add((Final(name), Final(kept)));
                notes.Add($"{Final(name)} was not written by FvWeld, so it is kept as {kept}.");
            }

            moves.Add((Path.Combine(staging, name), Final(target)));
            owners[target] = owner;
        }

        Manifest.Write(staging, owners);
        if (File.Exists(Final(Manifest.Name)))
        {
            moves.Add((Final(Manifest.Name), Path.Combine(staging, AsideName, Manifest.Name)));
        }

        moves.Add((Path.Combine(staging, Manifest.Name), Final(Manifest.Name)));
        MoveAllOrNone(moves);
        stale.ForEach(RemoveFoldersLeftEmpty);
        Tidy(() => FailureLog.Remove(Location));
        return notes;
    }

    public void Dispose()
    {
        claim.Dispose();
        Discard();
    }

    // A rename needs no room, but fails on Windows while another program, such as a spreadsheet, has the file open.
    private static void MoveAllOrNone(List<(string From, string To)> moves)
    {
        moves.ForEach(move => Directory.CreateDirectory(Path.GetDirectoryName(move.To)!));
        int done = 0;
        try
        {
            for (; done < moves.Count; done++)
            {
                File.Move(moves[done].From, moves[done].To);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            while (--done >= 0)
            {
                File.Move(moves[done].To, moves[done].From);
            }

            throw;
        }
    }

    /// <summary>Tidying that fails leaves only clutter, and must not hide the error that led to it.</summary>
    private static void Tidy(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
        }
    }

    // The runtime's own recursive deletion is not precompiled, and compiling it would slow every run.
    private static void Remove(string folder)
    {
        foreach (var entry in new DirectoryInfo(folder).GetFileSystemInfos())
        {
            if (entry is DirectoryInfo { LinkTarget: null })
            {
                Remove(entry.FullName);
            }
            else
            {
                entry.Delete();
            }
        }

        Directory.Delete(folder);
    }

    private static void RemoveIfEmpty(string folder) => Tidy(() =>
    {
        if (Directory.GetFileSystemEntries(folder).Length == 0)
        {
            Directory.Delete(folder);
        }
    });

    private void RemoveFoldersLeftEmpty(string name)
    {
        for (string? folder = Path.GetDirectoryName(name); !string.IsNullOrEmpty(folder); folder = Path.GetDirectoryName(folder))
        {
            RemoveIfEmpty(Path.Combine(Location, folder));
        }
    }

    private string FreeName(string name, string tag, List<string> leaving)
    {
        for (int n = 1; ; n++)
        {
            string free = Path.ChangeExtension(name, (n == 1 ? tag : Invariant($"{tag}-{n}")) + Path.GetExtension(name));
            if (leaving.Contains(free) || !Path.Exists(Path.Combine(Location, free)))
            {
                return free;
            }
        }
    }

    private void Discard()
    {
        Tidy(() => Remove(staging));
        created.ForEach(RemoveIfEmpty);
    }

    /// <summary>Removes what a killed process left. A process that still runs holds its lock.</summary>
    private void ClearAbandoned()
    {
        foreach (string folder in Directory.GetDirectories(Location, StagingPrefix + "*"))
        {
            Tidy(() =>
            {
                File.Open(Path.Combine(folder, LockName), FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
                Directory.Delete(folder, recursive: true);
            });
        }
    }
}
