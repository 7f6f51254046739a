using System.Text.Json;

namespace FvWeld.Cli.Tests.Studies;

public class EquivalentTests
{
    [Fact]
    public void TheTableAndTheFigureMeasurePenetrationFromTheRoot()
    {
        using var temp = new TempFolder();
        var outcome = Cli.Run("equivalent", "fillet", "--set", "grid.resolution=coarse", "--json", "-o", temp.Path);
        using var json = JsonDocument.Parse(outcome.Out);
        double Goldak(string key) => json.RootElement.GetProperty("results").EnumerateArray()
            .Single(row => row.GetProperty("key").GetString() == key).GetProperty("goldak").GetDouble();

        double bead = json.RootElement.GetProperty("source").GetProperty("origin_above_root_mm").GetDouble();
        Assert.Equal(Goldak("depth_below_face_mm") - bead, Goldak("penetration_mm"), 1e-3);
        Assert.Contains(
            FormattableString.Invariant($"penetration {Goldak("penetration_mm"):0.00} mm"), File.ReadAllText(temp["section-goldak.svg"]));
    }
}
