namespace FvWeld.FiniteVolume.Energy;

/// <summary>
/// How far an iteration goes: until its residual is under <paramref name="Tolerance"/>, or has fallen to <paramref name="Reduction"/> of
/// what it was, or for <paramref name="MostSteps"/>. The energy's is in W, and a flow's is a share.
/// </summary>
internal sealed record Effort(double Tolerance, double Reduction, int MostSteps)
{
    // Several times what a start from cold metal needs.
    private const int ManySteps = 30;

    /// <summary>For a result.</summary>
    public static Effort Full(double tolerance) => new(tolerance, 0, ManySteps);

    /// <summary>For a grid's first field, from which the first pool is read.</summary>
    public static Effort First { get; } = new(0, 0.1, ManySteps);

    /// <summary>While the surface still moves, an exact field would be wasted.</summary>
    public static Effort Rough(double tolerance) => new(tolerance, 0.6, 3);

    /// <summary>For a surface that is sensitive to the field's error.</summary>
    public static Effort Careful(double tolerance) => new(tolerance, 0.3, 3);

    /// <summary>For a grid's first flow. It must have its pool's shape before the surface answers it.</summary>
    public static Effort FirstFlow { get; } = new(0.1, 0, ManySteps);

    /// <summary>For a flow under a surface that still moves.</summary>
    public static Effort RoughFlow(double tolerance) => new(tolerance, 0.4, 8);

    /// <summary>For a flow under a surface that has settled. The surface is checked again after so many steps.</summary>
    public static Effort FullFlow(double tolerance) => new(tolerance, 0, 2 * ManySteps);
}
