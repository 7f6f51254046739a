using System.IO.Compression;
using System.Security;
using static System.FormattableString;

namespace FvWeld.IO.Tests.Tables;

/// <summary>Writes the least that makes a workbook. A cell is a text, a number, null, or a number with one of the styles below.</summary>
internal static class Xlsx
{
    public const int Percent = 1, Clock = 2, PaddedPercent = 3, SignedPercent = 4, ShownPercent = 5, Inches = 6, Thousands = 7;

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly string[] OwnFormats = ["0%_)", "0.0%;[Red]-0.0%", "0\\%", "0.00\" in\"", "#,##0,"];

    public static string Write(string path, params (string Name, object?[][] Rows)[] sheets)
    {
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(archive.CreateEntry(name).Open());
            writer.Write(xml);
        }

        string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
        Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
            + Each(n => Invariant($"<sheet name='{sheets[n - 1].Name}' sheetId='{n}' r:id='r{n}'/>")) + "</sheets></workbook>");
        Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + Each(n => Invariant($"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>"))
            + $"<Relationship Id='s' Type='{Relations}/styles' Target='styles.xml'/></Relationships>");
        var formats = OwnFormats.Select((code, n) => Invariant($"<numFmt numFmtId='{164 + n}' formatCode='{code}'/>"));
        int[] styles = [0, 9, 21, .. Enumerable.Range(164, OwnFormats.Length)];
        Add("xl/styles.xml", $"<styleSheet xmlns='{Main}'><numFmts>{string.Concat(formats)}</numFmts><cellXfs>"
            + string.Concat(styles.Select(id => Invariant($"<xf numFmtId='{id}'/>"))) + "</cellXfs></styleSheet>");
        foreach (var (n, sheet) in sheets.Index())
        {
            string rows = string.Concat(sheet.Rows.Select(row => $"<row>{string.Concat(row.Select(CellOf))}</row>"));
            Add(Invariant($"xl/worksheets/sheet{n + 1}.xml"), $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData></worksheet>");
        }

        return path;
    }

    private static string CellOf(object? value) => value switch
    {
        null => "<c/>",
        string text => $"<c t='inlineStr'><is><t xml:space='preserve'>{SecurityElement.Escape(text)}</t></is></c>",
        (double number, int style) => Invariant($"<c s='{style}'><v>{number:R}</v></c>"),
        _ => Invariant($"<c><v>{value}</v></c>"),
    };
}
