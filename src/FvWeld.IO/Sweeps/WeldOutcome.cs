using System.Buffers;
using System.Globalization;
using System.Text.Json;
using FvWeld.IO.Results;

namespace FvWeld.IO.Sweeps;

/// <summary>How one weld of a sweep ended.</summary>
/// <param name="Status">One of the constants here.</param>
/// <param name="Reason">Why it has no numbers; empty if it has.</param>
internal sealed record WeldOutcome(string Status, string Reason = "")
{
    public const string Solved = "ok", NoSolution = "no solution", Invalid = "invalid", Fault = "fault", NotRun = "not run";

    /// <summary>The summary's numbers by key, in its order.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Values { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether another run would end the same. A refusal may be for want of memory, and costs nothing to repeat.</summary>
    public bool IsFinal => Status is Solved or NoSolution;

    /// <summary>NaN if the weld has no such number.</summary>
    public double ValueOf(string key) => Values.FirstOrDefault(value => value.Key == key, new(key, double.NaN)).Value;

    public static WeldOutcome Of(Func<WeldSolution> solve)
    {
        try
        {
            // The solve's time is left out, so that a table depends on its inputs alone.
            var summary = solve().Summary;
            return new(Solved)
            {
                Values = [.. summary.Values().Where(value => value.Key != "numerics.solve_seconds")
                    .Select(value => KeyValuePair.Create(value.Key, value.Value))],
                Warnings = summary.Warnings,
            };
        }
        catch (NoSolutionException error)
        {
            return new(NoSolution, error.Message);
        }
        catch (InvalidCaseException error)
        {
            return Refused(error);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new(Fault, $"{error.GetType().Name}: {error.Message}");
        }
    }

    public static WeldOutcome Refused(InvalidCaseException error) =>
        new(Invalid, string.Join(' ', error.Problems.Select(problem => problem with { File = null })));

    public static WeldOutcome FromJson(ReadOnlyMemory<byte> json)
    {
        using var parsed = JsonDocument.Parse(json);
        var root = parsed.RootElement;
        return new(root.GetProperty("status").GetString()!, root.GetProperty("reason").GetString()!)
        {
            Values = [.. root.GetProperty("values").EnumerateObject()
                .Select(value => KeyValuePair.Create(value.Name, double.Parse(value.Value.GetString()!, CultureInfo.InvariantCulture)))],
            Warnings = [.. root.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString()!)],
        };
    }

    /// <summary>One line of JSON. Numbers are texts in it, since JSON has no NaN.</summary>
    public ReadOnlySpan<byte> ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>(4096);
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteString("status", Status);
            json.WriteString("reason", Reason);
            json.WriteStartObject("values");
            foreach (var (key, value) in Values)
            {
                json.WriteString(key, value.ToString("R", CultureInfo.InvariantCulture));
            }

            json.WriteEndObject();
            SummaryJson.WriteTexts(json, "warnings", Warnings);
            json.WriteEndObject();
        }

        return buffer.WrittenSpan;
    }
}
