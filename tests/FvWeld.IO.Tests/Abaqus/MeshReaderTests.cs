using System.Text;
using FvWeld.IO.Abaqus;
using FvWeld.Mapping;

namespace FvWeld.IO.Tests.Abaqus;

public sealed class MeshReaderTests : IDisposable
{
    private const string Nodes = "*NODE\n1, 0, 0, 0\n2, 1, 0, 0\n3, 0, 2, 0\n4, 0, 0, 3\n";
    private const string Tetrahedron = Nodes + "*ELEMENT, TYPE=C3D4\n7, 1, 2, 3, 4\n";
    private const string Part = "*Part, name=P\n" + Tetrahedron + "*End Part\n";

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData(Tetrahedron)]
    [InlineData("*Heading\n 1, 2 a title\n** note\n\n* node , nset = A\n1,,,\t0.\n2, 1.D0, 0, 0,\n"
        + "3, 0, .2e+1\n4,0,0,3,0,0,1\n*element,\ntype=c3d4h\n7,1,2,\n3,4")]
    [InlineData("*ELEMENT, TYPE=DC3D4,\n7, 1, 2, 3, 4,\n" + Nodes + "1, 0, 0, 0\n*NSET, NSET=A, GENERATE\n1, 4\n*System\n*STEP\n*NODE\n9, 9, 9")]
    [InlineData(Tetrahedron + "*ELEMENT, type=T3D2\n1, 1, 2\n*ELEMENT, type=CPS3\n2, 1, 2, 3\n"
        + "*Node Output\nU\n*INCLUDE, INPUT=out/temperatures.inp")]
    [InlineData(Part)]
    public void ReadsATetrahedronHoweverItIsWritten(string text)
    {
        var mesh = Read(text);
        Assert.Equal([new(0, 0, 0), new(1, 0, 0), new(0, 2, 0), new(0, 0, 3)], mesh.Points);
        Assert.Equal("7", mesh.NameOf(Assert.Single(mesh.Elements).Label));
        Assert.Equal([0, 1, 2, 3], mesh.Connectivity);
    }

    [Fact]
    public void ReadsWindowsLineEndsAndUtf16()
    {
        File.WriteAllText(temp["mesh.inp"], Tetrahedron.ReplaceLineEndings("\r\n"), Encoding.Unicode);
        Assert.Equal(Read(Tetrahedron, "plain.inp").Points, MeshReader.Read(temp["mesh.inp"], default).Mesh.Points);
    }

    [Theory]
    [InlineData("C3D10M", 10, 4)]
    [InlineData("C3D15", 15, 6)]
    [InlineData("C3D20R", 20, 8)]
    [InlineData("C3D27", 27, 8)]
    [InlineData("CPEG8", 8, 4)]
    [InlineData("STRI65", 6, 3)]
    public void ReadsQuadraticElementsOverSeveralLines(string type, int nodes, int corners)
    {
        var numbers = Enumerable.Range(101, nodes).ToArray();
        string Element(int number) => string.Join(",\n", numbers.Prepend(number).Chunk(16).Select(line => string.Join(", ", line)));
        var mesh =
            Read($"*NODE\n{string.Concat(numbers.Select(n => $"{n}, {n}, 0, 0\n"))}*ELEMENT, TYPE={type}\n{Element(1)}\n{Element(2)}");
        Assert.Equal([1, 2], mesh.Elements.Select(element => element.Label.Number));
        Assert.Equal(Enumerable.Range(0, corners), mesh.CornersOf(mesh.Elements[1]).ToArray());
        Assert.Equal(nodes, mesh.NodesOfBody().Length);
    }

    [Fact]
    public void FollowsIncludesFromTheDecksFolderAndFromTheirOwn()
    {
        temp.Write("my mesh/Nodes, all.inp", "1, 0, 0, 0\n*include, input=more.inp\n");
        temp.Write("my mesh/more.inp", "2, 1, 0, 0\n*INCLUDE, INPUT=last.inp");
        temp.Write("last.inp", "3, 0, 2, 0\n4, 0, 0, 3");
        temp.Write("elements.txt", "7, 1, 2, 3, 4");
        var loaded = MeshReader.Read(
            temp.Write("deck.inp", "*NODE\n*Include, Input=\"my mesh\\Nodes, all.inp\"\n*ELEMENT, TYPE=C3D4, INPUT=elements.txt"), default);
        Assert.Equal(Read(Tetrahedron).Points, loaded.Mesh.Points);
        Assert.Single(loaded.Mesh.Elements);
        Assert.Equal(5, loaded.Files.Count);
    }

    [Fact]
    public void AnInstanceIsMovedAndThenTurned()
    {
        var mesh = Read(Part + "*Part, name=Empty\n*End Part\n*Assembly, name=A\n*Instance, name=One, part=p\n*End Instance\n"
            + "*Instance, name=\"Web 2\", part=P\n10., 0., 0.\n10, 1, 0, 10, 1, 5, 90.\n*End Instance\n"
            + $"*Instance, name=Own, part=Empty\n0, 0, -1\n{Tetrahedron}*End Instance\n*Node\n1, 5, 5, 5\n*End Assembly\n");

        Point3 PointOf(string name) => mesh.Points[Array.FindIndex(mesh.Nodes, node => mesh.NameOf(node) == name)];
        Assert.Equal((13, 3), (mesh.Nodes.Length, mesh.Elements.Length));
        Assert.Equal([new(5, 5, 5), new(1, 0, 0), new(0, 0, 2)], [PointOf("1"), PointOf("One.2"), PointOf("Own.4")]);
        Assert.True((PointOf("\"Web 2\".2") - new Point3(11, 2, 0)).Length < 1e-12);
        Assert.All(mesh.Elements, element => Assert.All(
            mesh.CornersOf(element).ToArray(), node => Assert.Equal(element.Label.Instance, mesh.Nodes[node].Instance)));
        Assert.Equal(12, mesh.NodesOfBody().Length);
    }

    [Theory]
    [InlineData(Nodes + "*ELEMENT, TYPE=S3R\n1, 1, 2, 3", 1, "A shell")]
    [InlineData(Tetrahedron + "*NODE\n5, 9, 9, 0\n*ELEMENT, TYPE=S3R\n1, 1, 2, 5", 2, "A shell")]
    [InlineData(Nodes + "*ELEMENT, TYPE=C3DR4\n1, 1, 2, 3, 4", 0, "C3DR4")]
    public void ShellsAndUnknownElementsGetAWarning(string text, int elements, string warning)
    {
        var loaded = MeshReader.Read(temp.Write("mesh.inp", text), default);
        Assert.Equal(elements, loaded.Mesh.Elements.Length);
        Assert.Contains(warning, Assert.Single(loaded.Warnings));
    }

    [Theory]
    [InlineData(Nodes + "5, 1, x, 0", 6, "\"x\" in a node is not a number")]
    [InlineData(Nodes + "5, 1, nan, 0", 6, "not a number")]
    [InlineData(Nodes + "5, <a>, 0, 0", 6, "not a number")]
    [InlineData(Nodes + "5 1 2 3", 6, "not a number")]
    [InlineData(Nodes + "5, 1", 6, "1 coordinates")]
    [InlineData(Nodes + "5, 1,5, 2,5, 3,5", 6, "6 coordinates")]
    [InlineData(Nodes + "5.5, 1, 2, 3", 6, "not the number of a node")]
    [InlineData(Nodes + "4, 1, 2, 3", 6, "defined again")]
    [InlineData(Tetrahedron + "7, 4, 3, 2, 1", 8, "defined again")]
    [InlineData(Tetrahedron + "8, 1, 2, 3, 9", 8, "node 9, which is not defined")]
    [InlineData(Tetrahedron + "8, 1, 2, 3\n9, 1, 2, 3, 4", 8, "element 8 does not have the 4 nodes")]
    [InlineData(Tetrahedron + "8, 1, 2\n*NSET, NSET=A", 8, "element 8 does not have")]
    [InlineData(Tetrahedron + "8, 1, 2", 8, "element 8 does not have")]
    [InlineData(Tetrahedron + "8, 1, 2, 3, 4, 1", 8, "too many numbers")]
    [InlineData(Nodes + "*ELEMENT\n1, 1, 2, 3, 4", 6, "no TYPE")]
    [InlineData(Nodes + "*INCLUDE, INPUT=gone.inp", 6, "no file \"gone.inp\"")]
    [InlineData(Nodes + "*INCLUDE, INPUT=mesh.inp", 6, "includes itself")]
    [InlineData(Nodes + "*NGEN\n1, 4", 6, "*NGEN is not read")]
    [InlineData("*SYSTEM\n1, 2, 3\n" + Nodes, 2, "*SYSTEM")]
    [InlineData("*NODE, SYSTEM=C\n1, 1, 90, 0", 1, "cylindrical")]
    [InlineData("*Part, name=P\n" + Nodes, 1, "no *END PART")]
    [InlineData(Part + "*Part, name=Q\n*End Part", 1, "no *INSTANCE")]
    [InlineData(Part + "*Instance, name=A, part=Q", 10, "no part \"Q\"")]
    [InlineData(Part + "*Instance, name=A, part=P\n0, 0, 0\n1, 1, 1, 1, 1, 1, 90", 12, "no rotation")]
    [InlineData("$MeshFormat\n4.1 0 8", null, "no *NODE")]
    public void ABrokenMeshGetsItsFileAndLine(string text, int? line, string cause)
    {
        var problem = Assert.Single(Assert.Throws<InvalidCaseException>(() => Read(text)).Problems);
        Assert.Equal((temp["mesh.inp"], line), (problem.File, problem.Line));
        Assert.Contains(cause, problem.Cause);
    }

    [Fact]
    public void AFaultInAnIncludeNamesThatFile()
    {
        temp.Write("nodes.inp", "** nodes\n" + Nodes + "oops");
        var problem = Assert.Throws<InvalidCaseException>(() => Read("*HEADING\n*INCLUDE, INPUT=nodes.inp")).Problems[0];
        Assert.Equal((temp["nodes.inp"], 7), (problem.File, problem.Line));
    }

    [Fact]
    public void ADamagedDeckIsReadOrRefusedAndNothingElse()
    {
        const string Deck = Part + "*Assembly\n*Instance, name=A, part=P\n1, 2, 3\n0, 0, 0, 0, 0, 1, 45\n*End Instance\n*End Assembly\n";
        var random = new Random(5);
        for (int trial = 0; trial < 1000; trial++)
        {
            int at = random.Next(Deck.Length - 8);
            string damaged = Deck[..at] + random.GetString("*,=\"\n0-e. <", random.Next(4)) + Deck[(at + random.Next(9))..];
            var error = Record.Exception(() => Read(damaged));
            Assert.True(error is null or InvalidCaseException, error?.ToString());
        }
    }

    private ElementMesh Read(string text, string name = "mesh.inp") => MeshReader.Read(temp.Write(name, text), default).Mesh;
}
