using FvWeld.Mapping;

namespace FvWeld.IO.Abaqus;

/// <summary>The nodes and elements of a part, or of a deck that has no parts, as they are read.</summary>
internal sealed class MeshPart
{
    // A node's line may add the three cosines of a normal, whose squares then add up to 1 within this.
    private const double NormalSlack = 0.02;
    private readonly Dictionary<int, int> nodeOf = [];
    private readonly HashSet<int> elementNumbers = [];

    // An element's nodes may be defined after it, so they stay numbers until all is read.
    private readonly List<int> nodeNumbers = [];
    private readonly List<DeckPlace> elementPlaces = [];
    private ElementType? type;
    private (int Number, int First, DeckPlace Place)? open;

    public List<(int Number, Point3 Point)> Nodes { get; } = [];

    public List<Element> Elements { get; } = [];

    public bool HasShells { get; private set; }

    public void AddNode(DataLine line)
    {
        Span<double> numbers = stackalloc double[7];
        int count = line.Numbers(numbers, "a node"), number = line.Label(numbers[0], "a node");
        double normal = new Point3(numbers[4], numbers[5], numbers[6]).Length;
        if (count < 3 || (count > 4 && (count < 7 || (normal > 0 && Math.Abs(normal - 1) > NormalSlack))))
        {
            throw line.Place.Fault(
                Invariant($"node {number} has {count - 1} coordinates"), "Give two or three, with a point as the decimal mark");
        }

        var point = new Point3(numbers[1], numbers[2], numbers[3]);
        if (nodeOf.TryAdd(number, Nodes.Count))
        {
            Nodes.Add((number, point));
        }
        else if (Nodes[nodeOf[number]].Point != point)
        {
            throw line.Place.Fault(Invariant($"node {number} is defined again, in another place"), "Give each node its own number");
        }
    }

    public void BeginElements(ElementType ofType) => (type, HasShells) = (ofType, HasShells || ofType.IsShell);

    /// <summary>Takes an element's line, or the next of its lines.</summary>
    public void AddElement(DataLine line)
    {
        Span<double> numbers = stackalloc double[type!.MostNodes + 1];
        numbers = numbers[..line.Numbers(numbers, "an element")];
        if (open is null)
        {
            open = (line.Label(numbers[0], "an element"), nodeNumbers.Count, line.Place);
            numbers = numbers[1..];
        }

        foreach (double number in numbers)
        {
            // A node that may be left out is written as zero.
            bool isOptional = nodeNumbers.Count - open.Value.First >= type.FewestNodes;
            nodeNumbers.Add(number == 0 && isOptional ? nodeNumbers[^1] : line.Label(number, "a node"));
        }

        int nodes = nodeNumbers.Count - open.Value.First;
        if (nodes >= type.MostNodes || (nodes >= type.FewestNodes && line.Text[^1] != ','))
        {
            EndElement();
        }
    }

    /// <summary>Ends the element that is being read, if there is one.</summary>
    public void EndElement()
    {
        if (open is not var (number, first, place))
        {
            return;
        }

        int nodes = nodeNumbers.Count - first;
        if (nodes < type!.FewestNodes || nodes > type.MostNodes)
        {
            throw place.Fault(
                Invariant($"element {number} does not have the {type.MostNodes} nodes of its type"), "Check its line, and the TYPE");
        }

        if (!elementNumbers.Add(number))
        {
            throw place.Fault(Invariant($"element {number} is defined again"), "Give each element its own number");
        }

        Elements.Add(new(new(0, number), type.Shape, (byte)nodes, first));
        elementPlaces.Add(place);
        open = null;
    }

    /// <summary>The indices of the elements, without those that are only a solid's faces, which Gmsh writes too.</summary>
    public IEnumerable<int> OwnElements()
    {
        var (indices, inSolid) = (Enumerable.Range(0, Elements.Count), new bool[Nodes.Count]);
        IEnumerable<int> NodesOf(int element) => Enumerable.Range(0, Elements[element].Nodes).Select(place => NodeOf(element, place));
        if (Elements.Exists(element => !element.IsSolid))
        {
            foreach (int node in indices.Where(n => Elements[n].IsSolid).SelectMany(NodesOf))
            {
                inSolid[node] = true;
            }
        }

        return indices.Where(n => Elements[n].IsSolid || !NodesOf(n).All(node => inSolid[node]));
    }

    /// <summary>The index in <see cref="Nodes"/> of one of an element's nodes.</summary>
    public int NodeOf(int element, int place)
    {
        int number = nodeNumbers[Elements[element].First + place];
        return nodeOf.TryGetValue(number, out int node) ? node : throw elementPlaces[element].Fault(
            Invariant($"element {Elements[element].Label.Number} has node {number}, which is not defined"), "Add the node, or its *INCLUDE");
    }
}
