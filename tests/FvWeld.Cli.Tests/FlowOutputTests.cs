using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FvWeld.FiniteVolume;
using FvWeld.IO;
using FvWeld.IO.ParaView;
using FvWeld.IO.Reports;
using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Reports.Figures;
using FvWeld.Measurement;
using PureHDF;

namespace FvWeld.Cli.Tests;

/// <summary>The flow in the field files and in the report's figures.</summary>
public partial class FlowOutputTests
{
    private static readonly WeldSolution Tilted = FiniteVolumeSolver.Solve(
        CaseFile.Parse(Examples.Text("sulphur")!, "grid.resolution=coarse", "joint.tilt=30 deg", "output.units=us").Case,
        new() { Threads = 1 });

    [Fact]
    public void TheFileHoldsTheVelocityAsAVector()
    {
        var block = Tilted.Field.Blocks()[0];
        var volume = NodeGrid.Of(0, block, []);
        using var stream = new MemoryStream();
        Hdf5File.Write(stream, [volume, volume.TopLayer()], Hdf5File.Attributes("", 0), withPoints: true);

        using var file = H5File.Open(new MemoryStream(stream.ToArray()));
        foreach (string group in (string[])["block0", "surface0"])
        {
            IH5Dataset velocity = file.Dataset(group + "/velocity"), pressure = file.Dataset(group + "/pressure");
            Assert.Equal(file.Dataset(group + "/points").Space.Dimensions, velocity.Space.Dimensions);
            Assert.Equal(("m/s", "Pa"), (velocity.Attribute("units").Read<string>(), pressure.Attribute("units").Read<string>()));
            Assert.True(block.Velocity.Span.EndsWith(velocity.Read<float[]>()) && block.Pressure.Span.EndsWith(pressure.Read<float[]>()));
        }

        using var text = new StringWriter();
        var xdmf = new XdmfWriter(text, "");
        xdmf.Add([volume], "fields.h5", "fields.h5", time: null);
        xdmf.End();
        var vector = XDocument.Parse(text.ToString()).Descendants("Attribute")
            .Single(array => (string?)array.Attribute("AttributeType") == "Vector");
        Assert.Equal("velocity", (string?)vector.Attribute("Name"));
        Assert.EndsWith(" 3", (string?)vector.Element("DataItem")!.Attribute("Dimensions"));
    }

    [Fact]
    public void AWeldWithoutFlowHasNoneInItsFiles()
    {
        using var temp = new TempFolder();
        var outcome = Cli.Run("run", "sulphur", "--set", "flow=", "--set", "grid.resolution=coarse", "--threads", "1", "-o", temp.Path);
        Assert.True(outcome.Exit == 0, outcome.Error);
        Assert.DoesNotMatch("velocity|pressure|Vector", File.ReadAllText(temp["fields.xdmf"]));
        Assert.Empty(Directory.GetFiles(temp.Path, "flow*"));
    }

    [Theory]
    [InlineData("flow-longitudinal.svg")]
    [InlineData("flow-top.svg")]
    [InlineData("flow-section.svg")]
    public void EachFigureHasArrowsAndTheirScaleInTheUnitsAskedFor(string name)
    {
        string figure = WeldReport.Files(Tilted, "").Single(file => file.Name == name).Text;
        Assert.InRange(Arrows(figure).Count, 50, 1500);
        Assert.Matches(@">≥ \d+ in/min<", figure);
    }

    [Fact]
    public void TheCrossSectionIsTheDeepestAndIsTurnedWithItsVelocity()
    {
        double x = PoolPlane.DeepestStation(Tilted), depth = Tilted.Summary.Bead.Penetration;
        Assert.True(Tilted.Field.TemperatureAt(x, 0, -0.97 * depth) > Tilted.Case.Material.Solidus);

        // With the left side lowered by 30°, as the reader sees them: the plate's y and z.
        SectionPoint left = new(-Math.Sqrt(0.75), -0.5), up = new(-0.5, Math.Sqrt(0.75));
        var velocity = Tilted.Field.VelocityAt(x, 1e-3, -0.3 * depth);
        var drawn = PoolPlane.Across(Tilted, x).Velocity(1e-3 * left - 0.3 * depth * up);
        Assert.InRange((drawn - velocity.Y * left - velocity.Z * up).Length / drawn.Length, 0, 1e-6);
    }

    [Fact]
    public void ArrowsFollowTheFlowStayInTheLiquidAndIgnoreASpike()
    {
        // A disc that turns as a whole, with a fast rim.
        const double Radius = 150;
        Pixel centre = new(200, 200), corner = new(Radius, Radius);
        Pixel Turning(Pixel at) => (at - centre) switch
        {
            { Length: > Radius } => default,
            var arm => (arm.Length > Radius - 2 ? 100 : 1) * new Pixel(-arm.Y, arm.X),
        };
        var svg = new Svg(400);
        new FlowArrows(Turning, centre - corner, centre + corner, centre.Y).Draw(svg);

        var arrows = Arrows(svg.Document("", ""));
        Assert.InRange(arrows.Count, 300, 360);
        Assert.All(arrows, arrow =>
        {
            Pixel along = arrow.Tip - arrow.Tail, flow = Turning(arrow.Tail + 0.5 * along);
            Assert.InRange(Math.Max((arrow.Tail - centre).Length, (arrow.Tip - centre).Length), 0, Radius + 0.01);
            Assert.InRange((along.X * flow.X + along.Y * flow.Y) / along.Length / flow.Length, 0.99, 1.001);
        });
    }

    private static List<(Pixel Tail, Pixel Tip)> Arrows(string figure) => [.. ShaftAndHead().Matches(figure).Select(match =>
    {
        double At(int group) => double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);
        return (new Pixel(At(1), At(2)), new Pixel(At(3), At(4)));
    })];

    [GeneratedRegex("""d="M([\d.]+) ([\d.]+)[^\n]*stroke-width="0.90"/>\n<path d="M([\d.]+) ([\d.]+)""")]
    private static partial Regex ShaftAndHead();
}
