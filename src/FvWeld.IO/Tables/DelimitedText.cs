using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace FvWeld.IO.Tables;

/// <summary>Splits a text file into rows: CSV, TSV, LabVIEW's measurement files, and columns set apart by spaces.</summary>
internal static class DelimitedText
{
    private const int SampleLines = 400;

    public static Sheet Read(string path, string text)
    {
        text = text.ReplaceLineEndings("\n");
        TableLimits.Check(path, text.AsSpan().Count('\n'), 0, 0);
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw Table.Problem(path, null, "the file is not text", "Save the table as CSV or xlsx");
        }

        bool labView = text.StartsWith("LabVIEW Measurement", StringComparison.Ordinal);
        char separator = text switch
        {
            ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', ',' or ';' or '\t' or '|', '\n', ..] => text[4],
            _ when labView => text.Contains("\nSeparator,Comma", StringComparison.Ordinal) ? ',' : '\t',
            _ => LikeliestSeparator(path, text),
        };
        var rows = Split(path, text, separator, out int? openQuote);
        if (openQuote is not null)
        {
            throw Table.Problem(path, openQuote, "a quote opens and never closes, which would hide the rows below", "Close it, or remove it");
        }

        char? mark = rows.Find(row => row[0].Text == "Decimal_Separator")?[1].Text is [('.' or ',') and char stated] ? stated : null;
        var sheet = new Sheet(rows) { Separator = separator, DecimalMark = mark };
        return labView ? LabViewFile.Flatten(path, sheet) : sheet;
    }

    /// <summary>A cell's text, with full-width forms, no-break spaces and typographic signs made plain.</summary>
    public static string Tidy(ReadOnlySpan<char> cell)
    {
        if (Ascii.IsValid(cell))
        {
            return cell.Trim().ToString();
        }

        return string.Concat(cell.ToArray().Where(letter => letter is not ('\uFEFF' or '\u200B')).Select(letter => letter switch
        {
            >= '\uFF01' and <= '\uFF5E' => (char)(letter - 0xFEE0),
            '\u00A0' or '\u2009' or '\u202F' or '\u3000' => ' ',
            '\u2212' => '-',
            '\u2019' => '\'',
            _ => letter,
        })).Trim();
    }

    // The right separator leaves the most cells that are numbers, in rows no wider than a header above them. That second test keeps
    // a single column of decimal commas in one piece.
    private static char LikeliestSeparator(string path, string text)
    {
        int end = 0;
        for (int line = 0; line < SampleLines && end < text.Length; line++)
        {
            end = text.IndexOf('\n', end) is >= 0 and int found ? found + 1 : text.Length;
        }

        string sample = text[..end];
        return "\t;, ".MaxBy(separator =>
        {
            var rows = Split(path, sample, separator, out _);
            int values = rows.Sum(row => row.Cells.Count(cell => cell.IsValue));
            int headerWidth = rows.Where(row => !row.HasValue).Select(row => row.Width).DefaultIfEmpty().Max();
            int fitting = rows.Where(row => row.Width <= headerWidth).Sum(row => row.Cells.Count(cell => cell.IsValue));

            // Spaces also stand inside names and notes, so they separate only where nothing else gives a number.
            return separator == ' ' ? (Math.Min(fitting, 0.5), 0, 0) : ((double)fitting, values, headerWidth);
        });
    }

    private static List<Row> Split(string path, string text, char separator, out int? openQuote)
    {
        if (separator == ' ')
        {
            return Split(path, TabsForSpaces(text), '\t', out openQuote);
        }

        // An inch mark in a title is no quote: quotes count only in a file where some cell starts with one.
        bool quoted = text.StartsWith('"')
            || new[] { "\n\"", $"{separator}\"", $"{separator} \"" }.Any(start => text.Contains(start, StringComparison.Ordinal));
        var options = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !quoted,
            Unescape = quoted,
            Trim = SepTrim.Outer,
            CultureInfo = CultureInfo.InvariantCulture,
        };
        var rows = new List<Row>();
        long count = 0;
        int next = 1;
        openQuote = null;
        try
        {
            using var reader = options.FromText(text);
            foreach (var row in reader)
            {
                int line = next;
                next += 1 + row.Span.Count('\n');
                openQuote ??= next > line + 1 && !QuotesWholeCells(row.Span.ToString(), separator) ? line : null;
                TableLimits.Check(path, 0, row.ColCount, count += row.ColCount);
                var cells = new Cell[row.ColCount];
                for (int column = 0; column < cells.Length; column++)
                {
                    cells[column] = new(Tidy(row[column].Span));
                }

                if (Array.Exists(cells, cell => !cell.IsBlank))
                {
                    rows.Add(new(line, cells));
                }
            }
        }
        catch (Exception error) when (error is NotSupportedException or InvalidDataException)
        {
            throw Table.Problem(path, next, "a row never ends", "Look for a quote that opens and never closes");
        }

        return rows;
    }

    private static bool QuotesWholeCells(string row, char separator)
    {
        string[] parts = row.Replace("\"\"", "", StringComparison.Ordinal).Split('"');
        return parts.Length % 2 == 1
            && parts.SkipLast(1).Where((_, n) => n % 2 == 0).All(before => before.TrimEnd(' ') is not [.., var last] || last == separator);
    }

    // A unit in brackets stays with the name before it, and keeps its own spaces.
    private static string TabsForSpaces(string text)
    {
        var tabbed = new StringBuilder(text.Length);
        foreach (string line in text.Split('\n'))
        {
            string[] words = line.TrimStart('#').Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            bool unitsRow = words is [['(' or '[', ..], ..];
            for (int n = 0, depth = 0; n < words.Length; n++)
            {
                bool joined = depth > 0 || (!unitsRow && words[n][0] is '(' or '[');
                tabbed.Append(n == 0 ? "" : joined ? " " : "\t").Append(words[n]);
                depth += words[n].Count(letter => letter is '(' or '[') - words[n].Count(letter => letter is ')' or ']');
            }

            tabbed.Append('\n');
        }

        return tabbed.ToString();
    }
}
