using System.Runtime.CompilerServices;
using FvWeld.IO.Macrographs;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Reads [macrograph].</summary>
internal static class MacrographReader
{
    /// <summary>A study reads its case anew for every weld, and all of them share one picture.</summary>
    private static readonly ConditionalWeakTable<Entry, Picture> Pictures = [];

    public static Macrograph Macrograph(KeyReader keys) =>
        keys.Read<Macrograph>(MacrographKeys.Table) with { Outline = Outline(keys) ?? [], Picture = Picture(keys) };

    private static List<IReadOnlyList<(double Y, double Z)>>? Outline(KeyReader keys)
    {
        const string Key = MacrographKeys.Outline;
        if (keys.Take(Key) is not { } entry)
        {
            return null;
        }

        if (entry.Text is { } name)
        {
            return keys.FromFile(Key, () =>
            {
                var (read, table) = OutlineFile.Read(keys.PathOf(Key, name));
                keys.Warnings.AddRange(table.Warnings);
                keys.Document.OnTableRead?.Invoke(table.Account);
                return read;
            });
        }

        IReadOnlyList<Entry> lists = entry.Items is [{ Items: [{ Items: not null }, ..] }, ..] ? entry.Items : [entry];
        var lines = lists.Select(list => keys.Pairs(Key, list, Dimension.Length, Dimension.Length)).ToList();
        return lines.Contains(null) ? null : [.. lines.Select(line => line!)];
    }

    private static Picture? Picture(KeyReader keys)
    {
        const string Key = MacrographKeys.Picture;
        if (keys.Text(Key) is not { } text)
        {
            return null;
        }

        Picture Read(Entry _) => text.StartsWith(PictureFile.DataPrefix, StringComparison.Ordinal)
            ? PictureFile.FromDataUri(text)
            : PictureFile.Load(keys.PathOf(Key, text));
        return keys.FromFile(Key, () => Pictures.GetValue(keys[Key]!, Read));
    }
}
