namespace FvWeld.Fields;

/// <summary>
/// A right-handed structured block of nodes with upright columns, in SI units. Node (i, j, k) is at
/// (X[i], Y[j], Z[n]) with n = (k · Y.Length + j) · X.Length + i; each coordinate rises with its index.
/// </summary>
public sealed class FieldBlock
{
    internal FieldBlock(double[] x, double[] y, float[] z, float[] temperature, float[] potential)
    {
        X = x;
        Y = y;
        Z = z;
        Temperature = temperature;
        Potential = potential;
    }

    /// <summary>Along the weld, m.</summary>
    public ReadOnlyMemory<double> X { get; }

    /// <summary>Across the weld, m.</summary>
    public ReadOnlyMemory<double> Y { get; private set; }

    /// <summary>Each node's height, m.</summary>
    public ReadOnlyMemory<float> Z { get; private set; }

    /// <summary>Each node's temperature, K.</summary>
    public ReadOnlyMemory<float> Temperature { get; }

    /// <summary>Each node's Kirchhoff potential, ∫k dT from the initial temperature, W/m.</summary>
    public ReadOnlyMemory<float> Potential { get; }

    /// <summary>
    /// With flow, each node's velocity relative to the work, m/s: x, y and z, node after node. It is zero in solid metal. Else empty.
    /// </summary>
    public ReadOnlyMemory<float> Velocity { get; internal init; }

    /// <summary>
    /// With flow, each node's pressure beyond that of a still pool, less its mean over the liquid, Pa. It is zero in solid metal. Else
    /// empty.
    /// </summary>
    public ReadOnlyMemory<float> Pressure { get; internal init; }

    /// <summary>The number of nodes in a column.</summary>
    public int Layers => Z.Length / (X.Length * Y.Length);

    /// <summary>Whether the block's top layer is the welded surface; a tee's run-on flange is not.</summary>
    internal bool IsTop { get; init; } = true;

    /// <summary>Whether it is a frame of a series whose other frames have other stations.</summary>
    internal bool HasOwnStations { get; init; }

    /// <summary>
    /// A transient's peak temperatures: so far in a frame, of the whole weld otherwise. A quasi-steady field holds its own history.
    /// </summary>
    internal float[]? PeakTemperature { get; init; }

    /// <summary>A transient's t8/5 at each node, s; NaN where it has none.</summary>
    internal float[]? CoolingTime { get; init; }

    /// <summary>The same block, that much further along y and z.</summary>
    internal FieldBlock Moved(double y, double z)
    {
        var moved = (FieldBlock)MemberwiseClone();
        (moved.Y, moved.Z) = (Array.ConvertAll(Y.ToArray(), at => at + y), Array.ConvertAll(Z.ToArray(), at => (float)(at + z)));
        return moved;
    }
}
