using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>The inputs that fit the measurements best, and how far to trust them.</summary>
public sealed record CalibrationResult
{
    /// <summary>The free inputs in their order, then each fitted time offset.</summary>
    public required IReadOnlyList<FittedInput> Inputs { get; init; }

    /// <summary>Between the errors of each pair of <see cref="Inputs"/>, from −1 to 1.</summary>
    public required IReadOnlyList<IReadOnlyList<double>> Correlations { get; init; }

    /// <summary>Each measured value beside the model's.</summary>
    public required IReadOnlyList<FittedValue> Values { get; init; }

    /// <summary>Each thermocouple's record beside the model's.</summary>
    public required IReadOnlyList<FittedCycle> Cycles { get; init; }

    /// <summary>How near each weld that is fitted to a traced outline comes to it.</summary>
    public IReadOnlyList<FittedOutline> Outlines { get; init; } = [];

    /// <summary>
    /// The root mean square of the relative errors. A record counts once, by its error over its peak rise, and so does an outline, by its
    /// root-mean-square distance over half its span.
    /// </summary>
    public required double Error { get; init; }

    /// <summary>
    /// The same for predictions by fits without the weld predicted (of one weld, without the measurement predicted).
    /// NaN if too few measurements would be left.
    /// </summary>
    public required double LeaveOneOutError { get; init; }

    /// <summary>How many welds were solved.</summary>
    public required int Solves { get; init; }

    /// <summary>What the reader should know before using the numbers.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}

/// <summary>A fitted input.</summary>
/// <param name="Name">As given.</param>
/// <param name="Value">The best fit.</param>
/// <param name="Lower">The lower end of the 95 % confidence interval, cut at the bounds.</param>
/// <param name="Upper">Its upper end.</param>
/// <param name="IsDetermined">False if the measurements say less of the input than its bounds do; its interval is then the bounds.</param>
/// <param name="IsAtBound">Whether the fit ended on a bound.</param>
public sealed record FittedInput(string Name, double Value, double Lower, double Upper, bool IsDetermined, bool IsAtBound);

/// <summary>A measured value beside the model's.</summary>
/// <param name="Weld">The weld's name.</param>
/// <param name="Name">The value's name.</param>
/// <param name="Measured">As given.</param>
/// <param name="Fitted">With the fitted inputs.</param>
/// <param name="LeftOut">Predicted by the fit that leaves it out; NaN if there is none.</param>
public sealed record FittedValue(string Weld, string Name, double Measured, double Fitted, double LeftOut);

/// <summary>A traced fusion line beside the model's.</summary>
/// <param name="Weld">The weld's name.</param>
/// <param name="MeanDistance">From the traced line to the fitted one, m.</param>
/// <param name="LeftOutDistance">The same for the fit that leaves the outline out; NaN if there is none.</param>
public sealed record FittedOutline(string Weld, double MeanDistance, double LeftOutDistance)
{
    /// <summary>The fitted weld and its fusion zone, for a figure.</summary>
    internal (WeldCase Case, Zone Fusion) Section { get; init; }
}

/// <summary>A thermocouple's record beside the model's.</summary>
/// <param name="Weld">The weld's name.</param>
/// <param name="Probe">The probe's name.</param>
/// <param name="Times">Of the samples used, on the logger's clock, s.</param>
/// <param name="Measured">K.</param>
/// <param name="Fitted">K.</param>
/// <param name="Error">The root mean square of their difference, K.</param>
/// <param name="LeftOutError">The same for the fit that leaves the record out; NaN if there is none.</param>
public sealed record FittedCycle(
    string Weld, string Probe, IReadOnlyList<double> Times, IReadOnlyList<double> Measured,
    IReadOnlyList<double> Fitted, double Error, double LeftOutError);
