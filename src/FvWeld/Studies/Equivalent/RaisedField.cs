using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>The field of a profile joint, whose origin is on a bead's face, in the frame of the joint that holds the bead.</summary>
/// <param name="weld">The case with that joint.</param>
/// <param name="profile">The field in the profile joint.</param>
/// <param name="height">Of the face above the root, m.</param>
internal sealed class RaisedField(WeldCase weld, TemperatureField profile, double height) : TemperatureField(weld)
{
    internal override Box Extent { get; } =
        profile.Extent with { MinZ = profile.Extent.MinZ + height, MaxZ = profile.Extent.MaxZ + height };

    internal override double Detail => profile.Detail;

    public override ThermalCycle CycleAt(double x, double y, double z) => profile.CycleAt(x, y, z - height);

    public override double SurfaceAt(double x, double y) => profile.SurfaceAt(x, y) + height;

    public override double FaceAt(double y) => profile.FaceAt(y) + height;

    public override IReadOnlyList<FieldBlock> Blocks() => [.. profile.Blocks().Select(Raised)];

    internal override double PotentialAt(double x, double y, double z) => profile.PotentialAt(x, y, z - height);

    internal override double PeakPotentialAt(double y, double z) => profile.PeakPotentialAt(y, z - height);

    internal override double PotentialOf(double temperature) => profile.PotentialOf(temperature);

    internal override double TemperatureOf(double potential) => profile.TemperatureOf(potential);

    private FieldBlock Raised(FieldBlock block)
    {
        float[] z = Array.ConvertAll(block.Z.ToArray(), below => below + (float)height);
        return new(block.X.ToArray(), block.Y.ToArray(), z, block.Temperature.ToArray(), block.Potential.ToArray());
    }
}
