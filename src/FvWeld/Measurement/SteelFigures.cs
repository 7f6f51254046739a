namespace FvWeld.Measurement;

/// <summary>The finished weld's Vickers hardness.</summary>
/// <param name="HazMax">The greatest in the heat-affected zone.</param>
/// <param name="WeldMetal">The mean over the weld metal; NaN if that is not a ferritic steel.</param>
/// <param name="Yurioka">Yurioka's greatest hardness, at the t8/5 of the toe that cools faster; of several passes, in the one that hardened
/// the hardest point.</param>
public sealed record HardnessSummary(double HazMax, double WeldMetal, double Yurioka);

/// <summary>A steel at one point, once it is cold. The fractions add up to 1.</summary>
/// <param name="Hardness">Vickers.</param>
/// <param name="Martensite">With any austenite that is retained.</param>
/// <param name="Bainite">By volume.</param>
/// <param name="Ferrite">By volume.</param>
/// <param name="Pearlite">By volume.</param>
public sealed record PhaseSummary(double Hardness, double Martensite, double Bainite, double Ferrite, double Pearlite);

/// <summary>Where and how warm one of several passes started. Its depths count from that point.</summary>
/// <param name="Y">Where the torch's axis met the surface, m.</param>
/// <param name="Z">Likewise.</param>
/// <param name="Temperature">K.</param>
public sealed record PassStart(double Y, double Z, double Temperature);
