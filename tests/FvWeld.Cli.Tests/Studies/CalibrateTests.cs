using System.Text.Json;
using FvWeld.Analytical;
using FvWeld.IO;
using static System.FormattableString;

namespace FvWeld.Cli.Tests.Studies;

public sealed class CalibrateTests : StudyTests
{
    private static readonly string[] Fit = ["--fit", "efficiency=0.4..0.9", "--set", "process.arc_efficiency=0.55"];

    [Fact]
    public void ATableOfWeldsGivesTheInputsAndACaseThatRuns()
    {
        string Row(string name, int current) => CaseFile.Parse(Bead, Invariant($"process.current={current} A")).Case switch
        {
            var weld => AnalyticalSolver.Solve(weld).Summary.Bead switch
            {
                var bead => Invariant($"{name},{current},{bead.Width * 100:F5},0.1,{bead.Penetration * 1000:F4}\n"),
            },
        };
        string table = Temp.Write(
            "m.csv", "Weld,Current (A),Width (cm),Width sd (mm),bead.penetration_mm\n" + Row("A", 170) + Row("B", 260) + "C,200,,,\n");
        var result = Json(Study("calibrate", [table, .. Fit, "--fit", "sigma=1..4 mm", "--set", "source.sigma=3 mm"]));
        Assert.Equal([0.7, 2.2], Values(result), (a, b) => Math.Abs(a / b - 1) < 2e-3);
        Assert.InRange(result.GetProperty("leave_one_out_error").GetDouble(), 0, 1e-3);
        Assert.Equal(Width(Alone(Case)), Width(Alone(Temp["out/fitted.toml"])), 0.01);
    }

    [Fact]
    public void ACoolingTimeIsNotALoggersClock()
    {
        static double CoolingTime(int speed) =>
            AnalyticalSolver.Solve(CaseFile.Parse(Bead, Invariant($"process.travel_speed={speed} cm/min")).Case).Summary.Cooling.Centre;
        string table = Temp.Write("m.csv", Invariant($"Speed (cm/min),t8/5 (s)\n20,{CoolingTime(20)}\n35,{CoolingTime(35)}\n"));
        Assert.Equal(0.7, Values(Json(Study("calibrate", [table, .. Fit]))).Single(), 2e-3);
    }

    // The examples' tables are the solvers' own results with 2 % of noise, so they go stale if the solvers change.
    [Theory]
    [InlineData("fillet", "fillet-measurements.csv", 0.6, "--fit", "arc_efficiency=0.4..0.7", "--set", "source.sigma=4 mm", "--set", "material.liquid_conductivity=300 W/(m K)")]
    [InlineData("gaussian", "gaussian-record.csv", 3600, "--fit", "power=2..6 kW", "--set", "source.sigma=3 mm", "--time-offset", "4 s", "--solver", "analytical")]
    public void AnExamplesTableGivesTheInputThatItWasMadeWith(string example, string table, double input, params string[] options)
    {
        Assert.Equal(0, Cli.Run("new", example, "-o", Temp.Path).Exit);
        var result = Json(Cli.Run(["calibrate", example, Temp[table], .. options, "--json", "-o", Temp["out"]]));
        Assert.Equal(1, Values(result)[0] / input, 0.01);
        Assert.InRange(result.GetProperty("error").GetDouble(), 0, 0.025);
    }

    [Theory]
    [InlineData("fit")]
    [InlineData("3 s")]
    public void AClockTimeRecordInCelsiusGivesTheInput(string offset)
    {
        string log = Temp.Write(
            "log.csv",
            "Time;Temperature;Uc_Temp\n;[°C];[K]\n" + Record(time => Invariant($"14:02:{time + 30:00.0}"), ";0,5").Replace('.', ','));
        double[] values = Values(Json(Study("calibrate", [log, .. Fit, "--time-offset", offset])));
        Assert.Equal(offset == "fit" ? [0.7, 3] : [0.7], values, (a, b) => Math.Abs(a / b - 1) < 2e-3);
        AssertRefused(Study("calibrate", [log, .. Fit]), "--time-offset fit");
    }

    [Fact]
    public void ARowNamesItsRecordAndAColumnIsPairedWithItsProbe()
    {
        Temp.Write("logs/a.txt", "t (s);CH1 (C);CH2 (C)\n" + Record(time => Invariant($"{time:0.0}"), ";20"));
        string table = Temp.Write("m.csv", "Current (A),Thermocouples,Time offset (s)\n200,logs/a.txt,3\n");
        AssertRefused(Study("calibrate", [table, .. Fit]), "--probe");
        Assert.Equal(0.7, Values(Json(Study("calibrate", [table, .. Fit, "--probe", "near=ch1"])))[0], 0.002);
    }

    [Theory]
    [InlineData("Time (s);Thermocouple (C)")]
    [InlineData("Seconds;near (C);Record;Depth (mm)")]
    public void ALoggersColumnsDoNotMakeATableOfWelds(string header)
    {
        string log = Temp.Write("log.csv", header + "\n" + Record(time => Invariant($"{time:0.0}"), header.Contains("Depth") ? ";7;2" : ""));
        Assert.Equal(0.7, Values(Json(Study("calibrate", [log, .. Fit, "--time-offset", "3 s"])))[0], 0.002);
    }

    [Fact]
    public void BeadWidthIsAMeasurementUnlessTheCaseHasABead()
    {
        string table = Temp.Write("m.csv", Invariant($"Bead width (mm)\n{Width(Alone(Case))}\n"));
        Assert.Equal(0.7, Values(Json(Study("calibrate", [table, .. Fit])))[0], 0.003);
        AssertRefused(Study("calibrate", [table, .. Fit, "--set", "bead={ width = '9 mm', height = '2 mm' }"]), "is a measurement");
    }

    [Fact]
    public void AColumnOrAFittedKeyThatSetsNothingIsWarnedOf() => Assert.Equal(
        ["process.current", "process.voltage"],
        Idle(Study(
            "calibrate", Temp.Write("m.csv", "Current (A),Width (mm)\n150,8\n250,9\n"), "--fit", "power=1..5 kW", "--fit", "voltage=10..30 V")));

    [Fact]
    public void ADesignWarnsOfAFreeSettingThatSetsNothing() => Assert.Equal(
        ["process.current"],
        Idle(Study(
            "design", "--target", "width=8 mm", "--set=process.power=3 kW", "--vary", "current=100..300 A", "--vary", "speed=2..9 mm/s")));

    [Theory]
    [InlineData("Width,Penetration (mm)\n9,3\n", "column \"Width\" has no unit")]
    [InlineData("Current (A)\n200\n", "is a measurement")]
    [InlineData("Leg (mm)\n9\n", "no such result")]
    [InlineData("Efficiency,Width (mm)\n0.6,9\n", "also to be fitted")]
    [InlineData("Speed (mm/s),Width (mm)\n4,9\n-4,9\n", "m.csv:3: process.travel_speed")]
    [InlineData("Time (s),near\n0,20\n1,300\n2,200\n", "column \"near\" has no unit")]
    public void BadMeasurementsAreRefused(string text, string message) =>
        AssertRefused(Study("calibrate", [Temp.Write("m.csv", text), .. Fit]), message);

    private static string Record(Func<double, string> clock, string rest)
    {
        var cycle = AnalyticalSolver.Solve(CaseFile.Parse(Bead).Case).Field.CycleAt(0, 6e-3, 0);
        return string.Concat(
            Enumerable.Range(0, 40).Select(n => Invariant($"{clock(n / 2.0)};{cycle.TemperatureAt(n / 2.0 - 3) - 273.15:F2}{rest}\n")));
    }

    private static double Width(JsonElement summary) => summary.GetProperty("bead").GetProperty("width_mm").GetDouble();

    private static double[] Values(JsonElement result) =>
        [.. result.GetProperty("inputs").EnumerateArray().Select(input => input.GetProperty("value").GetDouble())];
}
