using FvWeld.IO.Results;
using FvWeld.Mapping;
using PureHDF;
using PureHDF.Selections;

namespace FvWeld.IO.ParaView;

/// <summary>Writes a map as mapped.h5, and mapped.xdmf that plays it. Only one time's temperatures are held at once.</summary>
internal static class MappedFiles
{
    private const string Data = "mapped.h5", Temperature = "temperature", Peak = "peak_temperature", BirthTime = "birth_time";

    // XDMF's code for a cell that is a point, which its count of 1 follows.
    private const int Vertex = 1;

    public static void Write(ResultsFolder folder, WeldMap map, string caseText, string lengthUnit, CancellationToken cancellation)
    {
        var (mesh, times) = (map.Mesh, map.Times);
        var (nodes, cells) = (mesh.Nodes.Length, Cells(mesh));

        // A mesh without elements is shown as a point for each node.
        int cellCount = mesh.Elements.Length > 0 ? mesh.Elements.Length : nodes;
        float[] births = new float[cellCount];
        Array.Fill(births, (float)times[0]);
        foreach (var birth in map.Births)
        {
            births[birth.Element] = (float)birth.Time;
        }

        var temperatures = new H5Dataset<float[]>([(ulong)times.Length, (ulong)nodes]) { Attributes = { ["units"] = "K" } };
        var file = new H5File
        {
            Attributes = Hdf5File.Attributes(caseText),
            ["time"] = Hdf5File.Dataset(times, [times.Length], "s"),
            ["node"] = Hdf5File.Dataset(Array.ConvertAll(mesh.Nodes, node => node.Number), [nodes], "1"),
            [Temperature] = temperatures,
            [Peak] = Hdf5File.Dataset(map.Peaks, [nodes], "K"),
            ["points"] = Hdf5File.Dataset(Coordinates(mesh), [nodes, 3], lengthUnit),
            ["cells"] = Hdf5File.Dataset(cells, [cells.Length], "1"),
            [BirthTime] = Hdf5File.Dataset(births, [cellCount], "s"),
        };
        AddLabels(file, mesh);
        folder.Write(Data, stream =>
        {
            using var writer = Hdf5File.Begin(stream, file);
            float[] frame = new float[nodes];
            for (int n = 0; n < times.Length; n++)
            {
                cancellation.ThrowIfCancellationRequested();
                map.Temperatures.Read(n, frame);
                writer.Write(temperatures, frame, fileSelection: new HyperslabSelection(2, [(ulong)n, 0], [1, (ulong)nodes]));
            }
        });
        folder.WriteText("mapped.xdmf", text =>
        {
            var xdmf = new XdmfWriter(text, map.Solution.Case.Title, lengthUnit);
            xdmf.AddSeries(Data, times, nodes, (cellCount, cells.Length), Temperature, Peak, BirthTime);
            xdmf.End();
        });
    }

    private static void AddLabels(H5File file, ElementMesh mesh)
    {
        var elements = Array.ConvertAll(mesh.Elements, element => element.Label);
        if (elements.Length > 0)
        {
            file["element"] = Hdf5File.Dataset(Array.ConvertAll(elements, element => element.Number), [elements.Length], "1");
        }

        if (mesh.Instances.Length > 1)
        {
            file["instances"] = mesh.Instances;
            file["node_instance"] = Array.ConvertAll(mesh.Nodes, node => node.Instance);
            if (elements.Length > 0)
            {
                file["element_instance"] = Array.ConvertAll(elements, element => element.Instance);
            }
        }
    }

    private static float[] Coordinates(ElementMesh mesh) =>
        [.. mesh.Points.SelectMany(point => new[] { (float)point.X, (float)point.Y, (float)point.Z })];

    // XDMF's mixed topology: each cell's code, then its corners.
    private static int[] Cells(ElementMesh mesh)
    {
        if (mesh.Elements.Length == 0)
        {
            return [.. Enumerable.Range(0, mesh.Nodes.Length).SelectMany(node => new[] { Vertex, 1, node })];
        }

        int[] cells = new int[mesh.Elements.Sum(element => 1 + element.Corners)];
        int at = 0;
        foreach (var element in mesh.Elements)
        {
            cells[at] = element.Shape switch
            {
                ElementShape.Triangle => 4,
                ElementShape.Quadrilateral => 5,
                ElementShape.Tetrahedron => 6,
                ElementShape.Pyramid => 7,
                ElementShape.Wedge => 8,
                _ => 9,
            };
            mesh.CornersOf(element).CopyTo(cells.AsSpan(at + 1));
            if (element.Shape == ElementShape.Wedge)
            {
                // ParaView goes round a wedge's triangles the other way.
                (cells[at + 2], cells[at + 3], cells[at + 5], cells[at + 6]) = (cells[at + 3], cells[at + 2], cells[at + 6], cells[at + 5]);
            }

            at += 1 + element.Corners;
        }

        return cells;
    }
}
