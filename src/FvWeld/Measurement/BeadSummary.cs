namespace FvWeld.Measurement;

/// <summary>
/// What is read from a cross-section, in m, m² and rad. Left is y > 0. What does not apply is null; what was not reached is NaN.
/// </summary>
public sealed record BeadSummary
{
    /// <summary>From the root to the left toe, along the original face. A flat joint has no legs.</summary>
    public double? LegLeft { get; init; }

    /// <summary>From the root to the right toe, along the original face.</summary>
    public double? LegRight { get; init; }

    /// <summary>The deepest fusion below z = 0.</summary>
    public double Penetration { get; init; } = double.NaN;

    /// <summary>From the deepest fusion up to the face; null if the solver leaves the wire's metal out.</summary>
    public double? Throat { get; init; }

    /// <summary>Toe to toe.</summary>
    public double Width { get; init; } = double.NaN;

    /// <summary>The face's greatest distance from the line between the toes; negative if the face is hollow.</summary>
    public double? Reinforcement { get; init; }

    /// <summary>The area added to the joint.</summary>
    public double? DepositArea { get; init; }

    /// <summary>All that melted: base metal and deposit.</summary>
    public double FusionArea { get; init; } = double.NaN;

    /// <summary>The base metal's share of the fusion area.</summary>
    public double? Dilution { get; init; }

    /// <summary>The shortest distance to the face from where the fusion line crosses the faying face.</summary>
    public double? ActualThroat { get; init; }

    /// <summary>The actual throat without the metal above the line between the toes.</summary>
    public double? EffectiveThroat { get; init; }

    /// <summary>ISO 2553's a: the height of the largest isosceles triangle inside a fillet, without penetration.</summary>
    public double? DesignThroat { get; init; }

    /// <summary>The deepest fusion behind the plane of the left face.</summary>
    public double? PenetrationLeft { get; init; }

    /// <summary>The deepest fusion behind the plane of the right face.</summary>
    public double? PenetrationRight { get; init; }

    /// <summary>The face's greatest height above the line between the toes.</summary>
    public double? Convexity { get; init; }

    /// <summary>The face's greatest depth below the line between the toes.</summary>
    public double? Concavity { get; init; }

    /// <summary>Between the face and the plate at the left toe: 0 for a smooth blend, π/4 for a flat square fillet.</summary>
    public double? ToeAngleLeft { get; init; }

    /// <summary>Between the face and the plate at the right toe.</summary>
    public double? ToeAngleRight { get; init; }

    /// <summary>The left half of the face's greatest depth below the original surface.</summary>
    public double? UndercutLeft { get; init; }

    /// <summary>The right half of the face's greatest depth below the original surface.</summary>
    public double? UndercutRight { get; init; }

    internal double SteepestToe => Math.Max(ToeAngleLeft ?? 0, ToeAngleRight ?? 0);

    /// <summary>Past 80° a computed face is no longer the true one.</summary>
    internal bool IsSteep => SteepestToe > 80 * Math.PI / 180;

    internal bool Overhangs => SteepestToe > Math.PI / 2;
}
