using System.Globalization;
using System.Text;
using CsCheck;
using FvWeld.IO.Tables;
using FvWeld.IO.Units;

namespace FvWeld.IO.Tests.Tables;

public sealed class TableTests : IDisposable
{
    private static readonly string[] Styles = [".,", ",.", ", ", ".'", ".", ","];

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("Time (s),Temperature (°C)\n0,20.5\n1.5,1226.85\n")]
    [InlineData("TIME (S),TEMPERATURE (°C)\r\n0,20.5\r\n\r\n,\r\n1.5,1226.85")]
    [InlineData("Weld 7, 1/2\" plate\n\nOperator,A B\nRate,10\nTime,09:47:02\n\nTime [s],Temperature [C]\n0,20.5\n1.5,1226.85\n")]
    [InlineData("Time,Temperature\n[s],[K]\n0,293.65\n1.5,1500\n")]
    [InlineData("Logger,Channels\nTime,Temperature\nms,degC\n0,20.5\n1500,1226.85\n")]
    [InlineData("Time (s);Temperature (°C)\n0;20,5\n1,5;1.226,85\n")]
    [InlineData("sep=;\nTime / s;Temperature in °C\n0;20,5\n1,5;1\u00a0226,85\n")]
    [InlineData("time_s\ttemperature_K\n0\t2.9365e2\n1.5\t1.5E+03\n")]
    [InlineData("\"Time (s)\", \"Temperature\n(°C)\",\n\"0\", \"20.5\",\n\"1.5\", \"1,226.85\",\n")]
    [InlineData("# time [s]  temperature [K]\n  0.0  293.65\n  1.5  1500\n")]
    [InlineData("```csv\nTime,Temperature,Note\n0 s,20.5 °C,a;b\n# paused\n1.5 s,1500 K,c;d\n```\n")]
    [InlineData("Time（s）,Temperature（K）\n０,293.65\nTime（s）,Temperature（K）\n1.5,1500\n")]
    [InlineData("Time,Temperature (K)\n23:59:59.5,293.65\n00:00:01,1500\n")]
    [InlineData("Time;Temperature (K)\n01.02.2024 11:59:59,5 AM;293,65\n01.02.2024 12:00:01 PM;1500\n")]
    [InlineData("Time,Temperature (K)\n2024-03-31T01:59:59.5+01:00,293.65\n2024-03-31T03:00:01+02:00,1500\n")]
    [InlineData("Time (s),Temperature (K),Note\n0,293.65,a\n1.5,1500,b\n0.75,896.8,Mean\n")]
    [InlineData("Time,Temperature (K)\n59:59.0,293.65\n00:00.5,1500\n")]
    public void TablesAsPeopleSaveThemGiveTheSameNumbers(string text) => AssertLog(temp.Write("log.csv", text));

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-8")]
    [InlineData("latin1")]
    public void TheEncodingDoesNotMatter(string encoding)
    {
        File.WriteAllText(temp["log.txt"], "Time (s)\tTemperature (°C)\n0\t20,5\n1,5\t1226,85\n", Encoding.GetEncoding(encoding));
        AssertLog(temp["log.txt"]);
    }

    [Fact]
    public void ALabViewFileGivesItsUnitsAndEverySegment()
    {
        const string Segment = "Channels\t1\t\nSamples\t1\t\nY_Unit_Label\t°C\t\nX_Dimension\tTime\t\nX0\t0\t\n"
            + "***End_of_Header***\t\t\nX_Value\tTemperature\tComment\n";
        string text = "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t,\nTime\t10:00:00,5\n***End_of_Header***\t\n\t\n"
            + $"{Segment}0,000\t20,500\tOK\n\n{Segment}1,500\t1226,850\tLOST\n";
        File.WriteAllText(temp["log.lvm"], text, Encoding.Latin1);
        AssertLog(temp["log.lvm"]);
    }

    [Fact]
    public void AWorkbookGivesItsOneTableWithClockCells() => AssertLog(Xlsx.Write(
        temp["log.xlsx"],
        ("Notes", [["Made on Monday"]]),
        ("Log", [["Weld 7"], [], ["Time", "Temperature"], [null, "°C"],
            [(0.5, Xlsx.Clock), 20.5], [" "], [(0.5 + 1.5 / 86400, Xlsx.Clock), "1226,85"]])));

    [Fact]
    public void APercentageCellIsNotScaledTwice()
    {
        var table = Table.Read(Xlsx.Write(temp["a.xlsx"], ("A", [["Efficiency (%)"], [(0.54, Xlsx.Percent)], [60], [1.234]])));
        Assert.Equal([0.54, 0.6, 0.01234], table.Values(table.Columns[0], Dimension.None));
    }

    [Theory]
    [InlineData(0.54, Xlsx.PaddedPercent, "Share (%)", 0.54)]
    [InlineData(0.54, Xlsx.SignedPercent, "Share (%)", 0.54)]
    [InlineData(54, Xlsx.ShownPercent, "Share", 0.54)]
    [InlineData(0.5, Xlsx.Inches, "Size (mm)", 0.0127)]
    public void WhatACellsFormatShowsIsRead(double stored, int style, string header, double si)
    {
        var table = Table.Read(Xlsx.Write(temp["a.xlsx"], ("A", [[header], [(stored, style)]])));
        Assert.Equal([si], table.Values(table.Columns[0], style == Xlsx.Inches ? Dimension.Length : Dimension.None));
    }

    [Fact]
    public void ACellShownInThousandsIsRefused()
    {
        var table = Table.Read(Xlsx.Write(temp["a.xlsx"], ("A", [["Time (s)", "Power (kW)"], [1, (4000.0, Xlsx.Thousands)]])));
        var refusal = Assert.Throws<InvalidCaseException>(() => table.Values(table.Columns[1], Dimension.Power));
        Assert.Contains("shown in thousands", refusal.Message);
    }

    [Fact]
    public void OnlyInchesComeInFractions()
    {
        var table = Table.Read(temp.Write("a.csv", "Size (in),Size (mm)\n1 1/2,12/16\n3/8,1\n1¼,2\n"));
        Assert.Equal([0.0381, 0.009525, 0.03175], table.Values(table.Columns[0], Dimension.Length));
        Assert.Contains("\"12/16\"", Assert.Throws<InvalidCaseException>(() => table.Values(table.Columns[1], Dimension.Length)).Message);
    }

    [Theory]
    [InlineData("All values x 100\nTime (s),Note\n1,a\n", ":1: \"All values x 100\" above the header may give a factor")]
    [InlineData("a,b\n1,2\nTime (s),Note\n1,a\n", ":2: the numbers above the header are not read")]
    [InlineData("Time (s),Note\n1,a\n# in minutes from here\n2,b\n", ":3: the remark \"# in minutes from here\"")]
    [InlineData("Time (s),Left,Right\n1,2\n", ":2: the row has 2 cells for 3 columns")]
    public void WhatIsPassedOverIsWarnedOf(string text, string warning) =>
        Assert.Contains(warning, Assert.Single(Table.Read(temp.Write("a.csv", text), IsKnown).Warnings));

    [Fact]
    public void AnAssumedCodePageIsNamedUnlessOnlySignsOfUnitsDependOnIt()
    {
        File.WriteAllBytes(temp["a.csv"], [.. "Note,Time (s)\n"u8, 0xD1, 0xF2, 0xFB, 0xEA, .. ",1\n"u8]);
        Assert.Contains(":2: the file is not Unicode, so the code page Windows-1252", Assert.Single(Table.Read(temp["a.csv"]).Warnings));
        File.WriteAllBytes(temp["b.csv"], [.. "T ("u8, 0xB0, .. "C)\n1\n"u8]);
        Assert.Empty(Table.Read(temp["b.csv"]).Warnings);
    }

    [Fact]
    public void AWeldCalledAIsNoRowOfUnits() => Assert.Equal(2, Table.Read(
        temp.Write("a.csv", "Weld,Joint\nA,tee\nB,lap\n"), column => column.Header == "Joint").Rows.Count);

    [Fact]
    public void TwoSheetsWithATableNeedAChoice()
    {
        string path = Xlsx.Write(temp["a.xlsx"], ("One", [["Time (s)"], [1]]), ("Two", [["Time (s)"], [2]]));
        Assert.Contains("\"One\", \"Two\"", Assert.Throws<InvalidCaseException>(() => Table.Read(path, IsKnown)).Message);
        var table = Table.Read(path, IsKnown, "two");
        Assert.Equal([2], table.Values(table.Columns[0], Dimension.Time));
    }

    [Fact]
    public void OneColumnOfDecimalCommasStaysWhole()
    {
        var table = Table.Read(temp.Write("a.csv", "Time (s)\n4,2\n5,25\n"), IsKnown);
        Assert.Equal([4.2, 5.25], table.Values(table.Columns[0], Dimension.Time));
    }

    [Theory]
    [InlineData("Time (s),Temperature\n0,20\n", ":1: column \"Temperature\" has no unit")]
    [InlineData("Time (s),Temperature (mV)\n0,20\n", "\"mV\" in column \"Temperature (mV)\" is not a unit for a temperature")]
    [InlineData("Time (s),Temperature (K)\ns,°C\n0,20\n", "has another unit")]
    [InlineData("Time (s);Temperature (K)\n0;300\n1;1.234\n", ":3: \"1.234\" in column \"Temperature (K)\" may mean 1.234 or 1234")]
    [InlineData("Time (s),Temperature (K)\n0,\"1,234\"\n", "may mean 1.234 or 1234")]
    [InlineData("Time (s),Temperature (K)\n0,300\n1,about 400\n", ":3: \"about 400\"")]
    [InlineData("Time (s),Temperature (K)\n0,300\nsensor,off\n2,400\n", ":3: \"sensor\"")]
    [InlineData("Time (s),Temperature (K)\n0,300\n1,1e999\n", "not a number")]
    [InlineData("Time (s),Temperature (K)\n0,300\n1,5,300,2\n", ":3: the row has 4 cells")]
    [InlineData("Time (s),Temperature (K),Note\n0,300,\"open\n1,400,b\n2,500,c\n", "quote")]
    [InlineData("Time,Temperature (K)\n12:30,300\n12:31,400\n", "(mm:ss)")]
    [InlineData("Time (s),Temperature (K)\n", "no row of data")]
    [InlineData("0,300\n1,400\n", "no row names the columns")]
    [InlineData("", "empty")]
    [InlineData("PK\u0003\u0004 cut short", "damaged")]
    public void WhatCannotBeReadIsNamed(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidCaseException>(() => AssertLog(temp.Write("log.csv", text))).Message);

    [Fact]
    public void ThousandsThatOtherCellsProveAreReadWithAWarning()
    {
        var table = Table.Read(temp.Write("a.csv", "Time (s);Temperature (K)\n0,5;300\n1;1.234\n"), IsKnown);
        Assert.Equal([300, 1234], table.Values(table.Columns[1], Dimension.Temperature));
        Assert.Contains("is read as 1234", Assert.Single(table.Warnings));
    }

    [Fact]
    public void TablesPastALimitAreRefused()
    {
        string Refusal(string text) => Assert.Throws<InvalidCaseException>(() => Table.Read(temp.Write("big.csv", text))).Message;
        Assert.Contains("500,000 rows", Refusal("a\n" + string.Concat(Enumerable.Repeat("1\n", TableLimits.Rows))));
        Assert.Contains("1,000 columns", Refusal(string.Concat(Enumerable.Repeat("a,", TableLimits.Columns + 1))));
        using (var file = File.Create(temp["huge.csv"]))
        {
            file.SetLength(TableLimits.Bytes + 1);
        }

        Assert.Contains("32 MB", Assert.Throws<InvalidCaseException>(() => Table.Read(temp["huge.csv"])).Message);
    }

    [Fact]
    public void NumbersReadBackInAnyStyle() =>
        Gen.Select(Gen.Int[-99_999_999, 99_999_999], Gen.Int[0, Styles.Length - 1].Select(n => Styles[n])).Sample(
        (hundredths, marks) =>
        {
            var style = new NumberFormatInfo { NumberDecimalSeparator = marks[..1], NumberGroupSeparator = marks[1..] };
            string text = (hundredths / 100.0).ToString("N2", style);
            return Numeral.Split(text + " mm") == (text, "mm") && Numeral.ProvenMark(text) == marks[0]
                && Numeral.Read(text, marks[0]) == hundredths / 100.0;
        },
        seed: "0002tXP34JM1",
        iter: 500);

    private static bool IsKnown(Column column) => column.HeadingNamed(name => name is "time" or "xvalue" or "temperature") is not null;

    private static void AssertLog(string path)
    {
        var table = Table.Read(path, IsKnown);
        double[] times = new RecordClock(table, table.Columns).TimesOf(table.Columns[1]);
        double[] temperatures = table.Values(table.Columns[1], Dimension.Temperature);
        Assert.Equal([0, 1.5], times);
        Assert.Equal([293.65, 1500], temperatures);
    }
}
