using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.IO.Sweeps;

/// <summary>
/// The finished welds of a results folder, by a hash of all that decides their numbers. Each process appends to a file of its own, so
/// none needs a lock, even on a network disk. A line is "checksum key outcome"; one that a kill cut short fails its checksum, and its weld
/// is solved again. Only the lines' places stay in memory.
/// </summary>
internal sealed class SweepJournal(string folder) : ISweepJournal, IDisposable
{
    public const string FolderName = "sweep.journal";

    private const int HashDigits = 32, Prefix = 2 * (HashDigits + 1);

    private readonly Dictionary<UInt128, (string File, long Start, int Length, bool IsFinal)> places = [];
    private readonly Dictionary<string, long> scanned = [];
    private readonly Lock gate = new();
    private FileStream? own;

    /// <summary>The text of a case as a sweep solves it: every default and table filled in, and no title.</summary>
    public static string Resolved(WeldCase weld) =>
        CaseFile.Format(weld with { Title = "", Macrograph = weld.Macrograph is { } real ? new() { Outline = real.Outline } : null });

    /// <summary>The library's build is part of the key, since the numbers can change between two builds of one version.</summary>
    public static UInt128 KeyOf(string resolvedCase, string solver) =>
        Hash(Encoding.UTF8.GetBytes($"{BuiltIn.Version} {typeof(WeldCase).Module.ModuleVersionId} {solver}\n{resolvedCase}"));

    public static UInt128 Hash(ReadOnlySpan<byte> bytes) => BinaryPrimitives.ReadUInt128BigEndian(SHA256.HashData(bytes));

    public UInt128 KeyOf(WeldCase weld, string solver) => KeyOf(Resolved(weld), solver);

    public void Refresh()
    {
        foreach (string path in Directory.Exists(folder) ? Directory.GetFiles(folder, "*.txt") : [])
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var line = new MemoryStream();
            file.Position = scanned.GetValueOrDefault(path);
            for (int next; (next = file.ReadByte()) >= 0;)
            {
                line.WriteByte((byte)next);
                if (next == '\n')
                {
                    TakeIn(line.GetBuffer().AsMemory(0, (int)line.Length - 1), path, file.Position - line.Length);
                    scanned[path] = file.Position;
                    line.SetLength(0);
                }
            }
        }
    }

    public bool IsFinished(UInt128 key) => places.TryGetValue(key, out var place) && place.IsFinal;

    public WeldOutcome? Find(UInt128 key)
    {
        if (!places.TryGetValue(key, out var place))
        {
            return null;
        }

        using var file = File.OpenHandle(place.File, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        byte[] json = new byte[place.Length];
        RandomAccess.Read(file, json, place.Start);
        return OutcomeJson.Read(json);
    }

    public void Add(UInt128 key, WeldOutcome outcome)
    {
        byte[] entry = [.. Hex(key), .. OutcomeJson.Of(outcome)];
        byte[] line = [.. Hex(Hash(entry)), .. entry, (byte)'\n'];
        lock (gate)
        {
            own ??= new(
                Path.Combine(Directory.CreateDirectory(folder).FullName, $"{Guid.CreateVersion7():N}.txt"),
                FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            own.Write(line);
        }
    }

    public void Dispose() => own?.Dispose();

    private static byte[] Hex(UInt128 hash) => Encoding.ASCII.GetBytes(Invariant($"{hash:x32} "));

    private void TakeIn(ReadOnlyMemory<byte> line, string path, long start)
    {
        if (line.Length > Prefix && line.Span.StartsWith(Hex(Hash(line.Span[(HashDigits + 1)..]))))
        {
            var key = UInt128.Parse(line.Span.Slice(HashDigits + 1, HashDigits), NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            if (!IsFinished(key))
            {
                places[key] = (path, start + Prefix, line.Length - Prefix, OutcomeJson.Read(line[Prefix..]).IsFinal);
            }
        }
    }
}
