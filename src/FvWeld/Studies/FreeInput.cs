namespace FvWeld.Studies;

/// <summary>An input that a study may move between bounds, in the units that the study's cases are built from.</summary>
/// <param name="Name">For results and messages.</param>
/// <param name="Lower">The least value.</param>
/// <param name="Upper">The greatest value.</param>
/// <param name="Start">The first guess; one outside the bounds is moved inside them.</param>
public sealed record FreeInput(string Name, double Lower, double Upper, double Start)
{
    /// <summary>A step to either side of the middle must stay within the bounds.</summary>
    private const double LongestStep = 0.4;

    /// <summary>Whether the input's zero is arbitrary, as a clock's is.</summary>
    internal bool IsLinear { get; init; }

    internal double StartInBounds => Math.Clamp(Start, Lower, Upper);

    /// <summary>The bound that lies further from the first guess.</summary>
    internal double FurtherBound => Start - Lower > Upper - Start ? Lower : Upper;

    /// <summary>A weld's results follow power laws of its positive inputs, so these are searched by their logarithm.</summary>
    private bool IsLogarithmic => Lower > 0 && !IsLinear;

    /// <summary>An input that may move by a factor, up or down, from its first guess.</summary>
    internal static FreeInput Around(string name, double start, double factor) => new(name, 1 / factor * start, factor * start, start);

    /// <summary>The value at a position between the bounds, from 0 to 1.</summary>
    internal double At(double position) =>
        position switch
        {
            0 => Lower,
            1 => Upper,
            _ => IsLogarithmic ? Lower * Math.Pow(Upper / Lower, position) : Lower + (Upper - Lower) * position,
        };

    internal double PositionOf(double value)
    {
        double inside = Math.Clamp(value, Lower, Upper);
        return IsLogarithmic ? Math.Log(inside / Lower) / Math.Log(Upper / Lower) : (inside - Lower) / (Upper - Lower);
    }

    /// <summary>The change of position that moves the value by a share of itself, or of the range if that holds zero.</summary>
    internal double Step(double share) => Math.Min(IsLogarithmic ? share / Math.Log(Upper / Lower) : share, LongestStep);

    internal static double[] StartPosition(IReadOnlyList<FreeInput> inputs) => [.. inputs.Select(input => input.PositionOf(input.Start))];

    internal static double[] Values(IReadOnlyList<FreeInput> inputs, double[] position) =>
        [.. inputs.Select((input, n) => input.At(position[n]))];

    internal static void Check(IReadOnlyList<FreeInput> inputs)
    {
        foreach (var input in inputs)
        {
            if (!(input.Lower < input.Upper) || !double.IsFinite(input.Upper - input.Lower + input.Start))
            {
                throw new InvalidCaseException(
                    input.Name, "the lower bound is not below the upper one", "Give two finite bounds, the lower first");
            }

            if (inputs.Count(other => other.Name == input.Name) > 1)
            {
                throw new InvalidCaseException(input.Name, "the input is named twice", "Name it once");
            }
        }
    }
}
