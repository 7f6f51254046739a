namespace FvWeld.IO.Tables;

/// <summary>Makes a plain table of a LabVIEW measurement file. Channels need not share their times, so each gets a column of them.</summary>
internal static class LabViewFile
{
    /// <summary>A row of names, a row of units, and the data of every segment.</summary>
    public static Sheet Flatten(string path, Sheet file)
    {
        var segments = LabViewSegment.Split(path, WithoutSpecialBlocks(path, file.Rows));
        if (segments.Count == 0)
        {
            throw Table.Problem(path, null, "the LabVIEW file holds no data", "Check that it is the right file");
        }

        var channels = Channels(path, segments);
        int line = segments[0].Names!.Line;
        var names = channels.SelectMany(channel => new[] { channel.Abscissa ?? "X_Value", channel.Name }).Append("Comment");
        var units = channels.SelectMany(channel => new[] { channel.Abscissa is null ? "[s]" : "", $"[{channel.Unit}]" });
        List<Row> rows = [new(line, [.. names.Select(name => new Cell(name))]), new(line, [.. units.Select(unit => new Cell(unit))])];
        rows.AddRange(segments.SelectMany(segment => segment.Data.Select(row => DataRow(row, segment, channels))));

        List<string> notes = segments.Count > 1 ? [Invariant($"{segments.Count} segments joined by their times")] : [];
        if (file.Rows.Exists(StartsSpecialBlock))
        {
            notes.Add("special blocks passed over");
        }

        return file with { Rows = rows, Notes = notes };
    }

    private static List<LabViewChannel> Channels(string path, List<LabViewSegment> segments)
    {
        // Two channels of one name stay apart, so that the reader of the table sees both.
        var channels = new OrderedDictionary<(string Name, int Namesakes), LabViewChannel>();
        double? origin = segments[0].Stamp(1);
        long rows = segments.Sum(segment => (long)segment.Data.Count);
        foreach (var segment in segments)
        {
            var seen = new Dictionary<string, int>();
            foreach (int column in segment.Channels)
            {
                string name = segment.Names![column].Text;
                seen[name] = seen.GetValueOrDefault(name) + 1;
                channels.TryAdd((name, seen[name]), new(path, name, origin));
                TableLimits.Check(path, rows, channels.Count, rows * channels.Count);
                channels[(name, seen[name])].Add(segment, column);
            }
        }

        return [.. channels.Values];
    }

    private static Row DataRow(Row row, LabViewSegment segment, List<LabViewChannel> channels)
    {
        Cell blank = new("");
        var samples = channels.Select(channel => channel.Samples.GetValueOrDefault(row.Line, (blank, blank)));
        var comment = segment.Comment is { } column ? row[column] : blank;
        return new(row.Line, [.. samples.SelectMany(sample => new[] { sample.Item1, sample.Item2 }), comment]);
    }

    // A special block holds its writer's own records, in any layout, and may stand anywhere.
    private static IEnumerable<Row> WithoutSpecialBlocks(string path, List<Row> rows)
    {
        Row? open = null;
        foreach (var row in rows)
        {
            open ??= StartsSpecialBlock(row) ? row : null;
            if (open is null)
            {
                yield return row;
            }
            else if (row[0].Text == "***End_Special***")
            {
                open = null;
            }
        }

        if (open is not null)
        {
            throw Table.Problem(path, open.Line, "a special block never ends, which would hide the rows below", "Close it, or remove it");
        }
    }

    private static bool StartsSpecialBlock(Row row) => row[0].Text == "***Start_Special***";
}
