namespace FvWeld.Mapping;

/// <summary>What an element's corners form, whatever its order.</summary>
internal enum ElementShape : byte
{
    Triangle,
    Quadrilateral,
    Tetrahedron,
    Pyramid,
    Wedge,
    Hexahedron,
}

/// <summary>A node's or an element's name in its mesh.</summary>
/// <param name="Instance">An index into <see cref="ElementMesh.Instances"/>.</param>
/// <param name="Number">Unique within the instance.</param>
internal readonly record struct Label(int Instance, int Number);

/// <summary>An element, whose nodes start at <paramref name="First"/> in <see cref="ElementMesh.Connectivity"/>, corners first.</summary>
internal readonly record struct Element(Label Label, ElementShape Shape, byte Nodes, int First)
{
    public bool IsSolid => Shape >= ElementShape.Tetrahedron;

    public int Corners => Shape switch
    {
        ElementShape.Triangle => 3,
        ElementShape.Quadrilateral or ElementShape.Tetrahedron => 4,
        ElementShape.Pyramid => 5,
        ElementShape.Wedge => 6,
        _ => 8,
    };
}

/// <summary>A finite-element mesh, in its own frame and unit.</summary>
/// <param name="Instances">Their names. The first is empty, and holds all that is in no instance.</param>
/// <param name="Nodes">Each node's label.</param>
/// <param name="Points">Each node's place.</param>
/// <param name="Elements">Solids, plane elements and shells.</param>
/// <param name="Connectivity">Indices of nodes.</param>
internal sealed record ElementMesh(string[] Instances, Label[] Nodes, Point3[] Points, Element[] Elements, int[] Connectivity)
{
    public ReadOnlySpan<int> CornersOf(Element element) => Connectivity.AsSpan(element.First, element.Corners);

    /// <summary>As an input deck refers to it: "12" or "Plate-1.12".</summary>
    public string NameOf(Label label) => Instances[label.Instance] switch
    {
        "" => Invariant($"{label.Number}"),
        var name when name.AsSpan().ContainsAny(" ,.") => Invariant($"\"{name}\".{label.Number}"),
        var name => Invariant($"{name}.{label.Number}"),
    };

    /// <summary>The groups of elements that share no node with each other, once some elements are taken out.</summary>
    public int CountBodies(HashSet<int> without)
    {
        int[] leaders = [.. Enumerable.Range(0, Nodes.Length)];
        int Leader(int node)
        {
            while (leaders[node] != node)
            {
                node = leaders[node] = leaders[leaders[node]];
            }

            return node;
        }

        var kept = Elements.Where((_, n) => !without.Contains(n));
        foreach (var element in kept)
        {
            foreach (int node in CornersOf(element))
            {
                leaders[Leader(node)] = Leader(Connectivity[element.First]);
            }
        }

        return kept.Select(element => Leader(Connectivity[element.First])).Distinct().Count();
    }

    /// <summary>The nodes of its elements, and so no reference point; all nodes if it has no elements.</summary>
    public int[] NodesOfBody()
    {
        var used = new bool[Nodes.Length];
        foreach (int node in Connectivity)
        {
            used[node] = true;
        }

        return [.. Enumerable.Range(0, Nodes.Length).Where(node => used[node] || Elements.Length == 0)];
    }
}
