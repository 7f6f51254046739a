using FvWeld.Model;

namespace FvWeld.Fields;

/// <summary>A box in the work's frame, m.</summary>
internal readonly record struct Box(double MinX, double MaxX, double MinY, double MaxY, double MinZ, double MaxZ);

/// <summary>
/// A solved temperature field, in K at positions in m. It shows one moment: a quasi-steady weld at t = 0, with the arc at
/// x = 0; a weld with a path as the arc passes mid-length. The measured section is the plane x = const through the arc then.
/// </summary>
public abstract class TemperatureField
{
    private protected TemperatureField(WeldCase weld)
    {
        Section = weld.Joint.Section();
        Moment = weld.Path is { } path ? new Trajectory(weld, path).Middle : new(0, 0, weld.Process.Offset, 0);
    }

    internal JointSection Section { get; }

    /// <summary>The time shown, and the arc's place then.</summary>
    internal MidLength Moment { get; }

    /// <summary>Where the field is known: the grid's bounds, or infinite.</summary>
    internal abstract Box Extent { get; }

    /// <summary>The size of the field's finest detail, m: a search in steps this long misses nothing.</summary>
    internal abstract double Detail { get; }

    /// <summary>The y of each pass's torch.</summary>
    internal virtual double[] TorchLines => [Moment.Y];

    /// <summary>Whether <see cref="ReadCycle"/> takes microseconds.</summary>
    internal virtual bool IsQuickToRead => false;

    /// <summary>The temperature at the moment shown; NaN outside the metal or the domain.</summary>
    public double TemperatureAt(double x, double y, double z) =>
        Covers(y, z, SurfaceAt(x, y)) && x >= Extent.MinX && x <= Extent.MaxX ? TemperatureOf(PotentialAt(x, y, z)) : double.NaN;

    /// <summary>
    /// The metal's velocity relative to the work, m/s: zero where it is solid, or without flow; NaN outside the metal or the domain.
    /// </summary>
    public (double X, double Y, double Z) VelocityAt(double x, double y, double z) =>
        double.IsNaN(TemperatureAt(x, y, z)) ? (double.NaN, double.NaN, double.NaN) : VelocityInMetal(x, y, z);

    /// <summary>The highest temperature that a point of the measured section ever reaches; NaN outside the metal or the domain.</summary>
    public double PeakTemperatureAt(double y, double z) => Covers(y, z, FaceAt(y)) ? TemperatureOf(PeakPotentialAt(y, z)) : double.NaN;

    /// <summary>The history of a point fixed in the work.</summary>
    /// <exception cref="InvalidOperationException">
    /// The field is a finite-volume transient, which keeps histories only for its probes and its measured section.
    /// </exception>
    public abstract ThermalCycle CycleAt(double x, double y, double z);

    /// <summary>The height of the top surface at the moment shown.</summary>
    public virtual double SurfaceAt(double x, double y) => Section.Top.At(y);

    /// <summary>The height of the frozen surface.</summary>
    public virtual double FaceAt(double y) => Section.Top.At(y);

    /// <summary>The field at the moment shown, on structured blocks that cover both halves: one block, or three for a tee.</summary>
    public abstract IReadOnlyList<FieldBlock> Blocks();

    /// <summary>
    /// The Kirchhoff potential ∫k dT from the initial temperature, W/m. Unlike T it is smooth at the pool's edge, so isotherms
    /// are found in it. A point outside the metal is moved to the nearest surface above or below it.
    /// </summary>
    internal abstract double PotentialAt(double x, double y, double z);

    /// <summary>The highest potential that a point of the measured section ever reaches.</summary>
    internal abstract double PeakPotentialAt(double y, double z);

    /// <summary>Whether a point of the section is within the domain's sides and above its floor.</summary>
    internal bool Reaches(double y, double z) => y >= Extent.MinY && y <= Extent.MaxY && z >= Extent.MinZ - 1e-9;

    /// <summary>The cycle of a point of the measured section that is in the metal, with its peak among the samples or near them.</summary>
    internal virtual void ReadCycle(double y, double z, CycleSamples samples)
    {
        samples.Read(CycleAt(Moment.X, y, z));
        samples.PeakPotential = samples.Times.Length > 0 ? PotentialOf(samples.Peak()) : 0;
    }

    internal abstract double PotentialOf(double temperature);

    internal abstract double TemperatureOf(double potential);

    private protected virtual (double X, double Y, double Z) VelocityInMetal(double x, double y, double z) => default;

    private bool Covers(double y, double z, double top) => Section.Contains(y, z, top) && Reaches(y, z);
}
