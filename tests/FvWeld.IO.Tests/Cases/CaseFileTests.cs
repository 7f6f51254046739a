using System.Globalization;
using System.Text;
using FvWeld.IO.Cases;
using FvWeld.Model;

namespace FvWeld.IO.Tests.Cases;

public class CaseFileTests
{
    internal const string Corner = """
        title = "Naht bei 20 °C"
        [process]
        current = "312 A"
        voltage = "31 V"
        travel_speed = "4,2 mm/s"
        arc_efficiency = 0.54
        initial_temperature = "20 °C"
        [wire]
        diameter = "1.32 mm"
        feed_speed = "169.3 mm/s"
        [joint]
        type = "corner"
        thickness = "12.7 mm"
        angle = "80 deg"
        [material]
        name = "a36"
        [[probe]]
        name = "deep"
        y = "0 mm"
        z = "-5 mm"

        """;

    public static TheoryData<string> Examples => [.. BuiltIn.CaseNames("examples/")];

    [Theory]
    [MemberData(nameof(Examples))]
    public void AStoredCaseReadsBackTheSame(string example)
    {
        var loaded = CaseFile.Parse(BuiltIn.Text($"examples/{example}.toml"));
        string stored = CaseFile.Format(loaded.Case);
        var again = CaseFile.Parse(stored).Case;

        Assert.Empty(loaded.Warnings);
        Assert.StartsWith("format = 1\n", stored, StringComparison.Ordinal);
        Assert.Equal(stored, CaseFile.Format(again));
        Assert.Equal(
            (loaded.Case.Process, loaded.Case.Source, loaded.Case.Wire, loaded.Case.Bead),
            (again.Process, again.Source, again.Wire, again.Bead));
        Assert.Equal(loaded.Case.Material.Enthalpy(2000), again.Material.Enthalpy(2000));
        Assert.Equal(loaded.Case.Path?.Segments, again.Path?.Segments);
    }

    [Fact]
    public void EveryKeyThatIsSetIsReadAndStored()
    {
        string[] overrides =
        [
            "process.ambient_temperature=280 K", "process.travel_angle=5 deg", "process.work_angle=-6 deg", "process.offset=0.7 mm",
            "process.arc_force=0.03 N", "source.type=goldak", "source.front=3 mm", "source.rear=9 mm",
            "source.half_width=4 mm", "source.depth=2 mm",
            "source.front_share=0.6", "wire.contact_tip_distance=20 mm", "wire.droplet_temperature=2500 K", "wire.source_height=1.5 mm",
            "wire.droplet_frequency=150 Hz", "wire.impact_speed=900 mm/s", "wire.arc_length=6 mm", "wire.plasma_density=0.05 kg/m3",
            "wire.plasma_viscosity=0.0002 Pa s", "bead.outline=elliptic", "bead.width=11 mm", "bead.height=2.5 mm", "bead.depth=0.5 mm",
            "joint.web_thickness=9 mm", "joint.width=200 mm", "joint.tilt=45 deg", "joint.slope=-8 deg",
            "joint.contact_conductance=2000 W/(m2 K)",
            "material.density=7300 kg/m3", "material.conductivity=22 W/(m K)", "material.specific_heat=710 J/(kg K)", "material.solidus=1740 K",
            "material.liquidus=1790 K", "material.ac1=990 K", "material.ac3=1150 K", "material.latent_heat=250 kJ/kg",
            "material.liquid_conductivity=300 W/(m K)", "material.liquid_specific_heat=800 J/(kg K)", "material.surface_tension=1.3 N/m",
            "losses.emissivity=0.3", "losses.convection=10 W/(m2 K)", "losses.law=ghosh", "path.weave.amplitude=2 mm",
            "path.weave.frequency=3 Hz",
            "path.segment.0.x=30 mm", "path.segment.0.y=1 mm", "path.segment.0.speed=7 mm/s",
            "path.segment.0.power=900 W", "path.segment.0.dwell=2 s",
            "path.segment.1.arc_on=false", "grid.resolution=fine", "grid.refinement=1.5", "grid.length=300 mm",
            "grid.width=90 mm", "grid.symmetry=false",
            "probe.0.x=12 mm",
        ];
        var stored = CaseDocument.Parse(CaseFile.Format(CaseFile.Parse(Corner, overrides).Case));
        Assert.All(overrides, pair => Assert.Equal(pair, $"{pair.Split('=')[0]}={stored.Entries[pair.Split('=')[0]].Text}"));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void AnyEncodingWithCrLfGivesTheSameCase(string name, bool marked)
    {
        using var temp = new TempFolder();
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            temp["case.toml"], [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Corner.ReplaceLineEndings("\r\n"))]);
        Assert.Equal(CaseFile.Format(CaseFile.Parse(Corner).Case), CaseFile.Format(CaseFile.Load(temp["case.toml"]).Case));
    }

    [Fact]
    public void Windows1252IsNotTakenForLatin1() => Assert.Equal("€ – °", TextFile.Decode([0x80, 0x20, 0x96, 0x20, 0xB0]));

    [Fact]
    public void LinesOfTwoEncodingsAreBothRead() => Assert.Equal("°\n°", TextFile.Decode([0xEF, 0xBB, 0xBF, 0xC2, 0xB0, 0x0A, 0xB0]));

    [Fact]
    public void NoBreakSpacesAreSpaces() =>
        Assert.Equal(CaseFile.Format(CaseFile.Parse(Corner).Case), CaseFile.Format(CaseFile.Parse(Corner.Replace(' ', '\u00A0')).Case));

    [Fact]
    public void ATitleInAnotherCodePageIsWarnedOf()
    {
        Assert.Single(CaseFile.Parse(Corner, "title=" + TextFile.Decode([0xD1, 0xE2, 0xE0, 0xF0, 0xEA, 0xE0])).Warnings);
        Assert.Empty(CaseFile.Parse(Corner, "title=Größe, créée, Сварка").Warnings);
    }

    [Fact]
    public void AGermanLocaleChangesNothing()
    {
        string usual = CaseFile.Format(CaseFile.Parse(Corner).Case);
        var (before, german) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = german;
        try
        {
            Assert.Equal(usual, CaseFile.Format(CaseFile.Parse(Corner).Case));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void ATitleKeepsEveryCharacter()
    {
        var weld = CaseFile.Parse(Corner).Case with { Title = "=\"a\\b\"\n<script>&[red]\t\u007f𝛼" };
        Assert.Equal(weld.Title, CaseFile.Parse(CaseFile.Format(weld)).Case.Title);
    }

    [Theory]
    [InlineData("title=[red] =x", "[red] =x")]
    [InlineData("title=\"quoted\"", "quoted")]
    [InlineData("title=5", "5")]
    public void AnOverridesQuotesAreOptional(string assignment, string title) =>
        Assert.Equal(title, CaseFile.Parse(Corner, assignment).Case.Title);

    [Theory]
    [InlineData("output.isotherms=[\"1000 K\", \"500 C\"]")]
    [InlineData("output.isotherms=[1000 K, 500 C]")]
    [InlineData("output.isotherms=1000 K,500 C")]
    public void AListNeedsNoQuotes(string assignment) => Assert.Equal([1000, 773.15], CaseFile.Parse(Corner, assignment).Case.Isotherms);

    [Theory]
    [InlineData("probe.0.y")]
    [InlineData("probe[0].y")]
    [InlineData("probe.deep.y")]
    public void AProbeIsFoundByIndexOrName(string key) => Assert.Equal(0.002, CaseFile.Parse(Corner, key + "=2 mm").Case.Probes[0].Y);

    [Fact]
    public void AnOverrideTakesThePlaceOfItsAlternatives()
    {
        var process = CaseFile.Parse(Corner, "process.power=4 kW").Case.Process;
        Assert.Equal((4000, null), (process.Power, process.ArcEfficiency));
        Assert.Null(CaseFile.Parse(Corner + "[grid]\ncells = [20, 20, 20]", "grid.resolution=coarse").Case.Grid.Cells);
        Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Corner, "process.power=4 kW", "process.total_efficiency=0.9"));
    }

    [Fact]
    public void AnEmptyOverrideRemovesATable() => Assert.Null(CaseFile.Parse(Corner, "wire=").Case.Wire);

    [Fact]
    public void AKeyOfAnotherTypeIsAWarningAfterAnOverrideAndAnErrorInTheFile()
    {
        var loaded = CaseFile.Parse(Corner, "joint.type=plate");
        Assert.Equal(new PlateJoint(0.0127), loaded.Case.Joint);
        Assert.Contains("joint.angle is ignored", Assert.Single(loaded.Warnings), StringComparison.Ordinal);
        var error = Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Corner.Replace("corner", "plate", StringComparison.Ordinal)));
        Assert.Equal(("joint.angle", 14), (Assert.Single(error.Problems).Key, error.Problems[0].Line));
    }

    [Fact]
    public void ProbesOutsideAnOverriddenTypeOfJointAreLeftOutWithAWarning()
    {
        const string Probed = Corner + "\n[[probe]]\ny = \"8 mm\"\nz = \"7 mm\"\n";
        var loaded = CaseFile.Parse(Probed, "joint.type=plate", "wire=");
        Assert.Empty(loaded.Case.Probes);
        Assert.Contains(loaded.Warnings, warning => warning.Contains("probes are left out", StringComparison.Ordinal));
        Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Probed, "joint.type=plate", "wire=", "probe.0.z=6 mm"));
        Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Probed, "joint.thickness=0.5 mm"));
    }

    [Fact]
    public void TheFeedFollowsFromTheCurrentOnlyForThePapersWire()
    {
        var loaded = CaseFile.Parse(Corner, "wire.feed_speed=");
        Assert.Equal(0.1693, loaded.Case.Wire!.FeedSpeed, 0.0002);
        Assert.Contains("wire.feed_speed", Assert.Single(loaded.Warnings), StringComparison.Ordinal);
        var error = Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Corner, "wire.feed_speed=", "wire.diameter=1.2 mm"));
        Assert.Equal("wire.feed_speed", Assert.Single(error.Problems).Key);
    }

    [Fact]
    public void ADocumentGivesAKeysValueOrItsDefault()
    {
        var document = CaseDocument.Parse(Corner);
        Assert.Equal(0.0042, document.ValueOf("process.travel_speed"));
        Assert.Equal(420, document.ValueOf("material.liquid_conductivity"));
        Assert.Equal(Math.PI / 1000, document.With("source.sigma", Math.PI / 1000).ValueOf("source.sigma"));
        Assert.Equal(0.005, document.ValueOf("source.sigma"));
        Assert.Null(document.ValueOf("process.power"));
    }

    [Fact]
    public void ThePapersGridIsBuiltIn() => Assert.Equal(
        new GridSettings { Cells = new(72, 66, 47), Length = 0.45, Width = 0.108, Symmetry = false },
        CaseFile.Parse(Corner, "grid.file=kim-zhang-debroy", "grid.symmetry=false").Case.Grid);

    [Fact]
    public void TheProfileFileIsTheProfileExample()
    {
        using var temp = new TempFolder();
        temp.Write("cases/groove.csv", BuiltIn.Text("meshes/u-groove.csv"));
        string inline = BuiltIn.Text("examples/profile.toml");
        string path = temp.Write(
            "cases/case.toml",
            inline[..inline.IndexOf("top = [", StringComparison.Ordinal)] + "file = 'groove.csv'\n[material]\nname = 'a36'");
        Assert.Equal(CaseFile.Format(CaseFile.Parse(inline).Case), CaseFile.Format(CaseFile.Load(path).Case));
    }
}
