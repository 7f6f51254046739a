using System.Runtime.CompilerServices;
using FvWeld.Numerics;
using static FvWeld.Numerics.WideMath;

namespace FvWeld.FiniteVolume.Operators;

/// <summary>
/// The conductances, for each unit of length, along the four edges and two diagonals of a y–z cell with upright sides.
/// <see cref="Rising"/> joins the lower right corner to the upper left one.
/// </summary>
internal struct CellLinks
{
    /// <summary>From this slope on, a cell uses its short diagonal alone.</summary>
    public const double Steep = 0.4;

    public Wide<float> Low, High, Right, Left, Rising, Falling;

    /// <summary>From the sides' heights over the cell's width, and the slopes dz/dy of its lower and upper edges.</summary>
    // A corner with an edge of slope s and a side of height h holds (h/4)(Δedge − s Δside/h)² + Δside²/4h of ∫|∇u|². A sloping cell
    // leans on the two corners that flank its short diagonal: at 45°, with square cells, that is the Cartesian five-point stencil.
    [MethodImpl(Jit.Inline)]
    public static CellLinks Of(Wide<float> right, Wide<float> left, Wide<float> low, Wide<float> high)
    {
        var lean = Clamp(0.5 / Steep * (low + high), -1, 1);
        Wide<float> falls = 0.25 * (1 + lean), rises = 0.25 * (1 - lean);
        Wide<float> perRight = 1 / right, perLeft = 1 / left;
        Wide<float> lowStretch = 1 + low * low, highStretch = 1 + high * high;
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
