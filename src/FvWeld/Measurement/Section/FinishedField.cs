using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>
/// The field of a weld's last pass, in the case's frame, with the face and the peak temperatures that all the passes left.
/// </summary>
internal sealed class FinishedField(WeldCase weld, TemperatureField last, FinishedSection section) : TemperatureField(weld)
{
    private readonly SectionPoint origin = section.Passes[^1].Origin;
    private FieldBlock[]? blocks;

    internal override Box Extent => new(
        last.Extent.MinX, last.Extent.MaxX,
        Math.Min(last.Extent.MinY + origin.Y, Math.Max(section.Extent.FirstColumn * section.Spacing, Section.RightEdge)),
        Math.Max(last.Extent.MaxY + origin.Y, Math.Min(section.Extent.LastColumn * section.Spacing, Section.LeftEdge)),
        Math.Min(last.Extent.MinZ + origin.Z, section.Extent.FirstRow * section.Spacing), last.Extent.MaxZ + origin.Z);

    internal override double Detail => last.Detail;

    internal override double[] TorchLines => [.. section.Passes.Select(pass => pass.Aim.Y)];

    public override ThermalCycle CycleAt(double x, double y, double z) => last.CycleAt(x, y - origin.Y, z - origin.Z);

    public override double SurfaceAt(double x, double y) => last.SurfaceAt(x, y - origin.Y) + origin.Z;

    public override double FaceAt(double y) => section.FaceAt(y);

    public override IReadOnlyList<FieldBlock> Blocks() => blocks ??= [.. last.Blocks().Select(block => block.Moved(origin.Y, origin.Z))];

    internal override double PotentialAt(double x, double y, double z) => last.PotentialAt(x, y - origin.Y, z - origin.Z);

    // Beyond the passes' maps only the last one's peak is known.
    internal override double PeakPotentialAt(double y, double z) =>
        section.PeakPotentialAt(y, z) is var peak && double.IsFinite(peak)
            ? peak - section.Passes[^1].PotentialOffset
            : last.PeakPotentialAt(y - origin.Y, z - origin.Z);

    internal override double PotentialOf(double temperature) => last.PotentialOf(temperature);

    internal override double TemperatureOf(double potential) => last.TemperatureOf(potential);

    private protected override (double X, double Y, double Z) VelocityInMetal(double x, double y, double z) =>
        last.VelocityAt(x, y - origin.Y, z - origin.Z);
}
