using System.Security;
using FvWeld.Measurement;

namespace FvWeld.IO.ParaView;

/// <summary>Writes, grid by grid, the XDMF file that tells ParaView what an HDF5 file holds.</summary>
internal sealed class XdmfWriter
{
    private readonly TextWriter text;
    private bool isSeries;

    public XdmfWriter(TextWriter text, string title)
    {
        this.text = text;
        text.WriteLine("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
        text.WriteLine("<Xdmf Version=\"2.0\">");
        text.WriteLine("<Domain>");
        text.WriteLine($"<Information Name=\"title\" Value=\"{Escaped(title)}\"/>");
        text.WriteLine("<Information Name=\"length_unit\" Value=\"mm\"/>");
    }

    /// <summary>Adds the grids of one moment.</summary>
    /// <param name="grids">The blocks.</param>
    /// <param name="pointsFile">The HDF5 file that holds their points.</param>
    /// <param name="arraysFile">The one that holds their arrays.</param>
    /// <param name="time">In s, for a frame of a series.</param>
    public void Add(IReadOnlyList<NodeGrid> grids, string pointsFile, string arraysFile, double? time)
    {
        if (time is not null && !isSeries)
        {
            isSeries = true;
            text.WriteLine("<Grid Name=\"weld\" GridType=\"Collection\" CollectionType=\"Temporal\">");
        }

        string moment = time is null ? "" : Invariant($"<Time Value=\"{time:R}\"/>");

        // Unless it is in a collection, ParaView's older reader cuts every frame of a structured grid to the first one's size.
        if (grids is [{ Block.HasOwnStations: false } only])
        {
            Add(only, pointsFile, arraysFile, moment);
            return;
        }

        text.WriteLine($"<Grid Name=\"blocks\" GridType=\"Collection\" CollectionType=\"Spatial\">{moment}");
        foreach (var grid in grids)
        {
            Add(grid, pointsFile, arraysFile, "");
        }

        text.WriteLine("</Grid>");
    }

    /// <summary>Adds a group's <c>cells</c>, whose corners are among its <c>points</c> of this shape.</summary>
    public void AddQuadrilaterals(string file, string group, int[] shape, int cells, IReadOnlyList<FieldMap> arrays)
    {
        string corners = Item(Dimensions([cells, 4]), $"{file}:/{group}/cells");
        text.WriteLine($"<Grid Name=\"{group}\" GridType=\"Uniform\">");
        text.WriteLine(Invariant($"  <Topology TopologyType=\"Quadrilateral\" NumberOfElements=\"{cells}\">{corners}</Topology>"));
        text.WriteLine($"  <Geometry GeometryType=\"XYZ\">{Item(Dimensions([.. shape, 3]), $"{file}:/{group}/points")}</Geometry>");
        foreach (var array in arrays)
        {
            string item = Item(Dimensions([shape[0] * shape[1]]), $"{file}:/{group}/{array.Name}");
            text.WriteLine($"  <Attribute Name=\"{array.Name}\" AttributeType=\"Scalar\" Center=\"Node\">{item}</Attribute>");
        }

        text.WriteLine("</Grid>");
    }

    public void End() => text.Write($"{(isSeries ? "</Grid>\n" : "")}</Domain>\n</Xdmf>\n");

    // XML has no way to write most control characters.
    private static string Escaped(string words) =>
        SecurityElement.Escape(new(Array.ConvertAll(
            words.ToCharArray(), letter => char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter)));

    private static string Dimensions(int[] shape) => string.Join(' ', Array.ConvertAll(shape, count => Invariant($"{count}")));

    private static string Item(string dimensions, string address) =>
        $"<DataItem Dimensions=\"{dimensions}\" NumberType=\"Float\" Precision=\"4\" Format=\"HDF\">{Escaped(address)}</DataItem>";

    private void Add(NodeGrid grid, string pointsFile, string arraysFile, string moment)
    {
        // ParaView's older reader cannot read a vector on a 2DSMesh, so such a surface is given as a volume of one layer.
        if (grid.Shape.Length == 2 && grid.Arrays.Any(array => array.IsVector))
        {
            grid = grid with { Shape = [1, .. grid.Shape] };
        }

        string shape = Dimensions(grid.Shape);
        text.WriteLine($"<Grid Name=\"{grid.Name}\" GridType=\"Uniform\">{moment}");
        text.WriteLine($"  <Topology TopologyType=\"{(grid.Shape.Length == 3 ? "3DSMesh" : "2DSMesh")}\" Dimensions=\"{shape}\"/>");
        text.WriteLine($"  <Geometry GeometryType=\"XYZ\">{Item(shape + " 3", $"{pointsFile}:/{grid.Name}/points")}</Geometry>");
        foreach (var array in grid.Arrays)
        {
            string item = Item(Dimensions(grid.ShapeOf(array)), $"{arraysFile}:/{grid.Name}/{array.Name}");
            string type = array.IsVector ? "Vector" : "Scalar";
            text.WriteLine($"  <Attribute Name=\"{Escaped(array.Name)}\" AttributeType=\"{type}\" Center=\"Node\">{item}</Attribute>");
        }

        text.WriteLine("</Grid>");
    }
}
