using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Reports.Figures;
using FvWeld.IO.Results;
using FvWeld.IO.Settings;
using FvWeld.IO.Units;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>A calibration for people and for programs. The fitted inputs are in their usual units.</summary>
/// <param name="result">The fit.</param>
/// <param name="keys">The free inputs' keys; the time offsets follow them in the result.</param>
internal sealed class CalibrationReport(CalibrationResult result, IReadOnlyList<InputKey> keys)
{
    private const int MostPlots = 12;

    public string Verdict => Invariant($"Error of the fit: {TextGrid.Percent(result.Error)}, after {result.Solves} solves. ")
        + (double.IsNaN(result.LeaveOneOutError) ? "" : $"Leave-one-out error: {TextGrid.Percent(result.LeaveOneOutError)}. ")
        + "The intervals cover the measurements' scatter, not an error of the model or its grid.";

    public TextGrid Inputs => new("Fitted inputs", ["Input", "Value", "95 % from", "to", "Unit", "Note"], [.. Fitted.Select(one => new[]
    {
        one.Input.Name,
        Digits.Of(one.Key.Shown(one.Input.Value)), Digits.Of(one.Key.Shown(one.Input.Lower)), Digits.Of(one.Key.Shown(one.Input.Upper)),
        one.Key.Dimension.UsualUnit, !one.Input.IsDetermined ? "not determined" : one.Input.IsAtBound ? "at a bound" : "",
    })]);

    public TextGrid Correlations => new(
        "Correlations",
        ["Input", .. result.Inputs.Select((_, n) => Invariant($"({n + 1})"))],
        [.. result.Inputs.Where(_ => result.Inputs.Count > 1).Select((input, n) =>
            (string[])[Invariant($"({n + 1}) {input.Name}"), .. result.Correlations[n].Select(value => Digits.Fixed(value, 2))])]);

    public TextGrid Values =>
        new("Measurements", ["Weld", "Result", "Measured", "Fitted", "Error", "Left out"], [.. result.Values.Select(value => new[]
    {
        value.Weld, value.Name, Digits.Of(value.Measured), Digits.Of(value.Fitted),
        TextGrid.Percent(value.Fitted / value.Measured - 1, signed: true), TextGrid.Percent(value.LeftOut / value.Measured - 1, signed: true),
    })]);

    public TextGrid Outlines =>
        new("Traced fusion lines", ["Weld", "Mean distance (mm)", "Left out (mm)"], [.. result.Outlines.Select(outline => new[]
    {
        outline.Weld, Digits.Of(1e3 * outline.MeanDistance, 3), TextGrid.Figure(1e3 * outline.LeftOutDistance, 3),
    })]);

    public TextGrid Records =>
        new("Thermocouples", ["Weld", "Probe", "Samples", "RMS error (K)", "Left out (K)"], [.. result.Cycles.Select(cycle => new[]
    {
        cycle.Weld, cycle.Probe, Invariant($"{cycle.Times.Count}"), Digits.Of(cycle.Error, 3), TextGrid.Figure(cycle.LeftOutError, 3),
    })]);

    private IEnumerable<(FittedInput Input, InputKey Key)> Fitted =>
        result.Inputs.Select((input, n) => (input, n < keys.Count ? keys[n] : new(input.Name, true, Dimension.Time)));

    public ReportPage Page(string title, string solver, IReadOnlyList<string> warnings, string fittedCase)
    {
        var page = new ReportPage(title, $"Calibration with the {solver} solver");
        page.Paragraph(Verdict);
        page.Warnings(warnings);
        Inputs.AddTo(page);
        Correlations.AddTo(page);
        Values.AddTo(page);
        if (result.Values.Count > 1)
        {
            double[] numbers = [.. result.Values.Select((_, n) => n + 1.0)];
            double[] Errors(Func<FittedValue, double> model) => [.. result.Values.Select(value => 100 * (model(value) / value.Measured - 1))];
            var plot = new LinePlot("Row of the table", "Model less measurement (%)")
                .Add("Fitted", numbers, Errors(value => value.Fitted), Marks.Points)
                .Add("Left out of the fit", numbers, Errors(value => value.LeftOut), Marks.Points);
            page.Figure(
                "fit-errors",
                plot.Level(0, "").Draw(),
                "Errors that share a sign for one kind of result point to a fault in the model, not to noise.");
            foreach (var (n, values) in result.Values.GroupBy(value => value.Name).Take(MostPlots).Index())
            {
                var points = values.SelectMany(value =>
                    new[] { ("Fitted", value.Measured, value.Fitted), ("Left out of the fit", value.Measured, value.LeftOut) });
                page.Figure(
                    Invariant($"fit-agreement-{n + 1}"),
                    AgreementPlot.Draw($"Measured {values.Key}", $"Predicted {values.Key}", points),
                    $"Predicted against measured. {AgreementPlot.Lines}");
            }
        }

        Outlines.AddTo(page);
        foreach (var (n, outline) in result.Outlines.Take(MostPlots).Index())
        {
            var overlay = new OverlayFigure(outline.Section.Case, outline.Section.Fusion);
            page.Figure(Invariant($"fit-overlay-{n + 1}"), overlay.Draw(), $"The fit to {outline.Weld}. {overlay.Caption}");
        }

        Records.AddTo(page);
        foreach (var (n, cycle) in result.Cycles.Take(MostPlots).Index())
        {
            var plot = new LinePlot("Logger's time (s)", "Temperature (K)")
                .Add("Measured", [.. cycle.Times], [.. cycle.Measured], Marks.Line)
                .Add("Fitted", [.. cycle.Times], [.. cycle.Fitted], Marks.Dashed);
            page.Figure(Invariant($"fit-record-{n + 1}"), plot.Draw(), $"Probe {cycle.Probe} of {cycle.Weld}.");
        }

        page.Listing("The fitted case", fittedCase);
        return page;
    }

    public void WriteJson(Stream stream, string title, string solver, IEnumerable<string> warnings) =>
        StudyJson.Write(stream, title, solver, warnings, json =>
    {
        json.WriteEach("inputs", Fitted.Index(), one =>
        {
            var (input, key) = one.Item;
            json.WriteString("key", input.Name);
            json.WriteString("unit", key.Dimension.UsualUnit);
            json.WriteFigure("value", key.Shown(input.Value));
            json.WriteFigure("lower_95", key.Shown(input.Lower));
            json.WriteFigure("upper_95", key.Shown(input.Upper));
            json.WriteBoolean("determined", input.IsDetermined);
            json.WriteBoolean("at_bound", input.IsAtBound);
            json.WriteStartArray("correlations");
            result.Correlations[one.Index].ToList().ForEach(value => json.WriteNumberValue(Math.Round(value, 6)));
            json.WriteEndArray();
        });
        json.WriteEach("measurements", result.Values, value =>
        {
            json.WriteString("weld", value.Weld);
            json.WriteString("key", value.Name);
            json.WriteFigure("measured", value.Measured);
            json.WriteFigure("fitted", value.Fitted);
            json.WriteFigure("left_out", value.LeftOut);
        });
        json.WriteEach("thermocouples", result.Cycles, cycle =>
        {
            json.WriteString("weld", cycle.Weld);
            json.WriteString("probe", cycle.Probe);
            json.WriteNumber("samples", cycle.Times.Count);
            json.WriteFigure("rms_error_K", cycle.Error);
            json.WriteFigure("left_out_rms_error_K", cycle.LeftOutError);
        });
        json.WriteEach("outlines", result.Outlines, outline =>
        {
            json.WriteString("weld", outline.Weld);
            json.WriteFigure("mean_distance_mm", 1e3 * outline.MeanDistance);
            json.WriteFigure("left_out_mean_distance_mm", 1e3 * outline.LeftOutDistance);
        });
        json.WriteFigure("error", result.Error);
        json.WriteFigure("leave_one_out_error", result.LeaveOneOutError);
        json.WriteNumber("solves", result.Solves);
    });
}
