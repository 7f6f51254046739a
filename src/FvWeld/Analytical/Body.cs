using FvWeld.Analytical.Kernels;
using FvWeld.Model;

namespace FvWeld.Analytical;

/// <summary>The flat, insulated body of constant properties that stands for a joint. In it a point has a y and a depth.</summary>
internal sealed class Body
{
    private readonly JointSection section;

    /// <exception cref="InvalidCaseException">The joint is neither flat nor a fillet.</exception>
    public Body(WeldCase weld)
    {
        section = weld.Joint.Section();
        (Conductivity, HeatCapacity) = weld.Material.MeanSolid(weld.Process.InitialTemperature);
        Crown = BeadKernel.CrownOf(weld.Bead);
        Edges = Mirrors.None;
        if (PlatesOf(weld.Joint) is var (left, right))
        {
            Wedge = Wedge.Of(weld.Joint)!;
            Plate = Mirrors.Plate(Wedge.Thickness);
            Thinnest = Math.Min(left, right);
        }
        else if (IsLevel(section.Top) && IsLevel(section.Bottom))
        {
            Plate = Mirrors.Plate(Crown - section.Bottom?.At(0));
            Thinnest = Plate.Gap;
            Edges = double.IsFinite(section.RightEdge) ? new(section.RightEdge, section.LeftEdge - section.RightEdge) : Edges;
        }
        else
        {
            throw new InvalidCaseException(
                "joint.type",
                "the analytical solver treats flat plates and fillet joints, not a groove or a profile",
                "Use `fvweld run`, or set joint.type = \"plate\" for the same weld on a flat plate");
        }
    }

    /// <summary>W/(m K).</summary>
    public double Conductivity { get; }

    /// <summary>ρc, J/(m³ K).</summary>
    public double HeatCapacity { get; }

    public double Diffusivity => Conductivity / HeatCapacity;

    /// <summary>The top and the underside, in depth.</summary>
    public Mirrors Plate { get; }

    /// <summary>The plate's edges, in y.</summary>
    public Mirrors Edges { get; }

    /// <summary>The thinner plate's thickness, m.</summary>
    public double Thinnest { get; }

    /// <summary>How far above z = 0 the body's top lies, m.</summary>
    public double Crown { get; }

    public Wedge? Wedge { get; }

    /// <summary>The thicknesses of a fillet joint's plates; null for any other joint.</summary>
    public static (double Left, double Right)? PlatesOf(Joint joint) => joint switch
    {
        FilletJoint fillet => (fillet.Thickness, fillet.WebThickness ?? fillet.Thickness),
        LapJoint lap => (lap.Thickness, lap.WebThickness ?? lap.Thickness),
        _ => null,
    };

    /// <summary>Whether a point is in the joint's metal. Well inside a plate, that needs no look at its profiles.</summary>
    public bool Contains(double y, double z) =>
        (Wedge is null && z <= 0 && Crown - z <= Plate.Gap && y >= section.RightEdge && y <= section.LeftEdge) || section.Contains(y, z);

    /// <summary>The place in the body of a point of the joint. A point outside the metal is first moved to its nearest surface.</summary>
    public (double Y, double Depth) Locate(double y, double z)
    {
        if (Wedge is null)
        {
            double depth = z < 0 ? Crown - z : Crown;
            return (Edges.IsOpen ? y : Math.Clamp(y, Edges.Start, Edges.Start + Edges.Gap), depth < Plate.Gap ? depth : Plate.Gap);
        }

        return Wedge.Flatten(y, Math.Min(Math.Max(z, section.BottomAt(y)), section.Top.At(y)));
    }

    private static bool IsLevel(Profile? profile)
    {
        for (int n = 1; n < profile?.Points.Count; n++)
        {
            if (profile.Points[n].Z != profile.Points[0].Z)
            {
                return false;
            }
        }

        return true;
    }
}
