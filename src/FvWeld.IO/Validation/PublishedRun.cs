using System.Text.Json;
using FvWeld.Analytical.Estimates;
using FvWeld.Fields;
using FvWeld.IO.Cases;
using FvWeld.IO.Results;
using FvWeld.IO.Sweeps;
using FvWeld.Measurement;

namespace FvWeld.IO.Validation;

/// <summary>What a run gave: its numbers by key, and its solution unless it is an estimate or failed.</summary>
internal sealed record RunResult(Dictionary<string, double> Values, WeldSolution? Solution = null, string? Failure = null);

/// <summary>One command of a published case, such as <c>analytic beta-60.toml</c>.</summary>
internal sealed record PublishedRun(string Name, string[] Arguments, CaseDocument Document, EstimateOptions Estimate)
{
    /// <summary>As a user types it in the case's folder.</summary>
    public string CommandLine => "fvweld " + string.Join(' ', Arguments.Select(word => word.Contains(' ') ? $"\"{word}\"" : word));

    /// <summary>How far a result may move, as a fraction: more than processors differ by, and less than the solver's own error.</summary>
    public double Tolerance => Arguments[0] == "run" ? 0.005 : 0.001;

    /// <exception cref="InvalidCaseException">The case is not valid, or not for this solver.</exception>
    public RunResult Solve(CancellationToken cancellation)
    {
        try
        {
            var weld = Document.Read().Case;
            if (Arguments[0] == "estimate")
            {
                return new(Numbers(stream => EstimateJson.Write(stream, weld.Title, Handbook.Estimate(weld, Estimate))));
            }

            var solution = NamedSolver.Of(Arguments[0]).Solve(weld, new() { Threads = 1 }, cancellation);
            var values = Numbers(stream => SummaryJson.Write(stream, solution));
            AddUnsummarised(values, solution);
            return new(values, solution);
        }
        catch (NoSolutionException error)
        {
            return new([], Failure: error.Message);
        }
        catch (InvalidCaseException error)
        {
            throw Document.Locate(error);
        }
    }

    /// <summary>Reads the numbers from the JSON that a user gets, so that those are the ones tested.</summary>
    private static Dictionary<string, double> Numbers(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        using var json = JsonDocument.Parse(stream.ToArray());
        var values = new Dictionary<string, double>();
        void Add(string path, JsonElement element)
        {
            switch (element.ValueKind)
            {
                case JsonValueKind.Number or JsonValueKind.Null:
                    values[path[1..]] = element.ValueKind == JsonValueKind.Null ? double.NaN : element.GetDouble();
                    break;
                case JsonValueKind.Object:
                    element.EnumerateObject().ToList().ForEach(member => Add($"{path}.{member.Name}", member.Value));
                    break;
                case JsonValueKind.Array:
                    element.EnumerateArray().Index().ToList().ForEach(member => Add(Invariant($"{path}.{member.Index}"), member.Item));
                    break;
            }
        }

        Add("", json.RootElement);
        return values;
    }

    /// <summary>What the sources report and a summary does not.</summary>
    private static void AddUnsummarised(Dictionary<string, double> values, WeldSolution solution)
    {
        var (weld, field) = (solution.Completed, solution.Field);
        values["pool.depression_mm"] = (field.FaceAt(field.Moment.Y) - field.SurfaceAt(field.Moment.X, field.Moment.Y)) * 1e3;
        values[BeadSize.Leg.Column] = BeadSize.Leg.Of(solution.Summary.Bead) ?? double.NaN;
        if (weld.Wire is { } wire && weld.Process.SuppliedPower is { } electrical)
        {
            // Kim, Zhang and DebRoy (10): the droplets' heat above the liquidus.
            double superheat = weld.Material.Enthalpy(wire.DropletTemperature) - weld.Material.Enthalpy(weld.Material.Liquidus);
            values["droplets.efficiency_percent"] = 100 * weld.Material.Density * wire.VolumeRate * superheat / electrical;
        }

        foreach (var (n, probe) in weld.Probes.Index())
        {
            values[Invariant($"probes.{n}.peak_delay_s")] =
                PeakTime(field.CycleAt(probe.X, probe.Y, probe.Z)) - probe.X / weld.Process.TravelSpeed;
        }
    }

    private static double PeakTime(ThermalCycle cycle)
    {
        var times = cycle.Times;
        var (top, time) = times.Index().MaxBy(sample => cycle.TemperatureAt(sample.Item));
        double before = times[Math.Max(top - 1, 0)], after = times[Math.Min(top + 1, times.Count - 1)];
        return Search.Maximum(cycle.TemperatureAt, before, time, cycle.TemperatureAt(time), after).At;
    }
}
