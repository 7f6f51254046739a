using System.Text.Json.Nodes;
using FvWeld.Measurement;

namespace FvWeld.Cli.Serve.Macrographs;

/// <summary>A weld's outlines in the pixels of its macrograph, for the page to draw over the picture that it holds.</summary>
internal static class PictureLines
{
    /// <summary>The joint is drawn this far to either side, m, which is beyond any macrograph.</summary>
    private const double Reach = 0.2;

    private const int PixelDecimals = 2;

    /// <summary>Null until the picture is placed.</summary>
    public static JsonObject? Of(WeldSolution solution)
    {
        if (solution.Case.Macrograph is not { PixelSize: not null, OriginColumn: not null, OriginRow: not null } view)
        {
            return null;
        }

        JsonArray InPixels(SectionPoint point) => view.PixelOf(point.Y, point.Z) switch
        {
            var at => new(Math.Round(at.Column, PixelDecimals), Math.Round(at.Row, PixelDecimals)),
        };
        JsonArray Lines(IEnumerable<IEnumerable<SectionPoint>> lines) => lines.ToJson(line => line.ToJson(InPixels));

        var (fusion, joint, ac1) = (OutlineMatch.FusionOf(solution), solution.Case.Joint.Section(), solution.Case.Material.Ac1);
        var haz = solution.Summary.Zones.FirstOrDefault(zone => zone.Temperature == ac1 && !zone.IsCut);
        double right = Math.Max(-Reach, joint.RightEdge), left = Math.Min(Reach, joint.LeftEdge);
        double[] across = [right, .. joint.Bends.Where(y => y > right && y < left).Order(), left];
        return new()
        {
            ["joint"] = Lines([across.Select(y => new SectionPoint(y, joint.Top.At(y)))]),
            ["haz"] = Lines(haz?.Zone.Curves() ?? []),
            ["surface"] = Lines(fusion.Surfaces()),
            ["fusion"] = Lines(fusion.Curves()),
        };
    }
}
