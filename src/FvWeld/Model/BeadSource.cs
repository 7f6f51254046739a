namespace FvWeld.Model;

/// <summary>The outline of a <see cref="BeadSource"/>.</summary>
public enum BeadOutline
{
    /// <summary>Winczek: a parabola above the plate and one below.</summary>
    Parabolic,

    /// <summary>Ghosh: a half-ellipse above the plate and one below.</summary>
    Elliptic,
}

/// <summary>The bead section over which the analytical solver's bimodal sources spread the wire's heat.</summary>
/// <param name="Outline">Its form.</param>
/// <param name="Width">Toe to toe, m.</param>
/// <param name="Height">Above the plate, m.</param>
/// <param name="Depth">Below the plate's surface, m.</param>
public sealed record BeadSource(BeadOutline Outline, double Width, double Height, double Depth = 0);
