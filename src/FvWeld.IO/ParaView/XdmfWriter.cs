using System.Security;
using FvWeld.Measurement;

namespace FvWeld.IO.ParaView;

/// <summary>Writes, grid by grid, the XDMF file that tells ParaView what an HDF5 file holds.</summary>
internal sealed class XdmfWriter
{
    private readonly TextWriter text;
    private bool isSeries;

    public XdmfWriter(TextWriter text, string title, string lengthUnit = "mm")
    {
        this.text = text;
        text.WriteLine("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
        text.WriteLine("<Xdmf Version=\"2.0\">");
        text.WriteLine("<Domain>");
        text.WriteLine($"<Information Name=\"title\" Value=\"{Escaped(title)}\"/>");
        text.WriteLine($"<Information Name=\"length_unit\" Value=\"{Escaped(lengthUnit)}\"/>");
    }

    /// <summary>Adds the grids of one moment.</summary>
    /// <param name="grids">The blocks.</param>
    /// <param name="pointsFile">The HDF5 file that holds their points.</param>
    /// <param name="arraysFile">The one that holds their arrays.</param>
    /// <param name="time">In s, for a frame of a series.</param>
    public void Add(IReadOnlyList<NodeGrid> grids, string pointsFile, string arraysFile, double? time)
    {
        string moment = time is { } given ? Moment(given) : "";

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

    /// <summary>
    /// Adds a mesh of mixed cells at each time, with that row of an array of times by nodes, and arrays that do not change.
    /// </summary>
    public void AddSeries(string file, double[] times, int nodes, (int Count, int Numbers) cells, string changing, string ofNodes, string ofCells)
    {
        string Attribute(string name, string centre, string item) =>
            $"  <Attribute Name=\"{name}\" AttributeType=\"Scalar\" Center=\"{centre}\">{item}</Attribute>";
        string corners = Item(Dimensions([cells.Numbers]), $"{file}:/cells", "Int");
        string rows = Item(Dimensions([times.Length, nodes]), $"{file}:/{changing}");
        for (int n = 0; n < times.Length; n++)
        {
            string row = Invariant($"<DataItem ItemType=\"HyperSlab\" Dimensions=\"1 {nodes}\">")
                + Invariant($"<DataItem Dimensions=\"3 2\" Format=\"XML\">{n} 0 1 1 1 {nodes}</DataItem>{rows}</DataItem>");
            string moment = Moment(times[n]);
            text.WriteLine($"<Grid Name=\"mesh\" GridType=\"Uniform\">{moment}");
            text.WriteLine(Invariant($"  <Topology TopologyType=\"Mixed\" NumberOfElements=\"{cells.Count}\">{corners}</Topology>"));
            text.WriteLine($"  <Geometry GeometryType=\"XYZ\">{Item(Dimensions([nodes, 3]), $"{file}:/points")}</Geometry>");
            text.WriteLine(Attribute(changing, "Node", row));
            text.WriteLine(Attribute(ofNodes, "Node", Item(Dimensions([nodes]), $"{file}:/{ofNodes}")));
            text.WriteLine(Attribute(ofCells, "Cell", Item(Dimensions([cells.Count]), $"{file}:/{ofCells}")));
            text.WriteLine("</Grid>");
        }
    }

    public void End() => text.Write($"{(isSeries ? "</Grid>\n" : "")}</Domain>\n</Xdmf>\n");

    // XML has no way to write most control characters.
    private static string Escaped(string words) =>
        SecurityElement.Escape(new(Array.ConvertAll(
            words.ToCharArray(), letter => char.IsControl(letter) || letter >= '\uFFFE' ? ' ' : letter)));

    private static string Dimensions(int[] shape) => string.Join(' ', Array.ConvertAll(shape, count => Invariant($"{count}")));

    private static string Item(string dimensions, string address, string type = "Float") =>
        $"<DataItem Dimensions=\"{dimensions}\" NumberType=\"{type}\" Precision=\"4\" Format=\"HDF\">{Escaped(address)}</DataItem>";

    // The first one opens the series.
    private string Moment(double time)
    {
        if (!isSeries)
        {
            isSeries = true;
            text.WriteLine("<Grid Name=\"weld\" GridType=\"Collection\" CollectionType=\"Temporal\">");
        }

        return Invariant($"<Time Value=\"{time:R}\"/>");
    }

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
