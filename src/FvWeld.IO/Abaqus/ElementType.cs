using System.Globalization;
using System.Text.RegularExpressions;
using FvWeld.Mapping;

namespace FvWeld.IO.Abaqus;

/// <summary>What an element's name says of it.</summary>
internal sealed partial record ElementType(ElementShape Shape, int FewestNodes, int MostNodes, bool IsShell)
{
    /// <summary>Null for a beam, a spring, a rigid surface or anything else that has no metal of its own to weld.</summary>
    public static ElementType? Of(string name)
    {
        name = name.ToUpperInvariant().Replace("STRI65", "S6", StringComparison.Ordinal);
        if (Name().Match(name) is not { Success: true } match)
        {
            return null;
        }

        int nodes = int.Parse(match.Groups["nodes"].ValueSpan, CultureInfo.InvariantCulture);
        ElementShape? shape = (match.Groups["solid"].Success, nodes) switch
        {
            (true, 4 or 10) => ElementShape.Tetrahedron,
            (true, 5 or 13) => ElementShape.Pyramid,
            (true, 6 or 15 or 18) => ElementShape.Wedge,
            (true, 8 or 20 or 27) => ElementShape.Hexahedron,
            (false, 3 or 6) => ElementShape.Triangle,
            (false, 4 or 8 or 9) => ElementShape.Quadrilateral,
            _ => null,
        };

        // Abaqus's C3D27 and C3D15V may leave out the nodes in the middles of their faces.
        var (fewest, most) = nodes == 27 ? (21, 27) : name.StartsWith("C3D15V", StringComparison.Ordinal) ? (15, 18) : (nodes, nodes);
        return shape is { } known ? new(known, fewest, most, match.Groups["shell"].Success) : null;
    }

    [GeneratedRegex(@"^((?<solid>D?C3D|DCC3D|Q3D|SC|CSS)|(?<shell>D?S|STRI|M3D)|CPS|CPEG?|D?CAX|DC2D)(?<nodes>[0-9]{1,2})([A-Z]|$)")]
    private static partial Regex Name();
}
