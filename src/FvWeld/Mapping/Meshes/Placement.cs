namespace FvWeld.Mapping;

/// <summary>Where the case's frame lies in a mesh.</summary>
/// <param name="Start">The joint's root where the arc is at t = 0, in the mesh's coordinates.</param>
/// <param name="Along">The case's x, a unit vector.</param>
/// <param name="Up">The case's z, a unit vector at right angles to it.</param>
/// <param name="Unit">The mesh's unit of length, m.</param>
internal sealed record Placement(Point3 Start, Point3 Along, Point3 Up, double Unit)
{
    /// <summary>A mesh in the case's own frame, in mm.</summary>
    public static Placement Usual { get; } = new(default, new(1, 0, 0), new(0, 0, 1), 1e-3);

    private Point3 Left => Up.Cross(Along);

    public Point3 InCase(Point3 inMesh)
    {
        var fromStart = Unit * (inMesh - Start);
        return new(fromStart.Dot(Along), fromStart.Dot(Left), fromStart.Dot(Up));
    }

    public Point3 InMesh(Point3 inCase) => Start + 1 / Unit * (inCase.X * Along + inCase.Y * Left + inCase.Z * Up);

    /// <summary>With the start that much further along the weld, m.</summary>
    public Placement Advanced(double distance) => this with { Start = InMesh(new(distance, 0, 0)) };
}
