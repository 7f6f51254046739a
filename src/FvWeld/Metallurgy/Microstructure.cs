namespace FvWeld.Metallurgy;

/// <summary>A steel at one point, once it is cold. The four fractions add up to 1.</summary>
internal readonly record struct Microstructure
{
    /// <summary>With any austenite that is retained.</summary>
    public double Martensite { get; init; }

    public double Bainite { get; init; }

    public double Ferrite { get; init; }

    public double Pearlite { get; init; }

    /// <summary>Of the austenite's grains, when it last formed, m.</summary>
    public double GrainDiameter { get; init; }

    /// <summary>Vickers.</summary>
    public double Hardness { get; init; }

    /// <summary>Each phase's own, which also records how far it has been tempered.</summary>
    public PhaseHardness OfPhases { get; init; }
}

/// <summary>Vickers.</summary>
internal readonly record struct PhaseHardness(double Martensite, double Bainite, double FerritePearlite);
