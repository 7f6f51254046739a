using System.Text;
using FvWeld.IO.Cases;
using FvWeld.IO.Reports.Drawing;
using FvWeld.Measurement;

namespace FvWeld.IO.Reports;

/// <summary>A file of a report.</summary>
internal sealed record ReportFile(string Name, string Text);

/// <summary>Builds report.html: one file with no script and no link to anything outside it. Every argument is plain text.</summary>
internal sealed class ReportPage(string title, string subtitle)
{
    // With these limits a page stays under 2 MB, besides a macrograph's picture. The data files beside it hold everything.
    private const int MostRows = 500, MostValues = 1500, MostWarnings = 100, MostLetters = 100_000;

    private readonly StringBuilder body = new();
    private readonly List<ReportFile> figures = [];

    /// <summary>The page of one weld, headed by its title and its settings.</summary>
    public ReportPage(Model.WeldCase weld, string subtitle)
        : this(weld.Title, subtitle) => Settings = SettingsLine.Of(weld);

    /// <summary>The settings that were used, which stand under the title.</summary>
    public string Settings { get; set; } = "";

    public void Heading(string text) => Element("h2", text);

    public void Paragraph(string text) => Element("p", text);

    public void Warnings(IReadOnlyList<string> warnings)
    {
        if (warnings.Count > 0)
        {
            body.Append("<section class=\"warnings\">");
            Heading("Warnings");
            body.Append("<ul>");
            foreach (string warning in warnings.Take(MostWarnings))
            {
                Element("li", warning);
            }

            body.Append("</ul>");
            NoteOmitted(warnings.Count - MostWarnings, "warnings");
            body.Append("</section>\n");
        }
    }

    public void Table(string[] headers, IEnumerable<string[]> rows)
    {
        var all = rows.ToList();
        bool[] isText = [.. headers.Select((_, column) => IsText(all, column))];
        void Cells(string tag, string[] cells)
        {
            for (int n = 0; n < cells.Length; n++)
            {
                string text = cells[n].Replace(" %", "\u00A0%", StringComparison.Ordinal);
                Element(tag, text, n < isText.Length && isText[n] ? " class=\"text\"" : "");
            }
        }

        body.Append("<div class=\"scroll\"><table><thead><tr>");
        Cells("th", headers);
        body.Append("</tr></thead><tbody>\n");
        int count = 0, end = body.Length + 5 * MostLetters, omitted = 0;
        foreach (string[] row in all)
        {
            if (++count > MostRows || body.Length > end)
            {
                omitted++;
                continue;
            }

            body.Append("<tr>");
            Cells("td", row);
            body.Append("</tr>\n");
        }

        body.Append("</tbody></table></div>\n");
        NoteOmitted(omitted, "rows");
    }

    /// <summary>A summary's numbers, in a small table for each group. Each cell carries its key as <c>data-key</c>.</summary>
    public void Values(IReadOnlyList<SummaryValue> values)
    {
        body.Append("<div class=\"groups\">");
        string? group = null;

        // A sample's time stands in its temperature's label.
        values = [.. values.Where(value => !value.Key.EndsWith(".time_s", StringComparison.Ordinal))];
        foreach (var value in values.Take(MostValues))
        {
            if (value.Group != group)
            {
                body.Append(group is null ? "<table>" : "</table>\n<table>");
                Element("caption", Markup.Shortened(group = value.Group, 80));
            }

            body.Append("<tr><td>").AppendText(value.Label).Append("</td><td data-key=\"").Append(value.Key).Append("\">")
                .Append(value.Unit.Length == 0 && double.IsInteger(value.Value) ? Digits.Fixed(value.Value, 0) : Digits.Of(value.Value))
                .Append("</td><td>").Append(double.IsFinite(value.Value) ? value.Unit : "").Append("</td></tr>");
        }

        body.Append("</table></div>\n");
        NoteOmitted(values.Count - MostValues, "values");
    }

    /// <summary>Shows a figure, which also becomes the file <paramref name="name"/>.svg.</summary>
    public void Figure(string name, Svg figure, string caption)
    {
        figures.Add(new(name + ".svg", figure.Document(name, caption)));
        body.Append("<figure>").Append(figures[^1].Text).Append("<figcaption>").AppendText(caption)
            .Append(" <code>").AppendText(figures[^1].Name).Append("</code></figcaption></figure>\n");
    }

    public void Listing(string heading, string text)
    {
        Heading(heading);
        body.Append("<pre>").AppendText(Markup.Shortened(CaseText.WithoutPicture(text), MostLetters)).Append("</pre>\n");
    }

    /// <summary>report.html, then each figure.</summary>
    public List<ReportFile> Files()
    {
        string heading = Markup.Shortened(title.Length > 0 ? title : "Weld report", 1000);
        var page = new StringBuilder(body.Length + 4096)
            .Append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
            .Append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
            .Append(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">\n")
            .Append("<link rel=\"icon\" href=\"data:,\">\n<title>").AppendText(heading).Append("</title>\n<style>\n")
            .Append(BuiltIn.Text("Reports/Resources/report.css")).Append("</style>\n</head>\n<body>\n<h1>").AppendText(heading)
            .Append("</h1>\n").Append(Settings.Length > 0 ? "<p class=\"settings\">" : "").AppendText(Markup.Shortened(Settings, 2000))
            .Append(Settings.Length > 0 ? "</p>\n" : "")
            .Append("<p class=\"subtitle\">").AppendText(subtitle).Append(" · FvWeld ").Append(BuiltIn.Version).Append("</p>\n")
            .Append(body).Append("</body>\n</html>\n");
        return [new("report.html", page.ToString()), .. figures];
    }

    /// <summary>Whether a column holds words and no numbers, so that it is set flush left.</summary>
    private static bool IsText(List<string[]> rows, int column)
    {
        var cells = rows.Where(row => column < row.Length && row[column].Length > 0).Select(row => row[column]).ToList();
        return cells.Count > 0 && cells.TrueForAll(cell => cell.Length > 30 || char.IsLetter(cell[0]));
    }

    private void Element(string tag, string text, string attributes = "") => body
        .Append('<').Append(tag).Append(attributes).Append('>').AppendText(Markup.Shortened(text, 2000)).Append("</").Append(tag).Append('>');

    private void NoteOmitted(int count, string what)
    {
        if (count > 0)
        {
            Paragraph(Invariant($"{count} more {what} are in the data files beside this page."));
        }
    }
}
