using System.Text.Json;
using FvWeld.Studies;

namespace FvWeld.IO.Results;

/// <summary>What `compare` adds to a results folder: members of summary.json, compare.csv and ladder.csv.</summary>
internal static class ComparisonFiles
{
    private static readonly string[] ValueColumns = ["finite_volume", "analytical", "difference", "relative_difference"];
    private static readonly string[] RungColumns = ["width_mm", "depth_mm", "t85_s", "width_change", "depth_change", "t85_change"];

    public static void WriteMembers(Utf8JsonWriter json, SolverComparison comparison)
    {
        json.WriteStartObject("analytical");
        SummaryJson.WriteMembers(json, comparison.Analytical);
        json.WriteEndObject();

        json.WriteStartObject("comparison");
        foreach (var value in comparison.Values)
        {
            json.WriteStartObject(value.FiniteVolume.Key);
            SummaryJson.WriteNumbers(json, ValueColumns, Numbers(value));
            json.WriteEndObject();
        }

        json.WriteEndObject();

        json.WriteStartArray("ladder");
        foreach (var rung in comparison.Ladder)
        {
            json.WriteStartObject();
            json.WriteString("rung", rung.Key);
            json.WriteString("status", Status(rung));
            SummaryJson.WriteNumbers(json, RungColumns, Numbers(rung));
            json.WriteString("note", rung.Note);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        if (comparison.Conduction is { } conduction)
        {
            ConductionFiles.WriteMembers(json, conduction);
        }
    }

    public static void WriteValues(Stream stream, SolverComparison comparison)
    {
        using var csv = new CsvWriter(stream);
        csv.Row(["key", .. ValueColumns]);
        comparison.Values.ForEach(value => csv.Row([value.FiniteVolume.Key, .. Array.ConvertAll(Numbers(value), CsvWriter.Number)]));
    }

    public static void WriteLadder(Stream stream, SolverComparison comparison)
    {
        using var csv = new CsvWriter(stream);
        csv.Row(["rung", "status", .. RungColumns, "note"]);
        comparison.Ladder.ForEach(
            rung => csv.Row([rung.Key, Status(rung), .. Array.ConvertAll(Numbers(rung), CsvWriter.Number), CsvWriter.Text(rung.Note)]));
    }

    private static double[] Numbers(ComparedValue value) =>
        [value.FiniteVolume.Value, value.Analytical ?? double.NaN, value.Difference, value.Share];

    private static double[] Numbers(Rung rung) =>
        [rung.Figures.Width * 1e3, rung.Figures.Depth * 1e3, rung.Figures.CoolingTime, rung.Change.Width,
            rung.Change.Depth, rung.Change.CoolingTime];

    private static string Status(Rung rung) => rung.Status switch
    {
        RungStatus.Solved => "solved",
        RungStatus.Unchanged => "unchanged",
        _ => "no solution",
    };
}
