using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.Cli.Serve.Macrographs;

/// <summary>How a picture lies on the section.</summary>
/// <param name="Pixels">The length of the scale's line.</param>
/// <param name="Length">The same in the weld, with its unit.</param>
/// <param name="Column">Of the origin.</param>
/// <param name="Row">Of the origin.</param>
/// <param name="Turn">The anticlockwise slope of the left plate's face in the picture, in degrees.</param>
/// <param name="IsMirrored">Whether the left plate is on the picture's right.</param>
internal sealed record Placement(double Pixels, string Length, double Column, double Row, double Turn, bool IsMirrored);

/// <summary>What the user has marked on a picture. It is in pixels, so a line stays in place when the scale is corrected.</summary>
/// <param name="Placement">Null until the scale and the origin are set.</param>
/// <param name="Lines">Each a list of column and row.</param>
internal sealed record Tracing(Placement? Placement, double[][][] Lines)
{
    /// <summary>A nanometre, far below any pixel, keeps the case file's numbers short.</summary>
    private const int MetreDecimals = 9;

    /// <summary>The macrograph that a request's weld is compared with.</summary>
    /// <exception cref="InvalidCaseException">It is not valid.</exception>
    public static Macrograph? Of(PageRequest request, WeldCase weld)
    {
        var macrograph = request.Tracing is { } tracing ? tracing.On(weld.Joint, request.Picture) : weld.Macrograph;
        return macrograph is not null && (weld with { Macrograph = macrograph }).Problems() is { Count: > 0 } problems
            ? throw new InvalidCaseException(problems)
            : macrograph;
    }

    /// <summary>The marks that stand for a case's own macrograph, which has a picture.</summary>
    public static Tracing From(Macrograph macrograph, Joint joint)
    {
        double turn = double.RadiansToDegrees(macrograph.Rotation - LevelRotation(joint, macrograph.IsMirrored));
        string pixel = Quantity.Format(macrograph.PixelSize!.Value, Dimension.Length);
        double[] InPixels((double Y, double Z) point) => macrograph.PixelOf(point.Y, point.Z) switch { var at => [at.Column, at.Row] };
        return new(
            new(1, pixel, macrograph.OriginColumn!.Value, macrograph.OriginRow!.Value, turn, macrograph.IsMirrored),
            [.. macrograph.Outline.Select(line => line.Select(InPixels).ToArray())]);
    }

    public bool HasPoints() => Array.TrueForAll(Lines, line => line is not null && Array.TrueForAll(line, point => point is [_, _]));

    /// <summary>The rotation of a picture whose left plate is level, as a fillet's flange usually is.</summary>
    private static double LevelRotation(Joint joint, bool isMirrored) =>
        (isMirrored ? -1 : 1) * (joint is FilletJoint or LapJoint ? (joint with { Position = WeldPosition.PB, GivenTilt = null }).Tilt : 0);

    private Macrograph? On(Joint joint, string? picture)
    {
        if (Placement is not { } place)
        {
            return null;
        }

        var view = new Macrograph
        {
            Picture = picture is null ? null : PictureJob.Read(picture),
            PixelSize = Quantity.Parse("macrograph.scale", place.Length, Dimension.Length) / place.Pixels,
            OriginColumn = place.Column,
            OriginRow = place.Row,
            Rotation = Math.IEEERemainder(LevelRotation(joint, place.IsMirrored) + double.DegreesToRadians(place.Turn), Math.Tau),
            IsMirrored = place.IsMirrored,
        };
        (double Y, double Z) InSection(double[] pixel) =>
            view.PointOf(pixel[0], pixel[1]) switch { var at => (Math.Round(at.Y, MetreDecimals), Math.Round(at.Z, MetreDecimals)) };

        // A line that is being begun has one point.
        var lines = Lines.Select(line => line.Select(InSection).ToList()).Where(line => line.Distinct().Count() > 1);
        return view with { Outline = [.. lines] };
    }
}
