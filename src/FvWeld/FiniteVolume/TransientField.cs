using FvWeld.Fields;
using FvWeld.FiniteVolume.Energy;
using FvWeld.Grids;
using FvWeld.Model;

namespace FvWeld.FiniteVolume;

/// <summary>
/// What is kept of a transient weld: the field at mid-length, each node's peak and t8/5, and the history of each section that is
/// measured or holds a probe. A history is a field whose stations are times.
/// </summary>
internal sealed class TransientField(
    WeldCase weld, MetalTable metal, NodalField snapshot, NodalField peak, NodalField coolingTime,
    IReadOnlyList<(double X, NodalField History)> sections)
    : GridField(weld, metal, snapshot)
{
    private FieldBlock[]? blocks;

    public NodalField Peak => peak;

    public override ThermalCycle CycleAt(double x, double y, double z)
    {
        var history = HistoryAt(x);
        var track = history.TrackAt(y, z);
        double[] times = history.Grid.X;
        bool inside = y >= Extent.MinY && y <= Extent.MaxY && z >= Extent.MinZ - 1e-9 && Section.Contains(y, z);
        return new(times, time => inside && time <= times[^1] * (1 + 1e-12) ? TemperatureOf(track.At(time)) : double.NaN);
    }

    public override IReadOnlyList<FieldBlock> Blocks() => blocks ??= BlocksWith(peak, coolingTime);

    internal override double PeakPotentialAt(double y, double z) => HistoryAt(Moment.X).TrackAt(y, z).Peak();

    private NodalField HistoryAt(double x) =>
        sections.FirstOrDefault(section => Math.Abs(section.X - x) < 1e-9).History
        ?? throw new InvalidOperationException(Invariant($"No history was kept at x = {x} m. Add a probe there to the case."));
}
