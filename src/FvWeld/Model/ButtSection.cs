namespace FvWeld.Model;

/// <summary>
/// The outline of a butt. Its top and underside are heights over y, so upright faces lean, about their middles to keep their areas.
/// </summary>
internal static class ButtSection
{
    /// <summary>
    /// A ceramic takes no heat, so it is not meshed. The gap over it is bridged by a strip this thick, m, which is the first of the filler.
    /// </summary>
    public const double Bridge = 0.5e-3;

    /// <summary>Over the root face's height.</summary>
    public const double NarrowestGap = 1.0 / 3;

    // A usual strip of backing steel, m. It is no thicker than the plates, and reaches this far under each.
    private const double StripThickness = 6e-3, StripOverlap = 11e-3;

    // Of a root face beside a gap. The two still stand apart in the narrowest.
    private const double WallSlope = 4;

    public static (Profile Top, Profile Bottom) Of(ButtJoint butt)
    {
        double underside = butt.RootGap == 0 ? -butt.RootFace : butt.Backing == Backing.Ceramic ? -Bridge : 0;
        var right = Wall(butt, butt.WebThickness ?? butt.Thickness, underside);
        right.Reverse();
        List<(double Y, double Z)> top = [.. right.ConvertAll(point => (-point.Y + 0, point.Z)), .. Wall(butt, butt.Thickness, underside)];
        return (new(top.Distinct()), butt.Backing == Backing.Steel ? WithStrip(butt, underside) : new([(-1, underside), (1, underside)]));
    }

    /// <summary>The area of the <see cref="Bridge"/>, m².</summary>
    public static double BridgeArea(ButtJoint butt) => butt is { RootGap: > 0, Backing: Backing.Ceramic }
        ? butt.RootGap * Bridge + Math.Pow(Math.Max(Bridge - butt.RootFace, 0), 2) * Math.Tan(butt.Angle / 2)
        : 0;

    // From the groove's bottom outwards.
    private static List<(double Y, double Z)> Wall(ButtJoint butt, double thickness, double underside)
    {
        double half = butt.RootGap / 2, face = underside + butt.RootFace, top = underside + thickness, spread = Math.Tan(butt.Angle / 2);
        double Bevel(double z) => half + (z - face) * spread;
        double lean = Math.Max(face, 0) / (2 * WallSlope), rim = Math.Max(Bevel(top), half + lean);
        List<(double Y, double Z)> wall = face > 0 ? [(half - lean, 0), (half + lean, face)] : [(Bevel(0), 0)];

        // The leaning face rejoins the true bevel as soon as it has room.
        if (face > 0 && face + 2 * lean / spread is var rejoins && rejoins < top)
        {
            wall.Add((Bevel(rejoins), rejoins));
        }

        wall.RemoveAll(point => point.Y >= rim && point.Z > 0);
        return [.. wall, (rim, top), (rim + 1, top)];
    }

    private static Profile WithStrip(ButtJoint butt, double underside)
    {
        double depth = Math.Min(StripThickness, butt.Thickness), half = butt.RootGap / 2 + StripOverlap;
        double inner = half - depth / 2, outer = half + depth / 2, bottom = underside - depth;
        return new([(-1, underside), (-outer, underside), (-inner, bottom), (inner, bottom), (outer, underside), (1, underside)]);
    }
}
