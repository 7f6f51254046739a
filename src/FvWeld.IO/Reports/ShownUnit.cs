namespace FvWeld.IO.Reports;

/// <summary>A unit in which people see a number, and the way to it from the unit that the number has.</summary>
internal readonly record struct ShownUnit(string Symbol, double Factor = 1, double Zero = 0)
{
    public double Of(double value) => value * Factor + Zero;

    /// <summary>A temperature scale's zero drops out of a difference.</summary>
    public double OfDifference(double difference) => difference * Factor;

    public double Back(double shown) => (shown - Zero) / Factor;

    /// <summary>The number in a .NET format, and the symbol.</summary>
    public string Text(double value, string format) =>
        $"{(Of(value) + 0).ToString(format, System.Globalization.CultureInfo.InvariantCulture)} {Symbol}";
}
