using FvWeld.Analytical;
using FvWeld.FiniteVolume;
using FvWeld.Measurement;
using FvWeld.Model;
using FvWeld.Studies;
using static FvWeld.Tests.Studies.SyntheticWelds;

namespace FvWeld.Tests.Studies;

public sealed class CalibrationTests
{
    private static readonly SolveOptions OneThread = new() { Threads = 1 };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ThreeInputsAreRecoveredFromNoisyDimensionsWithinTheirIntervals(bool onGrid)
    {
        WeldSolver solver = onGrid ? FiniteVolumeSolver.Solve : AnalyticalSolver.Solve;
        var result = Calibration.Fit(Inputs, WithNoise(Exact(solver), seed: 1), solver, OneThread);
        Assert.All(result.Inputs, (input, n) =>
        {
            Assert.InRange(Truth[n], input.Lower, input.Upper);
            Assert.InRange(input.Upper / input.Lower, 1.01, 1.5);
        });
        Assert.InRange(result.Error, 0.005, 0.03);
        Assert.InRange(result.LeaveOneOutError, result.Error, 0.06);
    }

    [Fact]
    public void ARecordGivesItsTimeOffsetWithTheInputs()
    {
        var cycle = AnalyticalSolver.Solve(Bead(Truth), OneThread).Field.CycleAt(0, 6e-3, 0);
        var fits = Enumerable.Range(1, 5)
            .Select(seed => Calibration.Fit(Inputs, [Recorded(cycle, seed)], AnalyticalSolver.Solve, OneThread).Inputs).ToList();

        // One 95 % interval in twenty misses by chance, and the four of a fit tend to miss together.
        Assert.InRange(fits.Sum(inputs =>
            inputs.Zip([.. Truth, 12]).Count(pair => pair.First.Lower <= pair.Second && pair.Second <= pair.First.Upper)), 16, 20);
        Assert.All(fits, inputs => Assert.InRange(inputs[3].Upper - inputs[3].Lower, 0.001, 0.3));
    }

    [Fact]
    public void ARecordsColdSamplesDoNotCountAsGridNoise()
    {
        var cycle = FiniteVolumeSolver.Solve(Bead(Truth), OneThread).Field.CycleAt(0, 6e-3, 0);
        var result = Calibration.Fit(Inputs, [Recorded(cycle, seed: 2)], FiniteVolumeSolver.Solve, OneThread);
        Assert.All(result.Inputs, input => Assert.True(input.IsDetermined));
    }

    [Fact]
    public void InputsThatTheDataCannotSeparateOrSeeAreNamed()
    {
        FreeInput[] inputs = [Inputs[0], new("voltage", 15, 30, 20), new("ambient", 270, 320, 298), Inputs[1]];
        var welds = Array.ConvertAll(Exact(AnalyticalSolver.Solve), weld => weld with
        {
            Case = values => weld.Case([values[0], values[3], Truth[2]]) switch
            {
                var built => built with { Process = built.Process with { Voltage = values[1], AmbientTemperature = values[2] } },
            },
        });
        var result = Calibration.Fit(inputs, welds, AnalyticalSolver.Solve, OneThread);
        Assert.Equal([false, false, false, true], result.Inputs.Select(input => input.IsDetermined));
        Assert.Equal(0.7 * 22, result.Inputs[0].Value * result.Inputs[1].Value, 0.01);
        Assert.True(result.Correlations[0][1] < -0.99);
        Assert.Contains(result.Warnings, warning => warning.Contains("cannot determine ambient", StringComparison.Ordinal));
    }

    [Fact]
    public void TheIntervalAndTheLeftOutErrorsOfAMeanAreTheTextbookOnes()
    {
        double[] readings = [3000, 3100, 2950, 3050];
        var welds = Array.ConvertAll(readings, reading => new MeasuredWeld("", values => Powered(values[0]))
        {
            Values = [new("power", summary => summary.Energy.Arc, reading) { Uncertainty = 50 }],
        });
        var result = Calibration.Fit([new("power", 0, 10_000, 5000)], welds, Echo, OneThread);

        // The mean is 3025, its standard error 32.275, and Student's t for 3 degrees of freedom 3.1824.
        Assert.Equal(3025 + 3.1824 * 32.275, result.Inputs[0].Upper, 0.1);
        Assert.All(result.Values, (value, n) => Assert.Equal((readings.Sum() - readings[n]) / 3, value.LeftOut, 0.01));
    }

    [Fact]
    public void ABoundHoldsAndIsReported()
    {
        MeasuredWeld weld = new("", values => Powered(values[0])) { Values = [new("power", summary => summary.Energy.Arc, 3000)] };
        var result = Calibration.Fit([new("power", 1000, 2900, 1500)], [weld], Echo, OneThread);
        Assert.Equal((2900, true), (result.Inputs[0].Value, result.Inputs[0].IsAtBound));
        Assert.True(double.IsNaN(result.LeaveOneOutError));
    }

    [Fact]
    public void AFirstGuessWithoutASolutionIsLeftBehind()
    {
        MeasuredWeld weld = new("", values => Powered(values[0])) { Values = [new("power", summary => summary.Energy.Arc, 3000)] };
        var result = Calibration.Fit(
            [new("power", 1000, 9000, 8000)],
            [weld],
            (built, options, cancellation) => built.Process.Power > 3010
                ? throw new NoSolutionException(FailureReason.BurnThrough, "")
                : Echo(built, options, cancellation));
        Assert.Equal(3000, result.Inputs[0].Value, 1.0);
    }

    private static WeldCase Powered(double power) => Bead(Truth) with { Process = new() { Power = power, TravelSpeed = 1 } };

    private static WeldSolution Echo(WeldCase weld, SolveOptions? options, CancellationToken cancellation) =>
        new(weld, null!, new WeldSummary { Solver = "", Energy = new(weld.Process.Power!.Value), Numerics = new(0) });
}
