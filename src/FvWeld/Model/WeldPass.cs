namespace FvWeld.Model;

/// <summary>One pass of a weld. It is laid on the frozen surface of those before it.</summary>
public sealed record WeldPass
{
    /// <summary>All of the pass's machine settings; by default the case's. Their offset counts only in the first pass.</summary>
    public Process? Process { get; init; }

    /// <summary>The pass's wire, with its feed; by default the case's.</summary>
    public Wire? Wire { get; init; }

    /// <summary>
    /// The y at which the torch's axis crosses z = 0, m. By default the first pass has its process's, and a later one aims at the deepest
    /// groove that is left.
    /// </summary>
    public double? Offset { get; init; }

    /// <summary>The metal's temperature as the pass starts, K. Without it or a wait, the metal has cooled to the preheat.</summary>
    public double? InterpassTemperature { get; init; }

    /// <summary>The time since the arc of the pass before went by the same section, s. The starting temperature follows from it.</summary>
    public double? Wait { get; init; }
}
