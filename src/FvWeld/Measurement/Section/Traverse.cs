using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>A point of a traverse.</summary>
/// <param name="Distance">Along the traverse from the middle of the weld, m; negative in the left plate.</param>
/// <param name="At">Where it is.</param>
/// <param name="State">Null in the air.</param>
/// <param name="Hardness">Vickers; NaN in the air, and in weld metal that is not a ferritic steel.</param>
internal readonly record struct Indent(double Distance, SectionPoint At, ZoneState? State, double Hardness);

/// <summary>A row of hardness readings from the left plate through the weld to the right one.</summary>
/// <param name="Name"><c>face</c> or <c>root</c>.</param>
/// <param name="Depth">Under the surface, m.</param>
/// <param name="Indents">Evenly spaced.</param>
internal sealed record Traverse(string Name, double Depth, Indent[] Indents)
{
    // ISO 9015-1's depth, m.
    private const double UsualDepth = 2e-3;

    // A traverse goes on into unaffected metal by this share of its length through the weld, at each end.
    private const double RunOut = 0.15;

    /// <summary>The traverse under the face of a steel's section; and over the root of a butt that is thick enough for two.</summary>
    public static List<Traverse> AllOf(WeldSolution solution)
    {
        var (section, joint) = (solution.Section!, solution.Completed.Joint);
        double thinnest = ThinnestOf(joint, section.Joint), depth = Math.Min(UsualDepth, thinnest / 2);
        double left = (section.Extent.LastColumn + 1) * section.Spacing, right = (section.Extent.FirstColumn - 1) * section.Spacing;
        double reach = (section.Extent.Columns + section.Extent.Rows) * section.Spacing + depth;
        Traverse Between(string name, SectionPoint from, SectionPoint to) =>
            Along(name, depth, section, [from + reach * (from - to).Unit, from, to, to + reach * (to - from).Unit]);

        if (joint is FilletJoint or LapJoint)
        {
            return [Along("face", depth, section, AroundFillet(solution, depth, reach))];
        }

        if (joint is not ButtJoint)
        {
            var top = section.Joint.Top;
            (left, right) = (Math.Min(left, section.Joint.LeftEdge), Math.Max(right, section.Joint.RightEdge));
            return [Between("face", new(left, top.At(left) - depth), new(right, top.At(right) - depth))];
        }

        // The undersides are flush, and a backing strip does not reach this far.
        double underside = section.Joint.BottomAt(1);
        Traverse Level(string name, double z) => Between(name, new(reach, z), new(-reach, z));
        var face = Level("face", underside + thinnest - depth);
        return thinnest >= 3 * depth ? [face, Level("root", underside + depth)] : [face];
    }

    private static double ThinnestOf(Joint joint, JointSection outline) => joint switch
    {
        FilletJoint fillet => Math.Min(fillet.Thickness, fillet.WebThickness ?? fillet.Thickness),
        LapJoint lap => Math.Min(lap.Thickness, lap.WebThickness ?? lap.Thickness),
        ButtJoint butt => Math.Min(butt.Thickness, butt.WebThickness ?? butt.Thickness),
        _ => outline.Top.At(0) - outline.BottomAt(0),
    };

    // In under the left plate's face, across under the weld's, and out under the right plate's; of a lap, that is the upper plate's top.
    private static SectionPoint[] AroundFillet(WeldSolution solution, double depth, double reach)
    {
        var (section, weld) = (solution.Section!, solution.Completed);
        SectionPoint leftwards = new SectionPoint(1e-6, section.Joint.Top.At(1e-6)).Unit, rightwards = leftwards with { Y = -leftwards.Y };
        SectionPoint inLeft = -depth * leftwards.Normal, inRight = depth * rightwards.Normal;
        if (weld.Joint is LapJoint lap)
        {
            (inRight, rightwards) = (((lap.WebThickness ?? lap.Thickness) - depth) * rightwards, -1 * leftwards);
        }

        // The crossing is parallel to the line between the toes, and at the depth under the face's hollowest point.
        var fusion = solution.Summary.Zones.First(zone => zone.Temperature == weld.Material.Solidus);
        var outwards = fusion.Width > 0 ? (fusion.LeftToe - fusion.RightToe).Unit.Normal : new(0, 1);
        double height = fusion.Width > 0 ? fusion.LeftToe.Dot(outwards) : 0;
        for (double y = fusion.RightToe.Y; y < fusion.LeftToe.Y; y += section.Spacing)
        {
            height = Math.Min(height, new SectionPoint(y, section.FaceAt(y)).Dot(outwards));
        }

        SectionPoint Turn(SectionPoint on, SectionPoint along) =>
            on + Math.Clamp((height - depth - on.Dot(outwards)) / along.Dot(outwards), -reach, reach) * along;
        SectionPoint first = Turn(inLeft, leftwards), second = Turn(inRight, rightwards);
        return [first + reach * leftwards, first, second, second + reach * rightwards];
    }

    // The middle of the path's second piece is the weld's.
    private static Traverse Along(string name, double depth, FinishedSection section, SectionPoint[] path)
    {
        double step = section.Spacing / 2, half = (path[2] - path[1]).Length / 2, reach = (path[1] - path[0]).Length;
        SectionPoint At(int n) => n * step < -half ? path[1] + (-n * step - half) / reach * (path[0] - path[1])
            : n * step < half ? path[1] + (n * step + half) / (2 * half) * (path[2] - path[1])
            : path[2] + (n * step - half) / reach * (path[3] - path[2]);

        // A traverse that misses the heat-affected zone still spans it, and one over an unfilled groove spans that.
        int most = (int)((half + reach) / step), first = most, last = -most;
        for (int n = -most; n <= most; n++)
        {
            var (y, z) = At(n);
            bool matters = section.IsMetal(y, z) ? section.ZoneAt(y, z).Zone != SectionZone.Unaffected : Math.Abs(n * step) < half
                && y > section.Joint.RightEdge && y < section.Joint.LeftEdge;
            (first, last) = matters ? (Math.Min(first, n), n) : (first, last);
        }

        (first, last) = first < last ? (first, last) : (-section.Extent.Columns - 1, section.Extent.Columns + 1);
        int runOut = (int)Math.Ceiling(RunOut * (last - first));
        var indents = new Indent[last - first + 2 * runOut + 1];
        for (int n = 0; n < indents.Length; n++)
        {
            int index = first - runOut + n;
            var at = At(index);
            ZoneState? state = section.IsMetal(at.Y, at.Z) ? section.ZoneAt(at.Y, at.Z) : null;
            indents[n] = new(index * step, at, state, state is { } metal ? HardnessAt(section, at, metal.Bead > 0) : double.NaN);
        }

        return new(name, depth, indents);
    }

    // Hardness jumps at the fusion line, so it is interpolated among the lattice's points on the same side of that.
    private static double HardnessAt(FinishedSection section, SectionPoint at, bool isWeldMetal)
    {
        var (steel, across, up) = (section.Steel!, at.Y / section.Spacing, at.Z / section.Spacing);
        double sum = 0, weights = 0;
        for (int corner = 0; corner < 4; corner++)
        {
            int column = (int)Math.Floor(across) + corner % 2, row = (int)Math.Floor(up) + corner / 2;
            var spot = steel.At(column, row);
            if (spot.Bead > 0 == isWeldMetal && section.IsMetal(column * section.Spacing, row * section.Spacing))
            {
                double weight = (1 - Math.Abs(across - column)) * (1 - Math.Abs(up - row));
                (sum, weights) = (sum + weight * steel.StructureOf(spot).Hardness, weights + weight);
            }
        }

        return weights > 0 ? sum / weights : SectionReading.StructureAt(section, at.Y, at.Z).Hardness;
    }
}
