using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>What sets one process apart from the others.</summary>
/// <param name="Efficiency">The share of the electrical power that reaches the work, the filler's heat included.</param>
/// <param name="RestVoltage">Of the usual load line, U = rest + slope I, V.</param>
/// <param name="VoltageSlope">Ω.</param>
/// <param name="TipDiameters">The usual contact tip distance, in diameters of the wire.</param>
internal sealed record ProcessTraits(double Efficiency, double RestVoltage, double VoltageSlope, double TipDiameters)
{
    // DuPont and Marder (1995).
    private const double Consumable = 0.84, Tungsten = 0.67;

    public static ProcessTraits Of(ProcessType type) => type switch
    {
        ProcessType.Gmaw => new(Consumable, 14, 0.05, 13),
        ProcessType.Fcaw or ProcessType.Mcaw => new(Consumable, 14, 0.05, 16),
        ProcessType.Gtaw => new(Tungsten, 10, 0.02, 13),
        ProcessType.Saw => new(Consumable, 20, 0.02, 10),
        _ => new(Consumable, 20, 0.04, 10),
    };

    /// <summary>The voltage at which the process is usually run, V.</summary>
    public double UsualVoltage(double current) => RestVoltage + VoltageSlope * current;

    public double UsualTipDistance(double diameter) => Math.Clamp(TipDiameters * diameter, 10e-3, 30e-3);
}
