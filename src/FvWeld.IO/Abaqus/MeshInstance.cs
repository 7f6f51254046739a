namespace FvWeld.IO.Abaqus;

/// <summary>A part in its place in an assembly: moved first, and then turned.</summary>
internal sealed class MeshInstance(string name, MeshPart part)
{
    private Point3 move, pivot, axis;
    private double angle;
    private int lines;

    public string Name => name;

    /// <summary>An instance that is meshed by itself has a part of its own.</summary>
    public MeshPart Part { get; set; } = part;

    public Point3 Place(Point3 point) => angle == 0 ? point + move : pivot + (point + move - pivot).Turned(axis, angle);

    /// <summary>Takes a line under *INSTANCE: the move, then two points on an axis and an angle in degrees.</summary>
    public void Position(DataLine line)
    {
        if (++lines > 2)
        {
            throw line.Place.Fault("an instance has two lines at most, a translation and a rotation", "Remove this one");
        }

        Span<double> numbers = stackalloc double[lines == 1 ? 3 : 7];
        int count = line.Numbers(numbers, lines == 1 ? "a translation" : "a rotation");
        var first = new Point3(numbers[0], numbers[1], numbers[2]);
        if (lines == 1)
        {
            move = first;
            return;
        }

        var along = new Point3(numbers[3], numbers[4], numbers[5]) - first;
        if (count < numbers.Length || (along.Length == 0 && numbers[6] != 0))
        {
            throw line.Place.Fault("this is no rotation", "Give two different points on its axis, and its angle");
        }

        (pivot, axis, angle) = (first, along.Direction(), double.DegreesToRadians(numbers[6]));
    }
}
