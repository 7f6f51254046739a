using System.Text;
using FvWeld.IO.Reports;

namespace FvWeld.IO.Validation;

/// <summary>Where the validation is written. Texts are plain, but for code between backticks.</summary>
internal interface IValidationPage
{
    void Heading(string text);

    void Subheading(string text);

    void Paragraph(string text);

    void Table(string[] headers, IEnumerable<string[]> rows);

    void Runs(string folder, IEnumerable<string> commands);
}

internal sealed class HtmlPage(ReportPage page) : IValidationPage
{
    public void Heading(string text) => page.Heading(text);

    public void Subheading(string text) => page.Paragraph(text);

    public void Paragraph(string text) => page.Paragraph(Plain(text));

    public void Table(string[] headers, IEnumerable<string[]> rows) =>
        page.Table(headers, rows.Select(row => Array.ConvertAll(row, Cell)));

    public void Runs(string folder, IEnumerable<string> commands) =>
        page.Table([$"The runs, in the folder {folder}"], commands.Select(command => (string[])[command]));

    private static string Plain(string text) => text.Replace("`", "", StringComparison.Ordinal);

    // A short cell, such as "35 of 35", stays on one line.
    private static string Cell(string text) => text.Length <= 12 ? Plain(text).Replace(' ', '\u00A0') : Plain(text);
}

internal sealed class MarkdownPage(string title) : IValidationPage
{
    private const int Columns = 140;

    private readonly StringBuilder text = new($"# {title}\n");

    public void Heading(string heading) => Block("## " + heading);

    public void Subheading(string heading) => Block("### " + heading);

    public void Paragraph(string paragraph)
    {
        var lines = new List<string>();
        foreach (string word in paragraph.Split(' '))
        {
            // A line that starts with a sign, or a number and a stop, would become a list.
            bool staysOnLine = word is "+" or "-" or ">" || (word is [.., '.' or ')'] && char.IsAsciiDigit(word[0]));
            if (lines.Count > 0 && (staysOnLine || lines[^1].Length + word.Length < Columns))
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        Block(string.Join('\n', lines));
    }

    public void Table(string[] headers, IEnumerable<string[]> rows)
    {
        static string Line(string[] cells) =>
            "| " + string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal))) + " |";
        Block(string.Join('\n', [Line(headers), string.Concat(headers.Select(_ => "|---")) + "|", .. rows.Select(Line)]));
    }

    public void Runs(string folder, IEnumerable<string> commands) =>
        Block(string.Join('\n', ["### The runs", "", "```sh", $"cd validation/{folder}", .. commands, "```"]));

    public override string ToString() => text.ToString();

    private void Block(string block) => text.Append('\n').Append(block).Append('\n');
}
