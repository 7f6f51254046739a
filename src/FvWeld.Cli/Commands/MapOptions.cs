using System.CommandLine;
using System.Globalization;
using FvWeld.IO.Units;
using FvWeld.Mapping;

namespace FvWeld.Cli.Commands;

/// <summary>The options that say where a weld lies in a mesh, and how finely it is mapped.</summary>
internal sealed class MapOptions
{
    // Directions that were typed to a few digits are within this cosine of a right angle.
    private const double Square = 0.02;

    private readonly Option<string> start =
        Of("--start", "X,Y,Z",
            "The joint's root where the weld starts, in the mesh's coordinates [default: the origin, or the mesh's first end]");
    private readonly Option<string> along = Of("--along", "X,Y,Z", "The direction of travel in the mesh [default: 1,0,0]");
    private readonly Option<string> up =
        Of("--up", "X,Y,Z", "The direction out of the joint, halfway between a fillet's plates [default: 0,0,1]");
    private readonly Option<string> unit = Of("--unit", "UNIT", "The mesh's unit of length [default: mm]");
    private readonly Option<string> tolerance =
        Of("--tolerance", "SHARE", "How much of its rise the times may miss of a node's peak; more gives fewer times [default: 0.5%]");
    private readonly Option<string> cap = Of("--cap", "TEMPERATURE", "The highest temperature to give, such as \"1500 C\"");
    private readonly Option<string> length = Of("--length", "LENGTH", "Without a MESH, the weld's length [default: 100 mm]");
    private readonly Option<string> size = Of("--element-size", "LENGTH", "Without a MESH, the elements' size across the bead");

    public Option[] All => [start, along, up, unit, tolerance, cap, length, size];

    public string LengthUnit(ParseResult parsed) => parsed.GetValue(unit)?.Trim() ?? "mm";

    public MapSettings Settings(ParseResult parsed)
    {
        double? Read(Option<string> option, Dimension dimension) =>
            parsed.GetValue(option) is { } text ? Quantity.Parse(option.Name, text, dimension) : null;
        return new()
        {
            Placement = PlacementOf(parsed),
            HasStart = parsed.GetValue(start) is not null,
            Tolerance = Read(tolerance, Dimension.None) ?? MapSettings.UsualTolerance,
            Cap = Read(cap, Dimension.Temperature),
            Length = Read(length, Dimension.Length),
            ElementSize = Read(size, Dimension.Length),
        };
    }

    private static Option<string> Of(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    private static Point3? PointOf(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        double[] numbers = Array.ConvertAll(text.Trim('(', ')', '[', ']').Split([',', ' '], StringSplitOptions.RemoveEmptyEntries), part =>
            double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN);
        return numbers is [var x, var y, var z] && double.IsFinite(new Point3(x, y, z).Length) ? new(x, y, z) : throw new InvalidCaseException(
            option.Name, $"{Quantity.Quoted(text)} is not three numbers", "Give them in the mesh's coordinates, such as 0,1,0");
    }

    private static Point3? DirectionOf(ParseResult parsed, Option<string> option) => PointOf(parsed, option) is { Length: 0 }
        ? throw new InvalidCaseException(option.Name, "0,0,0 is no direction", "Give one such as 0,1,0")
        : PointOf(parsed, option)?.Direction();

    private Placement PlacementOf(ParseResult parsed)
    {
        var usual = Placement.Usual;
        Point3 travel = DirectionOf(parsed, along) ?? usual.Along, outwards = DirectionOf(parsed, up) ?? usual.Up;
        if (Math.Abs(travel.Dot(outwards)) > Square)
        {
            throw new InvalidCaseException(up.Name, $"it is not at right angles to {along.Name}", "Give both, square to each other");
        }

        string symbol = LengthUnit(parsed);
        if (!Unit.TryParse(symbol, out var known) || known.Dimension != Dimension.Length)
        {
            throw new InvalidCaseException(unit.Name, $"{Quantity.Quoted(symbol)} is not a unit of length", "Give mm, m or in");
        }

        return new(PointOf(parsed, start) ?? usual.Start, travel, (outwards - travel.Dot(outwards) * travel).Direction(), known.ToSi(1));
    }
}
