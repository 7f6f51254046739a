using FvWeld.Measurement;
using PureHDF;

namespace FvWeld.IO.ParaView;

/// <summary>
/// Writes grids as HDF5: a group for each, of single-precision arrays with their units. Compression would cost more time than the solve.
/// </summary>
internal static class Hdf5File
{
    private const int Format = 1;

    /// <summary>
    /// PureHDF counts a compact array's bytes, with their header, in 16 bits. An array just under 64 KiB overflows the count and
    /// corrupts the file.
    /// </summary>
    private static readonly H5WriteOptions Contiguous = new(PreferCompactDatasetLayout: false);

    /// <summary>What every file says of itself.</summary>
    public static Dictionary<string, object> Attributes(string caseText) =>
        new() { ["format"] = Format, ["version"] = BuiltIn.Version, ["case"] = Cases.CaseText.WithoutPicture(caseText) };

    /// <summary>And a file of one moment.</summary>
    public static Dictionary<string, object> Attributes(string caseText, double time) =>
        new(Attributes(caseText)) { ["time_s"] = time, ["zones"] = FieldMaps.ZoneLegend };

    public static void Write(Stream stream, IReadOnlyList<NodeGrid> grids, Dictionary<string, object> attributes, bool withPoints)
    {
        var file = new H5File { Attributes = attributes };
        foreach (var grid in grids)
        {
            var group = new H5Group();
            if (withPoints)
            {
                group["points"] = Dataset(grid.Points(), [.. grid.Shape, 3], "mm");
            }

            foreach (var array in grid.Arrays)
            {
                group[array.Name] = Dataset(array.Values, grid.ShapeOf(array), array.Unit);
            }

            file[grid.Name] = group;
        }

        file.Write(stream, Contiguous);
    }

    public static void Write(Stream stream, H5File file) => file.Write(stream, Contiguous);

    /// <summary>For a file whose largest arrays are written afterwards, part by part.</summary>
    public static H5NativeWriter Begin(Stream stream, H5File file) => file.BeginWrite(stream, Contiguous);

    /// <summary>Writes a tiny file to memory. PureHDF finds its encoders by reflection, which makes a process's first file slow.</summary>
    public static void Rehearse()
    {
        using var memory = new MemoryStream();
        var file = new H5File { Attributes = Attributes("case", 0) };
        file["block"] = new H5Group { ["array"] = Dataset(new float[20_000], [2, 100, 100], "K") };
        file.Write(memory, Contiguous);
    }

    public static H5Dataset Dataset(Array values, int[] shape, string unit) =>
        new(values, fileDims: Array.ConvertAll(shape, count => (ulong)count)) { Attributes = { ["units"] = unit } };
}
