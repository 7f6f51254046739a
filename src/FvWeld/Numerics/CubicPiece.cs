using System.Numerics;
using System.Runtime.CompilerServices;

namespace FvWeld.Numerics;

/// <summary>The cubic through four values, between two of its knots, and never below a floor. The default one holds no x.</summary>
internal readonly struct CubicPiece
{
    private readonly double from, to;

    // Of the powers of the share of the way from one end to the other.
    private readonly float constant, linear, square, cube;
    private readonly float perLength, floor;

    public CubicPiece(ReadOnlySpan<double> knots, Vector4 values, double from, double to, float floor)
    {
        (this.from, this.to, this.floor, perLength) = (from, to, floor, (float)(1 / (to - from)));
        var at = new Vector4((float)(knots[0] - from), (float)(knots[1] - from), (float)(knots[2] - from), (float)(knots[3] - from));
        at *= perLength;

        // Newton's divided differences, and then his form multiplied out.
        var slopes = new Vector3(values.Y - values.X, values.Z - values.Y, values.W - values.Z)
            / new Vector3(at.Y - at.X, at.Z - at.Y, at.W - at.Z);
        var bends = new Vector2(slopes.Y - slopes.X, slopes.Z - slopes.Y) / new Vector2(at.Z - at.X, at.W - at.Y);
        cube = (bends.Y - bends.X) / (at.W - at.X);
        float inner = bends.X - cube * at.Z, outer = slopes.X - inner * at.Y;
        square = inner - cube * (at.X + at.Y);
        linear = outer - (inner - cube * at.Y) * at.X;
        constant = values.X - outer * at.X;
    }

    public bool Holds(double x) => x >= from && x < to;

    /// <summary>Beyond an end, the value there.</summary>
    [MethodImpl(Jit.Inline)]
    public float At(double x)
    {
        float share = float.ClampNative((float)(x - from) * perLength, 0, 1);
        return float.MaxNative(constant + share * (linear + share * (square + share * cube)), floor);
    }
}
