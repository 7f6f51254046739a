using FvWeld.Grids;
using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>All the parts of the source's heat, on a grid.</summary>
internal sealed class TorchHeat(WeldGrid grid, WeldCase weld, SourceShape source)
{
    private readonly List<Part> parts =
        HeatParts.Of(weld, source).ConvertAll(part => new Part(new(grid, part.Shape, part.Share), part.Aside));

    public bool FollowsSurface => parts.Exists(part => part.Heat.FollowsSurface);

    /// <summary>Fills the shares for a torch whose axis crosses z = 0 at (x, y), and whose front points to the heading.</summary>
    public void Spread(HeatInput heat, double x, double y, double heading)
    {
        heat.Clear();
        var (sin, cos) = Math.SinCos(heading);
        parts.ForEach(part => part.Heat.Add(heat, x - sin * part.Aside, y + cos * part.Aside, heading));
    }

    private sealed record Part(ArcHeat Heat, double Aside);
}
