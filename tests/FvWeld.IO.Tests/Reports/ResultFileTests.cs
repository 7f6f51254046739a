using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using FvWeld.Analytical;
using FvWeld.IO.Reports;
using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Results;
using FvWeld.Model;

namespace FvWeld.IO.Tests.Reports;

public class ResultFileTests
{
    private const string Odd = "=1, \"<script>\" & [red]\u0001";

    private static readonly WeldCase Weld = new()
    {
        Title = Odd,
        Process = new() { Power = 1725, TravelSpeed = 3e-3 },
        Source = new PointSource(),
        Joint = new PlateJoint(),
        Material = MaterialLibrary.A36.Material,
        Probes = [new(Odd, 0, 9e-3, 0) { Times = [1, 2] }],
    };

    private static readonly WeldSolution Solution = AnalyticalSolver.Solve(Weld);

    [Fact]
    public void SummaryHoldsEveryValueUnderItsKey()
    {
        var summary = JsonNode.Parse(Text(SummaryJson.Write))!;
        foreach (var value in Solution.Summary.Values())
        {
            var node = value.Key.Split('.').Aggregate(
                (JsonNode?)summary, (parent, step) => int.TryParse(step, out int index) ? parent![index] : parent![step]);
            Assert.Equal(
                double.IsFinite(value.Value) ? value.Value : double.NaN, (double?)node ?? double.NaN, 1e-9 * Math.Abs((double?)node ?? 0));
        }

        Assert.Equal((1, Odd, Odd, true), ((int)summary["format"]!, (string?)summary["title"],
            (string?)summary["probes"]![0]!["name"], (bool)summary["numerics"]!["converged"]!));
        Assert.True(summary["pool"]!.AsObject().TryGetPropertyValue("peak_temperature_K", out var peak) && peak is null);
        Assert.False(summary.AsObject().ContainsKey("droplets") || summary["bead"]!.AsObject().ContainsKey("leg_left_mm"));
    }

    [Theory]
    [InlineData("plain", "plain")]
    [InlineData("=A1", "'=A1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData(" @a", "' @a")]
    [InlineData("=a,\"b\"", "\"'=a,\"\"b\"\"\"")]
    [InlineData("a;=b", "\"a;=b\"")]
    public void NameStaysTextInACsvCell(string name, string cell) => Assert.Equal(cell, CsvWriter.Text(name));

    [Fact]
    public void FusionLineOfAPointSourceIsOneSemicircle()
    {
        var rows = Text(SectionCsv.Write).Split('\n').Select(line => line.Split(',')).Where(row => row[0] == "fusion_line").ToList();
        static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
        double radius = Solution.Summary.Bead.Penetration * 1e3;

        Assert.All(rows, row => Assert.Equal(radius, double.Hypot(Number(row[3]), Number(row[4])), 1e-3));
        Assert.All(rows, row => Assert.Equal("0", row[2]));
        Assert.Equal(2 * radius, Math.Abs(Number(rows[0][3]) - Number(rows[^1][3])), 1e-3);
    }

    [Fact]
    public void FilesDoNotDependOnTheLocale()
    {
        static string All() =>
            Text(SummaryJson.Write) + Text(CyclesCsv.Write) + Text(SectionCsv.Write) + WeldReport.Files(Solution, "")[0].Text;
        var (usual, expected, odd) = (CultureInfo.CurrentCulture, All(), (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, All());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Theory]
    [InlineData(1725)]
    [InlineData(5)]
    public void FiguresAreWellFormedEvenIfNothingMelts(double power)
    {
        var weld = Weld with { Source = new GaussianSource(1e-3), Process = Weld.Process with { Power = power } };
        var files = WeldReport.Files(AnalyticalSolver.Solve(weld), Odd);

        Assert.Equal(
            ["report.html", "section.svg", "longitudinal.svg", "top.svg", "cycles.svg", "energy.svg"], files.Select(file => file.Name));
        Assert.All(
            files.Skip(1), file => Assert.NotEmpty(XDocument.Parse(file.Text).Descendants(XName.Get("path", "http://www.w3.org/2000/svg"))));
        Assert.DoesNotMatch("<script|NaN|Infinity|∞", files[0].Text);
    }

    [Fact]
    public void PageStaysUnderTwoMegabytesWhateverItIsGiven()
    {
        double[] many = [.. Enumerable.Range(0, 100_000).Select(n => (double)n)];
        var page = new ReportPage(new string('&', 1 << 20), "");
        page.Table(["a", "b"], many.Select(_ => new[] { new string('<', 300), "1" }));
        page.Figure("line", new LinePlot("x", "y").Add("noise", many, [.. many.Select(Math.Sin)], Marks.LineAndPoints).Draw(), "");
        page.Figure("map", ColourMap.Draw("x", "y", "z", many[..300], many[..300], new double[300, 300]), "");
        page.Listing("Inputs", new string('"', 1 << 20));

        Assert.InRange(Encoding.UTF8.GetByteCount(page.Files()[0].Text), 1, 2_000_000);
    }

    [Fact]
    public void ColumnsOfWordsAreSetLeftAndColumnsOfNumbersRight()
    {
        var page = new ReportPage("", "");
        page.Table(["Result", "Value", "Note"], [["Leg", "not reached", "oscillating"], ["Throat", "-1.5", ""]]);

        Assert.Contains("<td>not reached</td><td class=\"text\">oscillating</td>", page.Files()[0].Text, StringComparison.Ordinal);
    }

    [Fact]
    public void SmallMapIsMarkedAtItsOwnValues()
    {
        string map = ColourMap.Draw("x", "y", "z", [4, 6.4], [0, 22.5, 45], new double[2, 3]).Document("map", "");
        Assert.All([">6.4<", ">22.5<", ">45<"], tick => Assert.Contains(tick, map, StringComparison.Ordinal));
    }

    private static string Text(Action<Stream, WeldSolution> write)
    {
        using var stream = new MemoryStream();
        write(stream, Solution);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
