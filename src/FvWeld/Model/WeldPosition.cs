namespace FvWeld.Model;

/// <summary>The working positions of ISO 6947.</summary>
public enum WeldPosition
{
    /// <summary>Flat; a fillet lies in a trough.</summary>
    PA,

    /// <summary>A horizontal fillet, with the left plate on the bench.</summary>
    PB,

    /// <summary>Horizontal, on a wall.</summary>
    PC,

    /// <summary>An overhead fillet, under the left plate.</summary>
    PD,

    /// <summary>Overhead.</summary>
    PE,

    /// <summary>Vertical, upwards.</summary>
    PF,

    /// <summary>Vertical, downwards.</summary>
    PG,
}
