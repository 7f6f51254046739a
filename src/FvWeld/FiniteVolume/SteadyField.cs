using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.FiniteVolume;

/// <summary>A quasi-steady field. A point of the work sees, over time, the line of the field that it travels along.</summary>
internal sealed class SteadyField(WeldCase weld, SteadyState state) : GridField(weld, state.Metal, state.Potential)
{
    // A point on the frozen face must not count as air because the surface is settled only to its tolerance.
    private const double SurfaceSlack = 1e-5;
    private readonly double speed = weld.Process.TravelSpeed;
    private FieldBlock[]? blocks;

    public override ThermalCycle CycleAt(double x, double y, double z)
    {
        var track = Potential.TrackAt(y, z);
        double[] stations = Grid.X;
        var times = new double[2 * stations.Length - 1];
        for (int n = 0; n < times.Length; n++)
        {
            times[^(n + 1)] = (x - (stations[n / 2] + stations[(n + 1) / 2]) / 2) / speed;
        }

        bool inside = y >= Extent.MinY && y <= Extent.MaxY && z >= Extent.MinZ - SurfaceSlack;
        return new(times, time =>
        {
            double fromArc = x - speed * time;
            return inside && time <= times[^1] && Section.Contains(y, z, SurfaceAt(fromArc, y) + SurfaceSlack)
                ? TemperatureOf(track.At(fromArc)) : double.NaN;
        });
    }

    public override IReadOnlyList<FieldBlock> Blocks() => blocks ??= BlocksOf(state.Metal, Potential, flow: state.Flow);

    internal override double PeakPotentialAt(double y, double z) => Potential.TrackAt(y, z).Peak();

    private protected override (double X, double Y, double Z) VelocityInMetal(double x, double y, double z)
    {
        if (state.Flow is not { } flow || PotentialAt(x, y, z) <= state.Metal.Solidus)
        {
            return default;
        }

        double Part(int axis) => flow.Velocity[axis].TrackAt(y, z).At(x);
        return (Part(0), Grid.IsHalf && y < 0 ? -Part(1) : Part(1), Part(2));
    }
}
