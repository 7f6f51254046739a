using System.Text.Json.Nodes;
using FvWeld.IO.Reports;
using FvWeld.Model.Keys;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The spans of the sliders. A key's declared range is far too wide for one, since it stops only slips of sign and unit.</summary>
internal static class Sliders
{
    private const double Degree = Math.PI / 180;

    /// <summary>A slider has at least this many steps, and under ten times as many.</summary>
    private const double FewestSteps = 50;

    /// <summary>A key without a slider is fitted within this factor of its value, unless the user gives bounds.</summary>
    private const double FitFactor = 2;

    /// <summary>What everyday arc welding covers, in SI, by the key's word. Any other value can be typed.</summary>
    private static readonly Dictionary<string, (double Low, double High)> Spans = new()
    {
        ["current"] = (40, 500),
        ["voltage"] = (8, 44),
        ["travel_speed"] = (1e-3, 20e-3),
        ["feed_speed"] = (0.5 / 60, 18.0 / 60),
        ["initial_temperature"] = (273.15, 573.15),
        ["interpass_temperature"] = (273.15, 573.15),
        ["thickness"] = (1e-3, 40e-3),
        ["web_thickness"] = (1e-3, 40e-3),
        ["contact_tip_distance"] = (8e-3, 40e-3),
        ["arc_efficiency"] = (0.3, 1),
        ["total_efficiency"] = (0.3, 1),
        ["sigma"] = (0.5e-3, 8e-3),
        ["travel_angle"] = (-45 * Degree, 45 * Degree),
        ["work_angle"] = (-45 * Degree, 45 * Degree),
        ["offset"] = (-8e-3, 8e-3),
    };

    /// <summary>In the field's unit, and wide enough for the value; null for a key without a slider.</summary>
    public static JsonObject? Of(Key key, ShownUnit unit, double? si)
    {
        if (!Spans.TryGetValue(key.Word, out var span))
        {
            return null;
        }

        double step = Math.Pow(10, Math.Floor(Math.Log10(unit.OfDifference(span.High - span.Low) / FewestSteps)));
        double OnStep(double value) => Math.Round(unit.Of(value) / step) * step;
        return new()
        {
            ["min"] = FieldUnit.Text(OnStep(Math.Min(span.Low, si ?? span.Low))),
            ["max"] = FieldUnit.Text(OnStep(Math.Max(span.High, si ?? span.High))),
            ["step"] = FieldUnit.Text(step),
            ["at"] = si is { } value ? FieldUnit.Text(unit.Of(value)) : null,
        };
    }

    /// <summary>The bounds that the page offers for a fit, in the field's unit.</summary>
    public static JsonArray FitBounds(QuantityKey key, ShownUnit unit, double si)
    {
        var (low, high) = Spans.TryGetValue(key.Word, out var span) ? span : (si / FitFactor, si * FitFactor);
        double[] ends = [Math.Max(key.Least, Math.Min(Math.Min(low, high), si)), Math.Min(key.Most, Math.Max(Math.Max(low, high), si))];
        return ends.ToJson(end => FieldUnit.Text(unit.Of(end), FieldUnit.DefaultDigits));
    }
}
