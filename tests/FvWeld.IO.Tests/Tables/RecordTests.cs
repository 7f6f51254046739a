using FvWeld.IO.Measurements;
using FvWeld.IO.Tables;
using FvWeld.Studies;

namespace FvWeld.IO.Tests.Tables;

/// <summary>Loggers' files. Each that is read holds 300, 900 and 600 K at 0, 0.5 and 2 s.</summary>
public sealed class RecordTests : IDisposable
{
    private const string LabView =
        "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t.\nDate\t2025/06/30\nTime\t23:59:59\n***End_of_Header***\n";
    private const string Special = "***Start_Special***\nPacket_Notes\nX_Value\tother\n7\t7\n***End_Special***\n";

    private readonly TempFolder temp = new();
    private readonly List<string> warnings = [];

    public static TheoryData<string> LabViewFiles =>
    [
        Segment("Kelvins") + "0\t300\n0.5\t900\n2\t600\n",
        Segment("K") + "\t300\n\t900\n\tNaN\n\tNaN\n\t600\n",
        Segment("K", more: "Samples\t5\n") + "\t300\n\t900\n\t\n\t\n\t600\n",
        Segment("K", more: "X_Unit_Label\tms\n") + "0\t300\n500\t900\n2000\t600\n",
        Segment("K") + "3834000000\t300\n3834000000.5\t900\n3834000002\t600\n",
        Special + Segment("K", more: Special) + "0\t300\n" + Special + "0.5\t900\n2\t600\n",
        Segment("K") + "0\t300\n0.5\t900\n" + Segment("K", "2025/07/01", "00:00:01") + "0\t600\n",
        Segment("K") + "0\t300\n0.5\t900\n" + Segment("K", "2025/07/01", "00:00:01") + "2\t600\n",
        Segment("K") + "\t300\n\t900\n" + Segment("Deg C", "2025/07/01", "00:00:01") + "\t326.85\n",
        Segment("K") + "0\t300\n0.5\t900\n2\t600\n" + Segment("Volts", name: "arc") + "0\t21\n1\t22\n",
        "Y_Unit_Label\tVolts\t\tK\n***End_of_Header***\nX_Value\tarc\tX_Value\tTC1\tComment\n0\t21\t0\t300\n1\t22\t0.5\t900\n\t\t2\t600\n",
    ];

    public static TheoryData<string, string> BadLabViewFiles => new()
    {
        { Segment("K") + "0\t300\n0.5\t900\n1\t800\n" + Segment("K") + "0\t600\n0.5\t500\n", "the time turns back" },
        { Segment("K") + "0\t300\n" + Segment("K", "2025/07/01", "00:10:00") + "2\t600\n", "601 s after the first by its Time" },
        { Segment("K") + "\t300\n\t\n\t600\n", "lines without readings" },
        { Segment("Volts") + "0\t300\n", "is not a unit for a temperature" },
        { Segment("K") + "0\t300\n***Start_Special***\n1\t400\n", "never ends" },
        { Segment("K") + "0\t300\npaused\n1\t400\n", "neither data nor part of a segment's header" },
    };

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("Time (s),Thermocouple (K)\n0,300\n0.5,900\n2,600\n")]
    [InlineData("time_s,TC1_K\n0,300\n0.5,900\n2,600\n")]
    [InlineData("Seconds,Temp K\n0,300\n0.5,900\n2,600\n")]
    [InlineData("Time (s),TC1 (K)\n2,600\n0.5,900\n0,300\n")]
    [InlineData(",TC1 (K)\n08:00:00.0,300\n08:00:00.5,900\n08:00:02.0,600\n")]
    [InlineData("No,Date/Time,ms,TC1,Alarm,Out\nNO.,Time,ms,K,A12,A34\n1,2025/1/9 08:00:00,750,300,L,L\n2,2025/1/9 08:00:01,250,900,L,L\n"
        + "3,2025/1/9 08:00:02,750,600,L,L\n")]
    [InlineData("Date,Hour,Minute,Second,msec,TC1 (K)\n9.1.25,23,59,59,500,300\n10.1.25,0,0,0,0,900\n10.1.25,0,0,1,500,600\n")]
    [InlineData("Time,Sec,TC1 (K)\n8:59,59.5,300\n9:00,0,900\n9:00,1.5,600\n")]
    [InlineData("Time,TC1 (K),Elapsed (s)\n08:00:00,300,0\n08:00:00,900,0.5\n08:00:02,600,2\n")]
    [InlineData("Time (s),Arc (V),Time (s),TC1 (K)\n0,21,0,300\n5,22,0.5,900\n10,21,2,600\n")]
    [InlineData("Time since start (s),Value,Unit\n0,300,K\n0.5,900,K\n2,326.85,Degree C\n")]
    [InlineData("Time,TC1 (K)\n1/9/2025 08:00:00:100,300\n1/9/2025 08:00:00:600,900\n1/9/2025 08:00:02:100,600\n")]
    [InlineData("Scan Time (s),TC1_C\n0,26.85\n0.5,626.85\n2,326.85\n")]
    [InlineData("Timestamp (s),TC1 (K)\n1700000000,300\n1700000000.5,900\n1700000002,600\n")]
    [InlineData("RTC,Millitm,TC1 (K)\n08:00:00,750,300\n08:00:01,250,900\n08:00:02,750,600\n")]
    public void ARecordIsReadWithoutAWarning(string text)
    {
        AssertCycle(Read(text), "TC1");
        Assert.Empty(warnings);
    }

    [Theory]
    [MemberData(nameof(LabViewFiles))]
    public void ALabViewFileIsRead(string segments) => AssertCycle(Read(LabView + segments), "TC1");

    [Theory]
    [MemberData(nameof(BadLabViewFiles))]
    public void ALabViewFileThatContradictsItselfIsRefused(string segments, string message) => AssertRefused(LabView + segments, message);

    [Fact]
    public void EachChannelKeepsItsOwnTimes()
    {
        var log = Read("Time (s),a (K),Time (ms),b (K)\n7,400,0,300\n8,500,500,900\n,,2000,600\n", "a", "b");
        AssertCycle(log, "b");
        Assert.Equal([(7, 400), (8, 500)], Samples(log, "a"));
    }

    [Theory]
    [InlineData("Time (s),Sensor F\n0,300\n", "column \"Sensor F\" has no unit")]
    [InlineData("Time (s),Thermocouple_K\n0,300\n", "has no unit")]
    [InlineData("Time (s),TC1 C\n0,300\n", "has no unit")]
    [InlineData("Time (s),TC1 (K) (°C)\n0,300\n", "has two units")]
    [InlineData("Time (s),TC2 (K)\n0,300\n", "is named as a probe")]
    [InlineData("Time (s),Cold junction (K)\n0,300\n", "is named as a probe")]
    [InlineData("Time (s),TC1 (K) sd\n0,300\n", "is named as a probe")]
    [InlineData("Time (s),TC1 (K)\n0,300\n1,400\n2,350\n0,300\n1,500\n", ":5: the time turns back")]
    [InlineData("Time,TC1 (K)\n08:00:00,300\n08:00:00,400\n08:00:01,500\n08:00:01,450\n", "repeat the time")]
    [InlineData("Time,TC1 (K)\n2025-01-09 08:00:00,300\n2025-01-10 08:00:01,400\n", ":3: the record goes on at another date")]
    [InlineData("Time (s),Clock,TC1 (K)\n0,08:00:00,300\n1,08:00:05,400\n", "they disagree")]
    [InlineData("Time,TC1 (K)\n0,300\n", "column \"Time\" has no unit")]
    [InlineData("Time (s),TC1 (K),Unit\n0,300,F\n", "is not the header's unit")]
    [InlineData("Time,TC1\ns,K\n,x10\n0,3000\n", "\"x10\" in column \"TC1\" is not a number")]
    [InlineData("Time,TC1 (mV)\ns,K\n0,300\n", "is not a unit for a temperature")]
    [InlineData("Time (10 ms),TC1\nms,K\n0,300\n", "is not a unit for a time")]
    [InlineData("Time (s),T-T0 (K)\n0,300\n", "has the factor")]
    [InlineData("Time (s),Channel,Temperature (K)\n0,1,300\n0.1,2,310\n1,1,400\n1.1,2,320\n", "more than one channel")]
    public void ADoubtIsRefused(string text, string message) => AssertRefused(text, message);

    [Fact]
    public void ALetterInASeriesIsNoUnit() => Assert.Contains(
        "has no unit", Assert.Throws<InvalidCaseException>(() => Read("Time (s),Temp B,Temp C\n0,300,300\n", "Temp C")).Message);

    [Theory]
    [InlineData("Time (s),Channel 3 (K)\n0,300\n0.5,900\n2,600\n", "is taken for probe \"TC1\"")]
    [InlineData("Time (s),Elapsed (s),TC1 (K)\n0,10,300\n0.5,10.5,900\n2,12,600\n", "give different times")]
    [InlineData("Time (s),TC1 (K),Arc time (s)\n0,300,0\n0.5,900,0\n2,600,1\n", "and not from \"Arc time (s)\"")]
    [InlineData("Time (s),TC1 (K)\n0,300\n0.5,900\n0.5,\n2,600\n", "1 of the 4 rows repeat the time")]
    [InlineData("Time,TC1\ns,K\n,Avg\n0,300\n0.5,900\n2,600\n", "\"Avg\" is taken as part of the header")]
    [InlineData("Time (s),TC1 (K),Gain\n0,300,2\n0.5,900,2\n2,600,2\n", "may give a factor")]
    [InlineData("Gain,2\nTime (s),TC1 (K)\n0,300\n0.5,900\n2,600\n", "is not applied")]
    [InlineData("Values are in 0.1 K\nTime (s),TC1 (K)\n0,300\n0.5,900\n2,600\n", "is not applied")]
    [InlineData("Units: Fahrenheit\nTime (s),TC1 (K)\n0,300\n0.5,900\n2,600\n", "is not applied")]
    [InlineData("Time (s),Subsec,TC1 (K)\n0,1,300\n0.5,2,900\n2,3,600\n", "and not from \"Subsec\"")]
    public void AnAssumptionIsWarnedOf(string text, string warning)
    {
        AssertCycle(Read(text), "TC1");
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Fact]
    public void ALongPauseIsWarnedOf()
    {
        Read("Time (s),TC1 (K)\n0,300\n1,900\n2,600\n60,300\n61,900\n");
        Assert.Contains(":5: the record pauses for 58 s", Assert.Single(warnings));
    }

    [Fact]
    public void RowsThatSumUpOthersAreLeftOutWhereverTheyStand()
    {
        AssertCycle(Read("Row,Time (s),TC1 (K)\na,0,300\nb,0.5,900\nMean,0.25,600\nc,2,600\nStd. dev.,1,300\nMax,2,900\n"), "TC1");
        Assert.Equal(3, warnings.Count);
    }

    private static string Segment(string unit, string date = "2025/06/30", string time = "23:59:59", string name = "TC1", string more = "") =>
        $"Channels\t1\nDate\t{date}\nTime\t{time}\nY_Unit_Label\t{unit}\n{more}X0\t0\nDelta_X\t0.5\n***End_of_Header***\n"
        + $"X_Value\t{name}\tComment\n";

    private static IEnumerable<(double, double)> Samples(ThermocoupleLog log, string probe) =>
        log.Times.Zip(log.Channels[probe]).Where(sample => double.IsFinite(sample.Second)).Order();

    private static void AssertCycle(ThermocoupleLog log, string probe) => Assert.Equal([(0, 300), (0.5, 900), (2, 600)], Samples(log, probe));

    private void AssertRefused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidCaseException>(() => Read(text)).Message);

    private ThermocoupleLog Read(string text, params string[] probes)
    {
        var reader = new ThermocoupleTable(new(probes.Length > 0 ? probes : ["TC1"], []));
        var table = Table.Read(temp.Write("log.txt", text), reader.Knows);
        var log = reader.Read(table, 0);
        warnings.AddRange(table.Warnings);
        return log;
    }
}
