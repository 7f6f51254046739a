using FvWeld.Measurement;
using FvWeld.Numerics;

namespace FvWeld.Studies;

/// <summary>One measurement as residuals: a single value, a thermocouple's samples, or the distances along a traced outline.</summary>
internal sealed class MeasuredSeries
{
    /// <summary>The uncertainty of a measurement that states none, as a share of its size.</summary>
    public const double UsualUncertainty = 0.05;

    /// <summary>Fewer cannot show a rise and a fall.</summary>
    public const int FewestSamples = 3;

    /// <summary>A longer record is thinned: its neighbouring samples are no new evidence, and each costs a temperature.</summary>
    private const int MostSamples = 500;

    /// <summary>However alike its errors are, a record tells a height and a time.</summary>
    private const double FewestIndependent = 2;

    /// <summary>A model misses an outline in a few long lobes, so it counts as a width, a depth and two values of its shape.</summary>
    private const double IndependentInOutline = 4;

    public MeasuredSeries(int weld, MeasuredValue value)
    {
        (Weld, Name, Value, Measured) = (weld, value.Name, value, [value.Value]);
        Uncertainty = value.Uncertainty ?? UsualUncertainty * Math.Abs(value.Value);
        Size = value.Value == 0 ? Uncertainty / UsualUncertainty : Math.Abs(value.Value);
        if (!(Uncertainty > 0) || !double.IsFinite(value.Value))
        {
            throw new InvalidCaseException(
                Name, "the measurement has no uncertainty above zero", "Give a measurement of zero its own uncertainty");
        }
    }

    public MeasuredSeries(int weld, ThermocoupleLog log, string probe)
    {
        (Weld, Name, Log) = (weld, probe, log);
        var samples = log.Times.Zip(log.Channels[probe]).Where(sample => double.IsFinite(sample.First + sample.Second)).Order().ToList();
        int stride = (samples.Count + MostSamples - 1) / MostSamples;
        samples = [.. samples.Where((_, n) => n % stride == 0)];
        (Times, Measured) = ([.. samples.Select(sample => sample.First)], [.. samples.Select(sample => sample.Second)]);
        Size = samples.Count < FewestSamples ? 0 : Measured.Max() - Measured.Min();
        Uncertainty = UsualUncertainty * Size;
        if (Size == 0)
        {
            throw new InvalidCaseException(
                "", $"the record of \"{probe}\" in {log.Name} has under three readings, or never changes", "Leave it out");
        }
    }

    public MeasuredSeries(int weld, TracedLine outline)
    {
        (Weld, Name, Outline, Measured) = (weld, "fusion line", outline, new double[outline.Fusion.Length]);
        Size = outline.WeldSize;
        Uncertainty = UsualUncertainty * Size;
        Independence = Math.Min(IndependentInOutline / Measured.Length, 1);
    }

    public int Weld { get; }

    public string Name { get; }

    public MeasuredValue? Value { get; }

    public ThermocoupleLog? Log { get; }

    public TracedLine? Outline { get; }

    public double[] Times { get; private set; } = [];

    public double[] Measured { get; private set; }

    /// <summary>What errors are relative to: the value, the record's rise, or the traced weld's size.</summary>
    public double Size { get; }

    public double Uncertainty { get; }

    /// <summary>The share of the samples that count as independent.</summary>
    public double Independence { get; private set; } = 1;

    public double PeakTime => Times[Array.IndexOf(Measured, Measured.Max())];

    public double Weight => Math.Sqrt(Independence) / Uncertainty;

    /// <summary>
    /// The sum of the squared residuals that a solver's jitter makes. It is a share of each size, or of each sample's own rise.
    /// </summary>
    public double Jitter(double share)
    {
        double cold = Log is null ? Measured[0] - Size : Measured.Min();
        return Measured.Sum(measured => Math.Pow(share * (measured - cold) * Weight, 2));
    }

    public IEnumerable<double> Residuals(double[] predicted) => Measured.Select((measured, n) => (predicted[n] - measured) * Weight);

    public double Error(double[] predicted) => Math.Sqrt(Measured.Select((measured, n) => Math.Pow(predicted[n] - measured, 2)).Average());

    /// <summary>Drops the samples for which the model has no temperature.</summary>
    public void KeepWhere(Func<double, bool> isSolved)
    {
        int[] kept = [.. Enumerable.Range(0, Times.Length).Where(n => isSolved(Times[n]))];
        (Times, Measured) = (Array.ConvertAll(kept, n => Times[n]), Array.ConvertAll(kept, n => Measured[n]));
    }

    /// <summary>
    /// Where the model misses a record, it misses neighbouring samples alike, and they are not new evidence. Residuals with the
    /// lag-one autocorrelation ρ are worth (1 − ρ)/(1 + ρ) of their number.
    /// </summary>
    public void AllowForCorrelation(double[] predicted)
    {
        double[] errors = [.. Residuals(predicted)];
        double squares = BoundedLeastSquares.SumOfSquares(errors);
        double lagged = errors.Skip(1).Zip(errors, (next, error) => next * error).Sum();
        double rho = squares > 0 ? Math.Max(lagged / squares, 0) : 0;
        Independence = Math.Min(Math.Max((1 - rho) / (1 + rho), FewestIndependent / errors.Length), 1);
    }
}
