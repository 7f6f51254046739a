namespace FvWeld.Model;

/// <summary>The arc processes whose heat, force and filler follow from the machine's settings.</summary>
public enum ProcessType
{
    /// <summary>MIG or MAG with solid wire.</summary>
    Gmaw,

    /// <summary>Flux-cored wire under gas.</summary>
    Fcaw,

    /// <summary>Metal-cored wire.</summary>
    Mcaw,

    /// <summary>TIG; a wire, if there is one, is fed cold.</summary>
    Gtaw,

    /// <summary>Submerged arc.</summary>
    Saw,

    /// <summary>Stick.</summary>
    Smaw,
}

/// <summary>How metal crosses from a wire to the pool under gas.</summary>
public enum TransferMode
{
    /// <summary>The wire dips into the pool.</summary>
    ShortCircuit,

    /// <summary>Drops larger than the wire fall off it.</summary>
    Globular,

    /// <summary>The current pinches off a stream of small drops.</summary>
    Spray,

    /// <summary>Pulses give a spray at a low mean current.</summary>
    Pulsed,
}
