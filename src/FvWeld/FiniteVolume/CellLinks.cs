using System.Numerics;
using System.Runtime.CompilerServices;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume;

/// <summary>
/// The conductances, for each unit of length, along the four edges and two diagonals of a y–z cell with upright sides.
/// <see cref="Rising"/> joins the lower right corner to the upper left one.
/// </summary>
internal struct CellLinks
{
    public Vector<float> Low, High, Right, Left, Rising, Falling;

    /// <summary>From the sides' heights over the cell's width, and the slopes dz/dy of its lower and upper edges.</summary>
    // A corner with an edge of slope s and a side of height h holds (h/4)(Δedge − s Δside/h)² + Δside²/4h of ∫|∇u|². A sloping cell
    // leans on the two corners that flank its short diagonal: at 45°, with square cells, that is the Cartesian five-point stencil.
    [MethodImpl(Simd.Inline)]
    public static CellLinks Of(Vector<float> right, Vector<float> left, Vector<float> low, Vector<float> high)
    {
        var lean = Simd.Within(1.25f * (low + high), -1, 1);
        Vector<float> falls = 0.25f * (Vector<float>.One + lean), rises = 0.25f * (Vector<float>.One - lean);
        Vector<float> perRight = Vector<float>.One / right, perLeft = Vector<float>.One / left;
        Vector<float> lowStretch = Vector<float>.One + low * low, highStretch = Vector<float>.One + high * high;
        return new()
        {
            Low = falls * (right - low) + rises * (left + low),
            High = falls * (left - high) + rises * (right + high),
            Right = falls * (lowStretch * perRight - low) + rises * (highStretch * perRight + high),
            Left = falls * (highStretch * perLeft - high) + rises * (lowStretch * perLeft + low),
            Rising = -rises * (low + high),
            Falling = falls * (low + high),
        };
    }
}
