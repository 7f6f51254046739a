using FvWeld.Model;

namespace FvWeld.Analytical.Estimates;

/// <summary>The t8/5 of EN 1011-2, whose formulas take kJ/mm, mm and °C.</summary>
internal static class En1011
{
    /// <summary>Whether the metal is a ferritic steel, as far as the case tells, that starts below 500 °C.</summary>
    public static bool Applies(WeldCase weld) => weld.Material.IsSteelLike && (weld.Material.Ac1 is not null || weld.Material.Name is null)
        && weld.Process.InitialTemperature < CoolingRange.Lower;

    /// <summary>k U I, W; null if the case gives no current and voltage, or nothing tells its process.</summary>
    private static double? RatedPower(WeldCase weld, ArcProcess? process) => (process ?? ProcessOf(weld.Process.Type)) switch
    {
        ArcProcess.Saw => weld.Process.SuppliedPower,
        ArcProcess.Gtaw => 0.6 * weld.Process.SuppliedPower,
        null when weld.Wire is null => null,
        _ => 0.8 * weld.Process.SuppliedPower,
    };

    private static ArcProcess? ProcessOf(ProcessType? type) => type switch
    {
        null => null,
        ProcessType.Saw => ArcProcess.Saw,
        ProcessType.Gtaw => ArcProcess.Gtaw,
        _ => ArcProcess.Gmaw,
    };

    /// <summary>For a fillet the standard gives F2 as a range. A lap has no factors of its own there, and is taken as a corner.</summary>
    public static (double F2, double HighestF2, double F3) ShapeFactors(Joint joint) => joint switch
    {
        PlateJoint => (1, 1, 1),
        ButtJoint => (0.9, 0.9, 0.9),
        TeeJoint => (0.45, 0.67, 0.67),
        _ => (0.67, 0.9, 0.67),
    };

    public static En1011Estimate Of(WeldCase weld, ArcProcess? process)
    {
        var (f2, highestF2, f3) = ShapeFactors(weld.Joint);
        double heatInput = (RatedPower(weld, process) ?? weld.SourcePower + weld.FillerPower) / weld.Process.TravelSpeed;
        double q = heatInput / 1e6, d = HandbookPlate.MeanThickness(weld.Joint) * 1e3 ?? double.PositiveInfinity;
        double start = weld.Process.InitialTemperature - 273.15, to500 = 1 / (500 - start), to800 = 1 / (800 - start);
        double thick = (6700 - 5 * start) * q * (to500 - to800) * f3;
        double thin = (4300 - 4.3 * start) * 1e5 * (q / d) * (q / d) * (to500 * to500 - to800 * to800);
        double? longest = highestF2 > f2 ? Math.Max(thick, thin * highestF2) : null;
        return new(heatInput, thick, thin * f2, f2, f3) { LongestCoolingTime = longest };
    }
}
