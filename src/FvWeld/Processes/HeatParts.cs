using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>One part of the source's heat, centred <paramref name="Aside"/> to the left of the torch.</summary>
internal sealed record HeatPart(SourceShape Shape, double Aside, double Share);

/// <summary>
/// Where the source's heat arrives. Conduction alone melts a round pool, too narrow for its deposit. In a real
/// one the filler flows outwards and melts its own edge, and some of the arc's heat never reaches the pool.
/// </summary>
internal static class HeatParts
{
    // The σ of a toe's heat along and across the weld, over the bead's half-width; and of the halo, over the source's.
    private const double ToeLength = 0.4, ToeBreadth = 0.2, HaloWidth = 3;

    public static List<HeatPart> Of(WeldCase weld, SourceShape source)
    {
        var (toes, halo) = (weld.Process.ToeShare ?? 0, weld.Process.HaloShare ?? 0);
        List<HeatPart> parts = [new(source, 0, (1 - halo) * (1 - toes))];
        if (toes > 0)
        {
            var (bead, fitted) = (Spreading.Of(weld), weld.Constants);
            double aside = bead.HalfWidth * double.Lerp(fitted.PlateToes, fitted.FilletToes, Math.Min(bead.Faces / (Math.PI / 4), 1));
            var toe = Flux(ToeLength * bead.HalfWidth, ToeBreadth * bead.HalfWidth);
            parts.Add(new(toe, aside, (1 - halo) * toes / 2));
            parts.Add(new(toe, -aside, (1 - halo) * toes / 2));
        }

        if (halo > 0)
        {
            parts.Add(new(Flux(HaloWidth * source.SideSigma, HaloWidth * source.SideSigma), 0, halo));
        }

        return parts;
    }

    private static SourceShape Flux(double along, double across) => new(along, along, 0.5, across, 0, 0, DepthLaw.Surface, 0);
}
