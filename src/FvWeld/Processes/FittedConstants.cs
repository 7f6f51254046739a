namespace FvWeld.Processes;

/// <summary>The process model's constants that are fitted to real welds. None belongs to one source.</summary>
/// <param name="SheathShare">The share of a flux-cored wire's section that carries the current.</param>
/// <param name="Sigma">The arc's σ at 250 A and 28 V, m.</param>
/// <param name="VoltagePower">The power of the voltage with which σ grows.</param>
/// <param name="HaloShare">The share of the arc's heat that falls far outside the pool, at 250 A.</param>
/// <param name="ToeShare">The share of the arc's heat that the filler carries to the toes.</param>
/// <param name="PlateToes">Where that heat is centred on a plate, as a share of the way to the toes.</param>
/// <param name="FilletToes">The same in a square fillet.</param>
/// <param name="SprayReach">How deep a solid wire's spray drives its heat, over the length that the arc's thrust sets.</param>
/// <param name="DropReach">The same for larger drops, and for cored and covered electrodes.</param>
internal sealed partial record FittedConstants(
    double SheathShare, double Sigma, double VoltagePower, double HaloShare, double ToeShare,
    double PlateToes, double FilletToes, double SprayReach, double DropReach);

/// <summary>For each result, the q with which nine real welds in ten lie between exp(−q) and exp(q) times it.</summary>
internal sealed record ErrorSpreads(double Width, double Height, double Penetration, double Dilution, double Leg);
