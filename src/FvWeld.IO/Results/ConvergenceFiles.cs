using System.Text.Json;
using FvWeld.Studies;

namespace FvWeld.IO.Results;

/// <summary>What `converge` adds to a results folder: a member of summary.json, and converge.csv.</summary>
internal static class ConvergenceFiles
{
    private static readonly string[] Columns = ["coarse", "medium", "fine", "order", "richardson", "gci", "error_bar", "medium_error_bar"];

    public static void WriteMembers(Utf8JsonWriter json, GridStudy study)
    {
        json.WriteStartObject("convergence");
        SummaryJson.WriteNumber(json, "refinement_ratio", GridStudy.Ratio);
        json.WriteStartArray("cells");
        Array.ForEach(study.Cells, json.WriteNumberValue);
        json.WriteEndArray();
        json.WriteStartObject("results");
        foreach (var result in study.Results)
        {
            json.WriteStartObject(result.Fine.Key);
            SummaryJson.WriteNumbers(json, Columns, Numbers(result));
            json.WriteString("trend", Trend(result));
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    public static void WriteTable(Stream stream, GridStudy study)
    {
        using var csv = new CsvWriter(stream);
        csv.Row(["key", .. Columns, "trend"]);
        study.Results.ForEach(result => csv.Row([result.Fine.Key, .. Array.ConvertAll(Numbers(result), CsvWriter.Number), Trend(result)]));
    }

    public static string Trend(GridResult result) => result.Error.Trend switch
    {
        GridTrend.Monotonic => "monotonic",
        GridTrend.Oscillating => "oscillating",
        GridTrend.Diverging => "diverging",
        GridTrend.Unchanged => "unchanged",
        GridTrend.GridDependent => "grid-dependent",
        _ => "not reached",
    };

    private static double[] Numbers(GridResult result) =>
        [result.Coarse, result.Medium, result.Fine.Value, result.Error.Order, result.Error.Richardson,
            result.Gci, result.ErrorBar, result.MediumErrorBar];
}
