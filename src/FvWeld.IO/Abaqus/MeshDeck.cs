using FvWeld.Mapping;

namespace FvWeld.IO.Abaqus;

/// <summary>Writes the hexahedral mesh that was made for a map, with the sets that a stress analysis needs.</summary>
internal static class MeshDeck
{
    // Both programs read 16 entries of a line at most.
    private const int EntriesALine = 16;

    public static void Write(TextWriter text, WeldMap map, string lengthUnit)
    {
        var mesh = map.Mesh;
        text.WriteLine($"** A welded joint, in {lengthUnit}, from FvWeld {BuiltIn.Version}. Its plates are joined wherever they touch.");
        text.WriteLine("*NODE, NSET=NALL");
        foreach (var (node, point) in mesh.Nodes.Zip(mesh.Points))
        {
            text.WriteLine(Invariant($"{node.Number}, {point.X + 0:G10}, {point.Y + 0:G10}, {point.Z + 0:G10}"));
        }

        text.WriteLine("*ELEMENT, TYPE=C3D8, ELSET=EALL");
        foreach (var element in mesh.Elements)
        {
            text.WriteLine(Listed([element.Label.Number, .. mesh.CornersOf(element).ToArray().Select(node => mesh.Nodes[node].Number)]));
        }

        int[] NumbersOf(IEnumerable<int> elements) => [.. elements.Select(element => mesh.Elements[element].Label.Number).Order()];
        int[] filler = [.. map.Births.Select(birth => birth.Element)];
        WriteSet(text, "ELSET", "PLATES", NumbersOf(Enumerable.Range(0, mesh.Elements.Length).Except(filler)));
        WriteSet(text, "ELSET", "FILLER", NumbersOf(filler));
        foreach (var pass in map.Births.GroupBy(birth => birth.Pass).OrderBy(pass => pass.Key))
        {
            WriteSet(text, "ELSET", Invariant($"PASS{pass.Key + 1}"), NumbersOf(pass.Select(birth => birth.Element)));
        }

        var (along, up) = (map.Placement.Along, map.Placement.Up);
        text.WriteLine("** Three corners, which leave the work free to deform if HOLD1 is fixed, HOLD2 can move only along the weld,");
        text.WriteLine($"** {Direction(along)}, and HOLD3 is held only in the direction out of the joint, {Direction(up)}.");
        foreach (var (n, node) in Holds(map).Index())
        {
            WriteSet(text, "NSET", Invariant($"HOLD{n + 1}"), [mesh.Nodes[node].Number]);
        }
    }

    private static string Direction(Point3 unit) => Invariant($"({unit.X + 0:G4}, {unit.Y + 0:G4}, {unit.Z + 0:G4})");

    // The two ends of the left edge, and the start of the right one.
    private static int[] Holds(WeldMap map)
    {
        var points = Array.ConvertAll(map.Mesh.Points, point => PlacedNodes.Place(point, map.Placement));
        var nodes = Enumerable.Range(0, points.Length);
        return
        [
            nodes.MinBy(node => (points[node].X, -points[node].Y, points[node].Z)),
            nodes.MinBy(node => (-points[node].X, -points[node].Y, points[node].Z)),
            nodes.MinBy(node => (points[node].X, points[node].Y, points[node].Z)),
        ];
    }

    private static void WriteSet(TextWriter text, string kind, string name, int[] numbers)
    {
        foreach (var (n, line) in numbers.Chunk(EntriesALine).Index())
        {
            text.WriteLine(n == 0 ? $"*{kind}, {kind}={name}\n{Listed(line)}" : Listed(line));
        }
    }

    private static string Listed(int[] numbers) => string.Join(", ", numbers.Select(number => Invariant($"{number}")));
}
