using FvWeld.Fields;
using FvWeld.IO.Results;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.ParaView;

/// <summary>
/// Writes a transient's frames as they come, one HDF5 file each, and series.xdmf, which plays them. It keeps no frame's values.
/// </summary>
internal sealed class TimeSeries(ResultsFolder folder, WeldCase weld) : IDisposable
{
    private StreamWriter? text;
    private XdmfWriter? xdmf;
    private string? caseText;
    private string pointsFile = "";
    private List<Nodes> nodes = [];
    private int frames;

    public void Add(double time, IReadOnlyList<FieldBlock> blocks)
    {
        string name = Invariant($"frames/{frames++:00000}.h5");
        List<NodeGrid> grids = [.. blocks.Select((block, index) => NodeGrid.Of(index, block, FieldMaps.OfFrame(weld, block)))];

        // A grid that stays still is stored once.
        bool moved = nodes.Count != blocks.Count || nodes.Where((earlier, index) => !earlier.Match(blocks[index])).Any();
        if (moved)
        {
            pointsFile = name;
            nodes = [.. blocks.Select(block => new Nodes(block.X.ToArray(), block.Y.ToArray(), block.Z.ToArray()))];
        }

        folder.Write(
            name, stream => Hdf5File.Write(stream, grids, Hdf5File.Attributes(caseText ??= CaseFile.Format(weld), time), withPoints: moved));
        text ??= new(folder.Stage("series.xdmf")) { NewLine = "\n" };
        xdmf ??= new(text, weld.Title);
        xdmf.Add(grids, pointsFile, name, time);
    }

    /// <summary>Ends series.xdmf, if there was a frame.</summary>
    public void Dispose()
    {
        using (text)
        {
            xdmf?.End();
        }

        (text, xdmf) = (null, null);
    }

    private sealed record Nodes(double[] X, double[] Y, float[] Z)
    {
        public bool Match(FieldBlock block) =>
            block.X.Span.SequenceEqual(X) && block.Y.Span.SequenceEqual(Y) && block.Z.Span.SequenceEqual(Z);
    }
}
