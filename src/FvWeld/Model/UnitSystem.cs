namespace FvWeld.Model;

/// <summary>The units in which tables and figures are shown.</summary>
public enum UnitSystem
{
    /// <summary>Millimetres and kelvin.</summary>
    Si,

    /// <summary>Millimetres and °C.</summary>
    Metric,

    /// <summary>Inches and °F.</summary>
    Us,
}
