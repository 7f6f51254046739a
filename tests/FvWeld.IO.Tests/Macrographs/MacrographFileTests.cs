using System.Text;
using FvWeld.IO.Macrographs;
using FvWeld.IO.Tests.Cases;

namespace FvWeld.IO.Tests.Macrographs;

public sealed class MacrographFileTests : IDisposable
{
    private const string Placed = "[macrograph]\npixel_size = '0.1 mm'\norigin_column = 20\norigin_row = 5\n";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    // Where each orientation shows the stored pixels' first corner, and the end of their first row, by the EXIF standard.
    [Theory]
    [InlineData(1, 0, 0, 40, 0)]
    [InlineData(2, 40, 0, 0, 0)]
    [InlineData(3, 40, 30, 0, 30)]
    [InlineData(4, 0, 30, 40, 30)]
    [InlineData(5, 0, 0, 0, 40)]
    [InlineData(6, 30, 0, 30, 40)]
    [InlineData(7, 30, 40, 30, 0)]
    [InlineData(8, 0, 40, 0, 0)]
    public void AnOrientationTurnsThePicture(byte orientation, double column, double row, double endColumn, double endRow)
    {
        byte[] little = [.. "II*\0"u8, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0];
        byte[] big = [.. "MM\0*"u8, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0];
        foreach (var (file, plain) in new[] { (Jpeg(little), Jpeg()), (Png(Chunk("eXIf", big)), Png()) })
        {
            var picture = PictureFile.Read(file, "p");
            Assert.Equal(((column, row), (endColumn, endRow)), (picture.Shown(0, 0), picture.Shown(40, 0)));
            Assert.Equal(orientation > 4 ? (30, 40) : (40, 30), (picture.Width, picture.Height));
            Assert.Equal(plain, PictureFile.AsStored(picture).Bytes);
        }
    }

    [Fact]
    public void APictureThatIsCutShortAnywhereIsRefused() => Assert.All([Png(), Jpeg([.. "II*\0"u8])], file => Assert.All(
        Enumerable.Range(0, file.Length), length => Assert.Throws<InvalidCaseException>(() => PictureFile.Read(file[..length], "p"))));

    [Theory]
    [InlineData("<?xml version='1.0'?><svg/>", "an SVG, and only PNG and JPEG")]
    [InlineData("II*\0....", "a TIFF")]
    [InlineData("y,z", "an unknown format")]
    public void AnotherFormatIsRefusedByName(string content, string message)
    {
        temp.Write("p.png", content);
        Assert.Contains(message, Refusal(Placed + "picture = 'p.png'"), StringComparison.Ordinal);
    }

    [Fact]
    public void AStoredCaseHoldsItsOutlineAndAPictureLargerThanACaseMayBe()
    {
        byte[] file = Png(Chunk("tEXt", new byte[1_100_000]));
        File.WriteAllBytes(temp["p.png"], file);
        temp.Write("o.csv", "Line;y (cm);z [in]\nleft;0,5;0\n;0,25;-0,1\nright;-0,5;0\nright;-0,25;-0,1\n");
        var weld = Load(Placed + "picture = 'p.png'\noutline = 'o.csv'");
        string stored = CaseFile.Format(weld);
        var again = CaseFile.Load(temp.Write("elsewhere/case.toml", stored)).Case;

        Assert.Equal([[(5e-3, 0), (2.5e-3, -2.54e-3)], [(-5e-3, 0), (-2.5e-3, -2.54e-3)]], Rounded(again.Macrograph!.Outline));
        Assert.True(file.SequenceEqual(again.Macrograph.Picture!.Bytes));
        Assert.Equal(stored, CaseFile.Format(again));
        File.WriteAllBytes(temp["p.png"], Png(Chunk("tEXt", new byte[PictureFile.MaxBytes])));
        Assert.Contains("limit of 10 MB", Refusal(Placed + "picture = 'p.png'"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[[1 mm, 0 mm], [0 mm, -2 mm]]", 1)]
    [InlineData("[[[1 mm, 0 mm], [0 mm, -2 mm]], [[-1 mm, 0 mm], [0 mm, -3 mm]]]", 2)]
    public void AnOverrideGivesLinesWithoutQuotes(string value, int lines)
    {
        var outline = CaseFile.Parse(CaseFileTests.Corner, "macrograph.outline=" + value).Case.Macrograph!.Outline;
        Assert.Equal(lines, outline.Count);
        Assert.Equal([(1e-3, 0), (0, -2e-3)], outline[0]);
    }

    [Theory]
    [InlineData("y,z\n1,0\n0,-1\n", "o.csv:1: macrograph.outline: column \"y\" has no unit")]
    [InlineData("x [mm],y [mm]\n1,0\n0,-1\n", "o.csv:1: macrograph.outline: there is not exactly one column named z")]
    [InlineData("y [mm],z [mm]\n1,0\n0,\n2,1\n", "o.csv:3: macrograph.outline: the point has no z")]
    [InlineData("y [mm],z [mm],line\n1,0,1\n0,-1,1\n2,1,2\n", "o.csv:4: macrograph.outline: the line that starts here has only one point")]
    [InlineData("y [m],z [m]\n4,0\n0,-3\n", "4000 mm is too large")]
    public void AFaultInAnOutlineIsPlaced(string table, string message)
    {
        temp.Write("o.csv", table);
        Assert.Contains(message, Refusal("[macrograph]\noutline = 'o.csv'"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("side,line,y [mm],z [mm]\nleft,1,5,0\nleft,1,4,-1\nleft,2,2,-2\nleft,2,1,-3\n", 2, null)]
    [InlineData("y [mm],z [mm]\n5,0\n4,-1\n\n-4,-1\n-5,0\n", 1, "o.csv:5: the row above holds no point")]
    [InlineData("y [mm],z [mm],Segment\n5,0,a\n4,-1,a\n-4,-1,b\n-5,0,b\n", 1, "o.csv:4: column \"Segment\" changes")]
    [InlineData("y [mm],z [mm],line\n5,0,1\n4,-1,1\n\n-4,-1,2\n-5,0,2\n", 2, null)]
    [InlineData("Point,y [mm],z [mm]\n1,5,0\n\n2,4,-1\n\n3,-4,-1\n\n4,-5,0\n", 1, null)]
    public void LinesAreNeverJoinedInSilence(string text, int count, string? warning)
    {
        var (lines, table) = OutlineFile.Read(temp.Write("o.csv", text));
        Assert.Equal(count, lines.Count);
        Assert.Equal(warning is null ? 0 : 1, table.Warnings.Count);
        Assert.All(table.Warnings, given => Assert.Contains(warning!, given, StringComparison.Ordinal));
    }

    [Fact]
    public void APictureNeedsItsScaleAndOrigin()
    {
        File.WriteAllBytes(temp["p.jpg"], Jpeg());
        string message = Refusal("[macrograph]\npicture = 'p.jpg'");
        Assert.All(["pixel_size", "origin_column", "origin_row"], key => Assert.Contains(key, message, StringComparison.Ordinal));
    }

    private static List<List<(double, double)>> Rounded(IReadOnlyList<IReadOnlyList<(double Y, double Z)>> lines) =>
        [.. lines.Select(line => line.Select(point => (Math.Round(point.Y, 9), Math.Round(point.Z, 9))).ToList())];

    // These files have a header of 40 by 30 pixels, and no real pixels or checksums.
    private static byte[] Png(params byte[] extra) =>
    [
        0x89, .. "PNG\r\n\u001a\n"u8, .. Chunk("IHDR", [0, 0, 0, 40, 0, 0, 0, 30, 8, 0, 0, 0, 0]), .. extra, .. Chunk("IDAT", [0]),
        .. Chunk("IEND", []),
    ];

    private static byte[] Chunk(string type, byte[] data) =>
        [0, (byte)(data.Length >> 16), (byte)(data.Length >> 8), (byte)data.Length, .. Encoding.ASCII.GetBytes(type), .. data, 0, 0, 0, 0];

    private static byte[] Jpeg(byte[]? tiff = null) =>
    [
        0xFF, 0xD8, .. tiff is null ? [] : Segment(0xE1, [.. "Exif\0\0"u8, .. tiff]), .. Segment(0xC2, [8, 0, 30, 0, 40, 1, 1, 0x11, 0]),
        .. Segment(0xDA, [0]), 0, 0xFF, 0xD9,
    ];

    private static byte[] Segment(byte marker, byte[] data) => [0xFF, marker, 0, (byte)(data.Length + 2), .. data];

    private Model.WeldCase Load(string table) => CaseFile.Load(temp.Write("case.toml", CaseFileTests.Corner + "\n" + table)).Case;

    private string Refusal(string table) => Assert.Throws<InvalidCaseException>(() => Load(table)).Message;
}
