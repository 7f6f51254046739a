using FvWeld.IO.Units;
using FvWeld.Mapping;

namespace FvWeld.IO.Abaqus;

/// <summary>A mesh, the files that it was read from, and what its user should know.</summary>
internal sealed record LoadedMesh(ElementMesh Mesh, List<string> Files, List<string> Warnings);

/// <summary>
/// Reads the nodes and elements of an Abaqus or CalculiX input deck, up to its first step. Keywords that would move or make nodes in other
/// ways are refused, and all others are passed over.
/// </summary>
internal sealed class MeshReader
{
    private static readonly string[] Generators =
        ["NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "SYMMETRICMODELGENERATION", "IMPORT"];
    private readonly Dictionary<string, (MeshPart Part, DeckPlace Place)> parts = new(StringComparer.OrdinalIgnoreCase);

    // The first holds what is in no part.
    private readonly List<MeshInstance> instances = [new("", new())];
    private readonly SortedSet<string> passedOver = new(StringComparer.OrdinalIgnoreCase);
    private MeshPart part;
    private MeshInstance? instance;
    private Keyword? block;
    private Action<DataLine>? take;

    private MeshReader() => part = instances[0].Part;

    /// <exception cref="InvalidCaseException">Names the file and the line of the first fault.</exception>
    public static LoadedMesh Read(string path, CancellationToken cancellation)
    {
        var reader = new MeshReader();
        using var lines = new DeckLines(path, cancellation);
        while (lines.Next(out var keyword, out var data) && keyword?.Name != "STEP")
        {
            if (keyword is null)
            {
                reader.take?.Invoke(data);
                continue;
            }

            reader.Begin(keyword);
            if (keyword.Name is "NODE" or "ELEMENT" && keyword.Parameters.ContainsKey("INPUT"))
            {
                lines.Include(keyword);
            }
        }

        var mesh = reader.Assemble();
        if (mesh.Nodes.Length == 0)
        {
            const string Remedy = "Give a mesh in the .inp format of Abaqus and CalculiX; Gmsh writes it with -format inp";
            throw new InvalidCaseException([new("", "the file has no *NODE", Remedy) { File = path }]);
        }

        return new(mesh, lines.Opened, [.. reader.Warnings(mesh)]);
    }

    private static InvalidCaseException Unread(DeckPlace place, string what) =>
        place.Fault($"{what} is not read", "Write the mesh out with every node's own x, y and z, as Abaqus/CAE and Gmsh do");

    private IEnumerable<string> Warnings(ElementMesh mesh)
    {
        if (instances.Exists(placed => placed.Part.HasShells) && Array.Exists(mesh.Elements, element => !element.IsSolid))
        {
            yield return "A shell gets only the temperature at its nodes. The difference between its faces, which bends a plate, is lost.";
        }

        if (passedOver.Count > 0 && (mesh.Elements.Length == 0 || mesh.NodesOfBody().Length < mesh.Nodes.Length))
        {
            yield return $"Elements of these types are passed over, and only their nodes are mapped: {string.Join(", ", passedOver)}.";
        }
    }

    private void Begin(Keyword keyword)
    {
        part.EndElement();
        take = null;
        switch (keyword.Name)
        {
            case "NODE" when keyword.Parameters.GetValueOrDefault("SYSTEM", "R") is not ("R" or "r"):
                throw Unread(keyword.Place, "a *NODE in cylindrical or spherical coordinates");
            case "NODE":
                OwnMesh(keyword);
                take = part.AddNode;
                break;
            case "ELEMENT" when ElementType.Of(keyword.Require("TYPE")) is { } type:
                OwnMesh(keyword);
                part.BeginElements(type);
                take = part.AddElement;
                break;
            case "ELEMENT":
                passedOver.Add(keyword.Require("TYPE"));
                break;
            case "SYSTEM":
                take = line => throw Unread(line.Place, "a *SYSTEM of local coordinates");
                break;
            case "PART":
                Open(keyword);
                if (!parts.TryAdd(keyword.Require("NAME"), (part = new(), keyword.Place)))
                {
                    throw keyword.Place.Fault("another part has the same name", "Give each its own");
                }

                break;
            case "INSTANCE":
                Open(keyword);
                instances.Add(instance = InstanceOf(keyword));
                (part, take) = (instance.Part, instance.Position);
                break;
            case "ENDPART" or "ENDINSTANCE":
                (part, instance, block) = (instances[0].Part, null, null);
                break;
            case var name when Generators.Contains(name):
                throw Unread(keyword.Place, $"*{name}");
        }
    }

    private void Open(Keyword keyword)
    {
        ThrowIfOpen();
        block = keyword;
    }

    private void ThrowIfOpen()
    {
        if (block is not null)
        {
            throw block.Place.Fault($"this *{block.Name} has no *END {block.Name}", "Add it, and check that the file is whole");
        }
    }

    private MeshInstance InstanceOf(Keyword keyword)
    {
        string name = keyword.Require("NAME"), ofPart = keyword.Require("PART");
        if (instances.Exists(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            throw keyword.Place.Fault("another instance has the same name", "Give each its own");
        }

        return parts.TryGetValue(ofPart, out var known)
            ? new(name, known.Part)
            : throw keyword.Place.Fault($"there is no part {Quantity.Quoted(ofPart)}", "Define it before the assembly");
    }

    // Nodes under an instance are its own, and must not reach the part's other instances.
    private void OwnMesh(Keyword keyword)
    {
        if (instance is not null && parts.Values.Any(known => known.Part == part))
        {
            part = instance.Part = part.Nodes.Count == 0 ? new()
                : throw keyword.Place.Fault("both this instance and its part have a mesh", "Define the mesh in one of them");
        }
    }

    private ElementMesh Assemble()
    {
        part.EndElement();
        ThrowIfOpen();
        if (instances.Count == 1 && parts.Count > 0)
        {
            // A part that is exported alone is the whole model.
            instances[0].Part = parts.Count == 1 && instances[0].Part.Nodes.Count == 0 ? parts.Values.First().Part
                : throw parts.Values.First().Place.Fault("no *INSTANCE puts the parts in their places", "Add the *ASSEMBLY");
        }

        List<Label> nodes = [];
        List<Point3> points = [];
        List<Element> elements = new(instances.Sum(placed => placed.Part.Elements.Count));
        List<int> connectivity = new(instances.Sum(placed => placed.Part.Elements.Sum(element => element.Nodes)));
        foreach (var (index, placed) in instances.Index())
        {
            int firstNode = nodes.Count;
            nodes.AddRange(placed.Part.Nodes.Select(node => new Label(index, node.Number)));
            points.AddRange(placed.Part.Nodes.Select(node => placed.Place(node.Point)));
            foreach (int n in placed.Part.OwnElements())
            {
                var element = placed.Part.Elements[n];
                elements.Add(element with { Label = element.Label with { Instance = index }, First = connectivity.Count });
                for (int place = 0; place < element.Nodes; place++)
                {
                    connectivity.Add(firstNode + placed.Part.NodeOf(n, place));
                }
            }
        }

        return new([.. instances.Select(placed => placed.Name)], [.. nodes], [.. points], [.. elements], [.. connectivity]);
    }
}
