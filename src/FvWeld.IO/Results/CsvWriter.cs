using System.Globalization;
using System.Text;

namespace FvWeld.IO.Results;

/// <summary>Writes comma-separated rows (RFC 4180, UTF-8) that a spreadsheet will not run as formulas.</summary>
internal sealed class CsvWriter(Stream stream) : IDisposable
{
    private readonly StreamWriter writer = new(stream, new UTF8Encoding(false), leaveOpen: true);

    /// <summary>A cell of text. One that starts like a formula gets an apostrophe, which spreadsheets take to mean text.</summary>
    public static string Text(string text)
    {
        text = text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        foreach (char letter in text)
        {
            if (letter is ',' or ';' or '"' or '\t' or '\r' or '\n')
            {
                return '"' + text.Replace("\"", "\"\"", StringComparison.Ordinal) + '"';
            }
        }

        return text;
    }

    /// <summary>A cell with a number; empty if it is not finite.</summary>
    public static string Number(double value) => double.IsFinite(value) ? (value + 0).ToString("G8", CultureInfo.InvariantCulture) : "";

    /// <summary>Takes cells made by <see cref="Text"/> and <see cref="Number"/>.</summary>
    public void Row(params ReadOnlySpan<string> cells)
    {
        writer.Write(string.Join(',', cells));
        writer.Write('\n');
    }

    public void Dispose() => writer.Dispose();
}
