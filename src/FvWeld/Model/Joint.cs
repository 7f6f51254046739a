namespace FvWeld.Model;

/// <summary>The plates and their position. Lengths are in m, angles in rad; the left plate is at y > 0.</summary>
public abstract record Joint
{
    private protected Joint()
    {
    }

    /// <summary>The extent in y, edge to edge. Without it the plates have no edges.</summary>
    public double? Width { get; init; }

    /// <summary>Gives <see cref="Tilt"/> and <see cref="Slope"/>, where they are not set.</summary>
    public WeldPosition? Position { get; init; }

    /// <summary>The turn about the weld line. π/4 makes a square fillet horizontal, with the left plate lying flat.</summary>
    public double Tilt
    {
        get => GivenTilt ?? Position switch
        {
            WeldPosition.PB => BenchTilt,
            WeldPosition.PC => Math.PI / 2,
            WeldPosition.PD => BenchTilt - Math.PI,
            WeldPosition.PE => Math.PI,
            _ => 0,
        };
        init => GivenTilt = value;
    }

    /// <summary>The climb along the travel: positive is uphill.</summary>
    public double Slope
    {
        get => GivenSlope ?? Position switch
        {
            WeldPosition.PF => Math.PI / 2,
            WeldPosition.PG => -Math.PI / 2,
            _ => 0,
        };
        init => GivenSlope = value;
    }

    /// <summary>Across faying faces that have not fused, W/(m² K). Without it the contact is perfect.</summary>
    public double? ContactConductance { get; init; }

    internal double? GivenTilt { get; init; }

    internal double? GivenSlope { get; init; }

    /// <summary>The tilt at which a fillet's left plate lies flat.</summary>
    private protected virtual double BenchTilt => Math.PI / 4;

    /// <summary>Builds the outline of the metal before welding.</summary>
    internal abstract JointSection Section();

    private protected JointSection Outline(Profile top, Profile? bottom, Profile? faying = null) =>
        new(top, bottom, -Width / 2 ?? double.NegativeInfinity, Width / 2 ?? double.PositiveInfinity)
        {
            FayingFace = faying is null ? null : (faying.Points[^1], faying.Points[0]),
        };
}

/// <summary>A bead on a flat plate.</summary>
/// <param name="Thickness">Without it the plate is a half-space.</param>
public sealed record PlateJoint(double? Thickness = null) : Joint
{
    internal override JointSection Section() =>
        Outline(new([(-1, 0), (1, 0)]), Thickness is { } thickness ? new([(-1, -thickness), (1, -thickness)]) : null);
}

/// <summary>Two plates that meet at an angle; the right one's edge stands on the left one's face.</summary>
/// <param name="Thickness">Of the left plate.</param>
public abstract record FilletJoint(double Thickness) : Joint
{
    /// <summary>The right plate's thickness; by default the left one's.</summary>
    public double? WebThickness { get; init; }

    /// <summary>Between the faces.</summary>
    public double Angle { get; init; } = Math.PI / 2;

    private protected override double BenchTilt => (Math.PI - Angle) / 2;

    /// <summary>|dz/dy| of each face.</summary>
    private protected double Rise => Math.Abs(Angle - Math.PI / 2) < 1e-12 ? 1 : 1 / Math.Tan(Angle / 2);

    /// <summary>The left plate's thickness along z.</summary>
    private protected double LeftDepth => Thickness / Math.Sin(Angle / 2);

    private protected double RightDepth => (WebThickness ?? Thickness) / Math.Sin(Angle / 2);

    /// <summary>The y at which the right plate's back face meets the left plate's face.</summary>
    private protected double HeelY => -RightDepth / (2 * Rise);

    private protected Profile Faces => Vee(0, 0);

    /// <summary>The left plate's face, from y to the root.</summary>
    private protected Profile LeftFaceFrom(double y) => new([(y, Rise * y), (0, 0)]);

    private protected Profile Vee(double y, double z) => new([(y - 1, z + Rise), (y, z), (y + 1, z + Rise)]);
}

/// <summary>An inside corner: the left plate ends at the right one's back face.</summary>
/// <param name="Thickness">Of the left plate.</param>
public sealed record CornerJoint(double Thickness) : FilletJoint(Thickness)
{
    internal override JointSection Section() =>
        Outline(Faces, Vee((LeftDepth - RightDepth) / (2 * Rise), -(LeftDepth + RightDepth) / 2), LeftFaceFrom(HeelY));
}

/// <summary>A tee: the left plate is the flange and runs on past the web.</summary>
/// <param name="Thickness">Of the flange.</param>
public sealed record TeeJoint(double Thickness) : FilletJoint(Thickness)
{
    internal override JointSection Section() =>
        Outline(Faces, new([(0, -LeftDepth), (1, Rise - LeftDepth)]), LeftFaceFrom(HeelY)) with
        {
            Fork = new(HeelY, new([(-1, Rise - RightDepth), (0, -RightDepth)]), LeftFaceFrom(-1)),
        };
}

/// <summary>A lap: the right plate lies on the left one, and its square edge is the fillet's right face.</summary>
/// <param name="Thickness">Of the lower plate.</param>
public sealed record LapJoint(double Thickness) : Joint
{
    /// <summary>The upper plate's thickness; by default the lower one's.</summary>
    public double? WebThickness { get; init; }

    /// <summary>How far the lower plate runs under the upper one; by default five times the thinner plate.</summary>
    public double? Overlap { get; init; }

    internal override JointSection Section()
    {
        double upper = WebThickness ?? Thickness, root2 = Math.Sqrt(2);
        double edge = upper / root2, lower = Thickness / root2, end = (Overlap ?? 5 * Math.Min(upper, Thickness)) / root2;
        return Outline(
            new([(-edge - 1, edge - 1), (-edge, edge), (0, 0), (1, 1)]),
            new([(-end - 1, -end - 1), (-end, -end), (lower - end, -lower - end), (lower - end + 1, 1 - lower - end)]),
            new([(-end, -end), (0, 0)]));
    }
}

/// <summary>What closes a butt's root from below.</summary>
public enum Backing
{
    /// <summary>A strip of the plates' metal, which is welded in.</summary>
    Steel,

    /// <summary>A tile, which carries the pool and takes no heat.</summary>
    Ceramic,
}

/// <summary>A butt with a V groove. The root is the middle of the groove's bottom; the undersides are flush.</summary>
/// <param name="Thickness">Of the left plate.</param>
public sealed record ButtJoint(double Thickness) : Joint
{
    /// <summary>The right plate's thickness; by default the left one's.</summary>
    public double? WebThickness { get; init; }

    /// <summary>The groove's included angle.</summary>
    public double Angle { get; init; } = Math.PI / 3;

    /// <summary>The square face below the groove. As high as the plates, it makes a square butt.</summary>
    public double RootFace { get; init; } = 2e-3;

    /// <summary>Between the root faces. A gap needs a <see cref="Backing"/>.</summary>
    public double RootGap { get; init; }

    /// <summary>Without one, only surface tension holds a pool that melts through.</summary>
    public Backing? Backing { get; init; }

    internal override JointSection Section()
    {
        var (top, bottom) = ButtSection.Of(this);
        return Outline(top, bottom) with
        {
            FayingFace = RootGap == 0 ? ((0, 0), (0, -RootFace)) : null,
            IsCarried = Backing == Model.Backing.Ceramic,
            Prefilled = ButtSection.BridgeArea(this),
        };
    }
}

/// <summary>
/// Any section that lies between two profiles. The top passes through the origin; the metal ends where either profile does.
/// </summary>
/// <param name="Top">The welded side.</param>
/// <param name="Bottom">The underside.</param>
public sealed record ProfileJoint(Profile Top, Profile Bottom) : Joint
{
    internal override JointSection Section()
    {
        var outline = Outline(Top, Bottom);
        return outline with
        {
            RightEdge = Math.Max(outline.RightEdge, Math.Max(Top.Points[0].Y, Bottom.Points[0].Y)),
            LeftEdge = Math.Min(outline.LeftEdge, Math.Min(Top.Points[^1].Y, Bottom.Points[^1].Y)),
        };
    }
}
