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

    [Fact]
    public void TwoSheetsWithATableNeedAChoice()
    {
        string path = Xlsx.Write(temp["a.xlsx"], ("One", [["Time (s)"], [1]]), ("Two", [["Time (s)"], [2]]));
        Assert.Contains("\"One\", \"Two\"", Assert.Throws<InvalidCaseException>(() => Table.Read(path, IsKnown)).Message);
        var table = Table.Read(path, IsKnown, "two");
        Assert.Equal([2], table.Times(table.Columns[0]));
    }

    [Fact]
    public void OneColumnOfDecimalCommasStaysWhole()
    {
        var table = Table.Read(temp.Write("a.csv", "Time (s)\n4,2\n5,25\n"), IsKnown);
        Assert.Equal([4.2, 5.25], table.Times(table.Columns[0]));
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

    private static bool IsKnown(Column column) => column.HeadingNamed(name => name is "time" or "temperature") is not null;

    private static void AssertLog(string path)
    {
        var table = Table.Read(path, IsKnown);
        var (times, temperatures) = (table.Times(table.Columns[0]), table.Values(table.Columns[1], Dimension.Temperature));
        Assert.Equal([0, 1.5], times);
        Assert.Equal([293.65, 1500], temperatures);
    }
}
