using System.Globalization;

namespace FvWeld.IO.Units;

/// <summary>A unit: SI = value · <paramref name="Scale"/> + <paramref name="Offset"/>. Only a lone °C or °F has an offset.</summary>
internal readonly record struct Unit(Dimension Dimension, double Scale, double Offset = 0)
{
    public static Unit One => new(Dimension.None, 1);

    /// <summary>Reads a unit as people type it: "mm/s", "°C", "W/(m K)", "W/mK", "W m-1 K-1". No text is a plain number.</summary>
    public static bool TryParse(string text, out Unit unit) => UnitParser.TryParse(text, out unit);

    /// <summary>The unit of a number that is given without one; null if the dimension needs one.</summary>
    public static Unit? OfBareNumber(Dimension dimension) =>
        dimension == Dimension.None ? One : dimension == Dimension.MassShare ? new(dimension, 0.01) : null;

    /// <summary>This unit as one of a dimension; null if it measures another. A ratio, such as % or g/kg, can be a share by mass.</summary>
    public Unit? Measuring(Dimension wanted) =>
        Dimension == wanted || (Dimension == Dimension.None && wanted == Dimension.MassShare) ? this with { Dimension = wanted } : null;

    /// <summary>Converts, dropping the last digit's rounding noise, so that "4.2 mm" and "0.0042 m" are the same number.</summary>
    public double ToSi(double value)
    {
        double si = value * Scale + Offset;
        return (Scale == 1 && Offset == 0) || Dimension == Dimension.Angle || !double.IsFinite(si)
            ? si
            : double.Parse(si.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    public double FromSi(double si) => (si - Offset) / Scale;

    public Unit Times(Unit other, int power) => new(Dimension * other.Dimension.To(power), Scale * Math.Pow(other.Scale, power));
}
