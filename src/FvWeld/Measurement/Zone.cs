namespace FvWeld.Measurement;

/// <summary>A corner of a zone's outline, and whether the piece that starts at it is isotherm rather than the metal's boundary.</summary>
internal readonly record struct OutlinePoint(SectionPoint At, bool OnIsotherm);

/// <summary>The part of a cross-section that is above a temperature.</summary>
/// <param name="Loops">Closed outlines, clockwise with y to the right. They abut where the section was traced in parts.</param>
/// <param name="Area">m².</param>
internal sealed record Zone(List<OutlinePoint[]> Loops, double Area)
{
    public bool Exists => Loops.Count > 0;

    /// <summary>This half and its image in y = 0.</summary>
    public Zone WithMirrorImage()
    {
        List<OutlinePoint[]> loops = [.. Loops];
        foreach (var loop in Loops)
        {
            var image = new OutlinePoint[loop.Length];
            for (int n = 0; n < loop.Length; n++)
            {
                image[^(n + 1)] = new(new(-loop[n].At.Y + 0, loop[n].At.Z), loop[(n + loop.Length - 1) % loop.Length].OnIsotherm);
            }

            loops.Add(image);
        }

        return new(loops, 2 * Area);
    }

    public bool Touches(Func<SectionPoint, bool> place) => Loops.Exists(loop => Array.Exists(loop, point => place(point.At)));

    /// <summary>The isotherm alone, as unbroken curves.</summary>
    public List<List<SectionPoint>> Curves() => Chains((from, _) => from.OnIsotherm);

    /// <summary>The rest of the outline, without the upright seams at which its parts abut.</summary>
    public List<List<SectionPoint>> Surfaces() => Chains((from, to) => !from.OnIsotherm && from.At.Y != to.At.Y);

    private List<List<SectionPoint>> Chains(Func<OutlinePoint, OutlinePoint, bool> takes)
    {
        var curves = new List<List<SectionPoint>>();
        foreach (var loop in Loops)
        {
            for (int n = 0; n < loop.Length; n++)
            {
                if (takes(loop[n], loop[(n + 1) % loop.Length]))
                {
                    if (n == 0 || !takes(loop[n - 1], loop[n]))
                    {
                        curves.Add([loop[n].At]);
                    }

                    curves[^1].Add(loop[(n + 1) % loop.Length].At);
                }
            }
        }

        double gap = 1e-4 * Math.Sqrt(Area);
        for (int n = 0; n < curves.Count; n++)
        {
            var curve = curves[n];
            if (curves.Find(other => other != curve && (other[0] - curve[^1]).Length < gap) is { } sequel)
            {
                curve.AddRange(sequel.GetRange(1, sequel.Count - 1));
                curves.Remove(sequel);
                n = -1;
            }
        }

        return curves;
    }
}
