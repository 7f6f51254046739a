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

    internal override bool IsQuickToRead => true;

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

    // While the point is in the air it has the surface's temperature. It is melted after that, so nothing of it lasts.
    internal override void ReadCycle(double y, double z, CycleSamples samples)
    {
        double[] x = Grid.X;
        samples.Resize(x.Length);
        Span<double> times = samples.Times, values = samples.Temperatures;
        Potential.TrackAt(y, z).AtStations(values);
        values.Reverse();
        int top = 0;
        for (int n = 0; n < x.Length; n++)
        {
            times[n] = -x[x.Length - 1 - n] / speed;
            top = values[n] > values[top] ? n : top;
        }

        // The top of the parabola through the highest three takes the highest one's place.
        if (top > 0 && top < x.Length - 1)
        {
            double before = times[top] - times[top - 1], after = times[top + 1] - times[top];
            double rising = (values[top] - values[top - 1]) / before, falling = (values[top + 1] - values[top]) / after;
            double bend = (falling - rising) / (before + after), slope = rising + bend * before;
            (times[top], values[top]) = (times[top] - slope / (2 * bend), values[top] - slope * slope / (4 * bend));
        }

        samples.PeakPotential = values[top];
        foreach (ref double value in values)
        {
            value = state.Metal.Temperature(value);
        }
    }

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
