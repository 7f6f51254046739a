using System.Text;
using Spectre.Console;

namespace FvWeld.Cli.Terminal;

/// <summary>
/// A table of plain texts: fitted to the window on a terminal, and unwrapped in a pipe or a file, where lines are searched.
/// </summary>
internal sealed class TextTable(string title, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
{
    private readonly string[] heading = Cells(headers, headers.Count);
    private readonly List<string[]> body = [.. rows.Select(row => Cells(row, headers.Count))];

    private bool HasHeading => Array.Exists(heading, header => header.Length > 0);

    public void Print(Streams streams)
    {
        if (streams.OutIsTerminal)
        {
            PrintFitted(streams.Out);
        }
        else
        {
            streams.Out.Write(Plain());
        }
    }

    private static string[] Cells(IReadOnlyList<string> row, int count)
    {
        string[] cells = new string[count];
        for (int n = 0; n < count; n++)
        {
            cells[n] = n < row.Count ? Streams.Printable(row[n]).Replace('\n', ' ') : "";
        }

        return cells;
    }

    private bool HoldsNumbers(int column)
    {
        static bool IsNumber(string cell) => cell.Length < 16 && cell.TrimStart('+', '-', '±', ' ') is [>= '0' and <= '9', ..];
        return column > 0 && 2 * body.Count(row => IsNumber(row[column])) > body.Count(row => row[column].Length > 0);
    }

    private string Plain()
    {
        List<string[]> lines = HasHeading ? [heading, .. body] : body;
        int[] widths = new int[heading.Length];
        bool[] right = new bool[heading.Length];
        for (int column = 0; column < widths.Length; column++)
        {
            lines.ForEach(line => widths[column] = Math.Max(widths[column], line[column].Length));
            right[column] = HoldsNumbers(column);
        }

        var text = new StringBuilder(title.Length > 0 ? Streams.Printable(title) + "\n" : "");
        foreach (string[] line in lines)
        {
            string joined = "";
            for (int column = 0; column < widths.Length; column++)
            {
                joined += "  " + (right[column] ? line[column].PadLeft(widths[column]) : line[column].PadRight(widths[column]));
            }

            text.Append(joined.TrimEnd()).Append('\n');
        }

        return text.Append('\n').ToString();
    }

    // Text, unlike Markup, takes "[red]" and "[K]" as they stand.
    private void PrintFitted(TextWriter output)
    {
        var bold = new Style(decoration: Decoration.Bold);
        var table = new Table { Border = TableBorder.Rounded, BorderStyle = new Style(Color.Grey), ShowHeaders = HasHeading };
        for (int column = 0; column < heading.Length; column++)
        {
            table.AddColumn(
                new TableColumn(new Text(heading[column], bold)) { Alignment = HoldsNumbers(column) ? Justify.Right : Justify.Left });
        }

        body.ForEach(row => table.AddRow(row.Select(cell => new Text(cell))));
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(output) });
        if (title.Length > 0)
        {
            console.Write(new Text(Streams.Printable(title) + "\n", bold));
        }

        console.Write(table);
    }
}
