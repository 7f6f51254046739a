namespace FvWeld.Analytical;

/// <summary>A stretch of time, s.</summary>
internal readonly record struct Period(double From, double To)
{
    public static Period Always => new(double.NegativeInfinity, double.PositiveInfinity);
}
