namespace FvWeld.Model;

/// <summary>The specific heat of carbon steel in EN 1993-1-2, with its spike of 5000 J/(kg K) at 735 °C.</summary>
internal static class EurocodeSpecificHeat
{
    /// <summary>Samples the formula so that straight lines between the points keep its enthalpy within 0.1 %.</summary>
    public static PropertyCurve Curve()
    {
        // Each flank of the spike is a hyperbola, so its points lie at distances from the pole that grow by a constant ratio.
        const int PointsOnFlank = 36;
        var celsius = new List<double> { 20, 60, 100, 150, 200, 250, 300, 350, 400, 440, 480, 510, 540, 570, 599, 735 };
        for (int n = 1; n <= PointsOnFlank; n++)
        {
            celsius.Add(Math.Round(738 - 3 * Math.Pow(138.0 / 3, (double)n / PointsOnFlank), 2));
            celsius.Add(Math.Round(731 + 4 * Math.Pow(169.0 / 4, (double)n / PointsOnFlank), 2));
        }

        return new(celsius.ConvertAll(t => (Math.Round(t + 273.15, 2), Math.Round(At(t), 1))));
    }

    /// <summary>J/(kg K), at a temperature in °C.</summary>
    private static double At(double t) => t switch
    {
        < 600 => 425 + 0.773 * t - 1.69e-3 * t * t + 2.22e-6 * t * t * t,
        < 735 => 666 + 13002 / (738 - t),
        < 900 => 545 + 17820 / (t - 731),
        _ => 650,
    };
}
