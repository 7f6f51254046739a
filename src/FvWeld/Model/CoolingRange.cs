namespace FvWeld.Model;

/// <summary>The temperatures between which t8/5 is timed, K.</summary>
internal static class CoolingRange
{
    /// <summary>800 °C and 500 °C.</summary>
    public const double Upper = 1073.15, Lower = 773.15;
}
