using FvWeld.IO.Cases;
using static FvWeld.IO.Tests.Cases.CaseFileTests;

namespace FvWeld.IO.Tests.Cases;

public class CaseFaultTests
{
    [Theory]
    [InlineData(
        "travel_speed", "travel_sped", "case:5: process.travel_sped: the key is not known. The nearest known one is process.travel_speed.")]
    [InlineData("travel_speed", "speed", "case:5: process.speed: the key is not known. The nearest known one is process.travel_speed.")]
    [InlineData("[wire]", "[wier]", "case:8: wier: the table is not known. The nearest known one is [wire].")]
    [InlineData("[[probe]]", "[[probes]]", "case:17: probes.0: the table is not known. The nearest known one is [[probe]].")]
    [InlineData("\"12.7 mm\"", "12.7", "case:13: joint.thickness: 12.7 has no unit. Give a length with its unit, such as \"12.7 mm\".")]
    [InlineData("\"12.7 mm\"", "12.7 mm", "case:13: joint.thickness: \"12.7 mm\" needs quotes. Write thickness = \"12.7 mm\".")]
    [InlineData("\"12.7 mm\"", "“12.7 mm”", "case:13: joint.thickness: the quotes are typographic ones")]
    [InlineData("\"12.7 mm\"", "\"12.7 mm", "case:13: joint.thickness: the value is not TOML")]
    [InlineData("\"12.7 mm\"", "\"12.7 s\"", "case:13: joint.thickness: \"12.7 s\" is a time")]
    [InlineData("\"12.7 mm\"", "[\"12.7 mm\"]", "case:13: joint.thickness: a list stands where one value belongs")]
    [InlineData("thickness = \"12.7 mm\"", "", "case:11: joint.thickness: it is missing")]
    [InlineData("4,2 mm/s", "-4.2 mm/s", "case:5: process.travel_speed: -4.2 mm/s is negative")]
    [InlineData("0.54", "54", "case:6: process.arc_efficiency: 54 is too large. Give a value from 0.001 to 1, or write \"54 %\".")]
    [InlineData("0.54", "nan", "case:6: process.arc_efficiency: \"NaN\" is not a finite number")]
    [InlineData("0.54", "0.54\narc_efficiency = 0.6", "case:7: process.arc_efficiency: the key is repeated, after line 6")]
    [InlineData("arc_efficiency = 0.54", "total_efficiency = 0.2", "case:6: process.total_efficiency: the filler alone brings 0.3")]
    [InlineData("\"a36\"", "\"a36\"\nsolidus = \"1800 K\"", "case:17: material.solidus: the solidus, 1800 K, is above the liquidus, 1785 K")]
    [InlineData("a36", "a37", "case:16: material.name: the library has no alloy \"a37\"")]
    [InlineData("a36", "al6061", "case:8: wire.droplet_temperature: it is missing. The default of 2673 K is for steel")]
    [InlineData("corner", "conrer", "case:12: joint.type: \"conrer\" is not known")]
    [InlineData("-5 mm", "-50 mm", "case:20: probe.0.z: the probe \"deep\" at y = 0 mm, z = -50 mm is outside the metal")]
    [InlineData("title", "format = 2\ncolour = 1\ntitle", "case:1: format: the case has format 2, and FvWeld")]
    [InlineData("[material]", "[path]\nlength = '500 m'\n[material]", "case:16: path.length: 500000 mm is too large")]
    [InlineData("[material]", "[path]\n[material]", "case:15: path.length: it is missing")]
    [InlineData("[material]", "[grid]\ncells = [10, 10.5, 10]\n[material]", "case:16: grid.cells: this is not a list of three whole numbers")]
    [InlineData("[material]", "[grid]\nfile = 'nowhere'\n[material]", "case:16: grid.file: there is no grid \"nowhere\"")]
    [InlineData("\"a36\"", "\"a36\"\nconductivity = 'k.csv'", "case:17: material.conductivity: k.csv: there is no such file")]
    public void OneFaultGivesOneMessage(string before, string after, string message)
    {
        var error = Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(Corner.Replace(before, after, StringComparison.Ordinal)));
        Assert.StartsWith(message, Assert.Single(error.Problems).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void AllFaultsComeInOneGoInTheFilesOrder()
    {
        string text = new System.Text.StringBuilder(Corner).Replace("-5 mm", "-50 mm").Replace("voltage", "voltge").Replace("4,2", "-4,2")
            .Replace("\"1.32 mm\"", "1.32").ToString();
        var error = Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(text, "losses.emissivity=2", "nonsense"));
        Assert.Equal([4, 5, 9, 20, null, null], error.Problems.Select(problem => problem.Line));
        Assert.Equal("--set", error.Problems[^1].File);
    }

    [Fact]
    public void ASolversProblemIsPlacedAtItsKeyOrTable()
    {
        var document = CaseDocument.Parse(Corner, "weld.toml");
        int? Line(string key) => document.Locate(new InputProblem(key, "", "")).Line;
        Assert.Equal((12, 8, 17, null), (Line("joint.type"), Line("wire.source_height"), Line("probe"), Line("--vary")));
    }

    [Fact]
    public void AFileOverTwoMegabytesIsRefusedWithTheLimit()
    {
        using var temp = new TempFolder();
        string padded = Corner + "#" + new string('x', 1_999_000);
        Assert.Equal(312, CaseFile.Load(temp.Write("fits.toml", padded)).Case.Process.Current);
        var error = Assert.Throws<InvalidCaseException>(() => CaseFile.Load(temp.Write("large.toml", padded + new string('x', 1000))));
        Assert.Contains("limit of 2 MB", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\0\0")]
    [InlineData("{\"process\": 1}")]
    [InlineData("process = 1\nprobe = [1]\npath = []")]
    [InlineData("[[process]]\n[[probe]]\n[probe.x]\n[path.segment]")]
    [InlineData("[probe.99999999999]\ny = 1979-05-27")]
    public void OddFilesAreRefused(string text) => Assert.Throws<InvalidCaseException>(() => CaseFile.Parse(text));

    [Fact]
    public void DeepNestingIsRefused() => Assert.Throws<InvalidCaseException>(() => CaseFile.Parse("title = " + new string('[', 100_000)));

    [Fact]
    public void ADamagedExampleIsReadOrRefusedButNeverCrashes()
    {
        var random = new Random(2);
        string[] examples = [.. BuiltIn.CaseNames("examples/").Select(name => BuiltIn.Text($"examples/{name}.toml"))];
        string[] keys = [.. CaseKeys.All.Select(key => key.Name.Replace('#', '0'))];
        string[] values =
        [
            "", "0", "-1", "1e308 m", "0 mm", "0 deg", "180 deg", "0 K", "1e-300 mm/s", "[]", "[[]]",
            "{}", "[[1 K, 0 W/mK]]", "true", "butt", "profile",
        ];
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            string text = examples[random.Next(examples.Length)];
            int at = random.Next(text.Length - 8);
            text = trial % 2 == 0 ? text.Remove(at, random.Next(8)).Insert(at, "[]{}=\".,\n#-0"[random.Next(12)].ToString()) : text;
            var error = Record.Exception(() => CaseFile.Parse(
                text, $"{keys[random.Next(keys.Length)]}={values[random.Next(values.Length)]}"));
            Assert.True(error is null or InvalidCaseException { Problems.Count: > 0 }, error?.ToString());
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 500, 1490);
    }
}
