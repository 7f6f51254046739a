using System.Text.Json;
using static FvWeld.IO.Results.SummaryJson;

namespace FvWeld.IO.Validation;

/// <summary>Writes the summary.json of a validation.</summary>
internal static class ValidationJson
{
    public static void Write(Stream stream, List<CaseOutcome> outcomes, IReadOnlyList<string> failures) =>
        WriteDocument(stream, "Validation", json =>
        {
            json.WriteBoolean("passed", failures.Count == 0);
            WriteTexts(json, "failures", failures);
            WriteObjects(json, "cases", outcomes, outcome => WriteCase(json, outcome));
        });

    private static void WriteCase(Utf8JsonWriter json, CaseOutcome outcome)
    {
        var published = outcome.Case;
        WriteStrings(json, ("name", published.Name), ("title", published.Title), ("source", published.Source));
        WriteObjects(json, "inputs", published.Inputs, input =>
            WriteStrings(json, ("key", input.Key), ("value", input.Value), ("standing", input.Standing), ("reason", input.Reason)));
        WriteObjects(json, "claims", published.Tables.SelectMany(table => table.Claims, (table, claim) => (table, claim)), row =>
        {
            var (table, claim) = row;
            var finding = published.Judge(claim, table.Evidence, outcome.ValueOf);
            WriteStrings(json, ("what", claim.What), ("kind", table.Evidence.Name), ("where", table.Where), ("unit", claim.Readings[0].Unit));
            if (claim is not OrderClaim)
            {
                WriteNumbers(json, ["theirs", "ours", "difference"], [finding.TheirValue, finding.OurValue, finding.RelativeDifference]);
            }

            json.WriteString("verdict", ValidationReport.NameOf(finding.Verdict));
            WriteTexts(json, "readings", claim.Readings.Select(reading => reading.ToString()));
            if (claim.Note.Length > 0)
            {
                json.WriteString("note", published.Notes[claim.Note]);
            }
        });
        WriteObjects(json, "results", published.Readings, reading =>
        {
            double tolerance = outcome.Recorded.GetValueOrDefault(reading)?.Tolerance ?? double.NaN;
            WriteStrings(json, ("run", reading.Run), ("key", reading.Key));
            WriteNumbers(json, ["value", "recorded", "tolerance"], [outcome.ValueOf(reading), outcome.RecordedValueOf(reading), tolerance]);
        });
    }

    private static void WriteStrings(Utf8JsonWriter json, params (string Name, string Text)[] members) =>
        Array.ForEach(members, member => json.WriteString(member.Name, member.Text));

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> members)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
