namespace FvWeld.IO.Reports.Drawing;

/// <summary>Colours that readers with any colour vision can tell apart, and that keep their order in grey.</summary>
internal static class Palette
{
    public const string Ink = "#1c1e21", Faint = "#e4e6e9", Muted = "#7b828b", Metal = "#d3d7dc";

    // Okabe and Ito's colours, without the yellow.
    private static readonly string[] Distinct = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

    // Eleven even stops of Smith and van der Walt's perceptually uniform maps (CC0).
    private static readonly int[] InfernoStops =
        [0x000004, 0x160b39, 0x420a68, 0x6a176e, 0x932667, 0xbc3754, 0xdd513a, 0xf37819, 0xfca50a, 0xf6d746, 0xfcffa4];

    private static readonly int[] ViridisStops =
        [0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725];

    public static int SeriesColours => Distinct.Length;

    public static string Series(int index) => Distinct[index % Distinct.Length];

    /// <summary>For temperatures; <paramref name="share"/> runs from 0 to 1.</summary>
    public static string Inferno(double share) => Between(InfernoStops, share);

    /// <summary>For everything else.</summary>
    public static string Viridis(double share) => Between(ViridisStops, share);

    /// <summary>A colour, <paramref name="share"/> of the way to white.</summary>
    public static string Paler(string colour, double share) => Between([Convert.ToInt32(colour[1..], 16), 0xffffff], share);

    private static string Between(int[] stops, double share)
    {
        double position = Math.Clamp(share, 0, 1) * (stops.Length - 1);
        int below = Math.Min((int)position, stops.Length - 2);
        int Channel(int shift) =>
            (int)Math.Round(double.Lerp(stops[below] >> shift & 255, stops[below + 1] >> shift & 255, position - below)) << shift;
        return Invariant($"#{Channel(16) | Channel(8) | Channel(0):x6}");
    }
}
