using FvWeld.IO.Reports.Drawing;
using FvWeld.IO.Results;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>An equivalent source, and how well it stands in for the full model.</summary>
internal sealed class EquivalentReport(EquivalentSource fit)
{
    /// <summary>The cycles are drawn this far under the toe, m, where both models have metal.</summary>
    private const double UnderToe = 1e-4;

    public TextGrid Source => Listed("The Goldak source", Sizes);

    public TextGrid Elements => Listed("The largest elements that resolve it", Limits);

    public TextGrid Agreement => new("Against the full model", ["Result", "Full", "Goldak", "Difference"], [.. Compared.Select(one => new[]
    {
        one.Key, Digits.Of(one.Full), Digits.Of(one.Goldak), TextGrid.Percent(one.Goldak / one.Full - 1, signed: true),
    })]);

    public TextGrid Temperatures =>
        new("Temperatures at the fitted points", ["Points on", "RMS error (K)", "Largest (K)"], [.. Errors.Select(line => new[]
    {
        line.Name, Digits.Of(line.Rms, 3), Digits.Of(line.Largest, 3),
    })]);

    private (string Key, double Value)[] Sizes =>
    [
        ("power_W", fit.Fitted.Case.SourcePower), ("front_mm", 1e3 * fit.Source.Front), ("rear_mm", 1e3 * fit.Source.Rear),
        ("half_width_mm", 1e3 * fit.Source.HalfWidth), ("depth_mm", 1e3 * fit.Source.Depth),
        ("offset_mm", 1e3 * fit.Fitted.Case.Process.Offset),
        ("origin_above_root_mm", 1e3 * fit.Height),
    ];

    private (string Key, double Value)[] Limits =>
    [
        ("along_mm", 1e3 * fit.Elements.Along), ("across_mm", 1e3 * fit.Elements.Across), ("depth_mm", 1e3 * fit.Elements.Deep),
        ("time_step_s", fit.Elements.TimeStep),
    ];

    private IEnumerable<(string Key, double Full, double Goldak)> Compared
    {
        get
        {
            var (full, goldak) = (fit.Full.Summary, fit.InJoint.Summary);
            yield return ("width_mm", 1e3 * full.Bead.Width, 1e3 * goldak.Bead.Width);
            yield return ("penetration_mm", 1e3 * full.Bead.Penetration, 1e3 * goldak.Bead.Penetration);
            yield return ("depth_below_face_mm", 1e3 * fit.DepthBelowFace(fit.Full), 1e3 * fit.DepthBelowFace(fit.InJoint));
            yield return ("fusion_area_mm2", 1e6 * full.Bead.FusionArea, 1e6 * fit.FusionArea);
            if (full.Haz is not null)
            {
                yield return ("haz_area_mm2", 1e6 * full.Haz.Whole.Area, 1e6 * goldak.Haz!.Whole.Area);
            }

            yield return ("pool_length_mm", 1e3 * EquivalentSource.PoolLength(fit.Full), 1e3 * EquivalentSource.PoolLength(fit.Fitted));
            yield return ("t85_toe_s", full.Cooling.Toe, goldak.Cooling.Toe);
        }
    }

    private IEnumerable<(string Name, double Rms, double Largest)> Errors =>
        fit.Points.GroupBy(point => point.Line, point => point.Reached - point.Wanted)
        .Select(line => (line.Key, Math.Sqrt(line.Average(error => error * error)), line.MaxBy(Math.Abs)));

    public ReportPage Page(IReadOnlyList<string> warnings)
    {
        var page = new ReportPage(fit.Full.Case, "Equivalent Goldak source");
        page.Paragraph("The source stands for the arc and the filler together. It is fitted to the full model's fusion line, "
            + "a line in its heat-affected zone and the length of its pool"
                + (fit.Height > 0 ? ", with the frozen bead in place along the whole joint." : "."));
        page.Warnings(warnings);
        Source.AddTo(page);
        Elements.AddTo(page);
        Agreement.AddTo(page);
        Temperatures.AddTo(page);
        page.Heading("The full model");
        WeldReport.AddSection(page, fit.Full, "section-full");
        page.Heading("The Goldak source");
        WeldReport.AddSection(page, fit.InJoint, "section-goldak");

        var toe = fit.Points[0];
        var full = fit.Full.Field.CycleAt(0, toe.Y, toe.Z - UnderToe);
        var goldak = fit.InJoint.Field.CycleAt(0, toe.Y, toe.Z - UnderToe);
        double[] times = [.. full.Times];
        var plot = new LinePlot("Time (s)", "Temperature (K)")
            .Add("Full model", times, Array.ConvertAll(times, full.TemperatureAt), Marks.Line)
            .Add("Goldak source", times, Array.ConvertAll(times, goldak.TemperatureAt), Marks.Dashed);
        page.Figure("toe-cycles", plot.Draw(), "The thermal cycle just under the right toe. Only its peak was fitted.");
        page.Listing("equivalent.toml", CaseFile.Format(fit.Fitted.Case));
        return page;
    }

    public void WriteJson(Stream stream, IEnumerable<string> warnings) =>
        StudyJson.Write(stream, fit.Full.Case.Title, fit.Full.Summary.Solver, warnings, json =>
    {
        json.WriteStartObject("source");
        Array.ForEach(Sizes, size => json.WriteFigure(size.Key, size.Value));
        json.WriteEndObject();
        json.WriteStartObject("elements");
        Array.ForEach(Limits, limit => json.WriteFigure(limit.Key, limit.Value));
        json.WriteEndObject();
        json.WriteEach("results", Compared, one =>
        {
            json.WriteString("key", one.Key);
            json.WriteFigure("full", one.Full);
            json.WriteFigure("goldak", one.Goldak);
        });
        json.WriteEach("temperatures", Errors, line =>
        {
            json.WriteString("points_on", line.Name);
            json.WriteFigure("rms_error_K", line.Rms);
            json.WriteFigure("largest_error_K", line.Largest);
        });
        json.WriteFigure("liquid_conductivity_W_mK", fit.LiquidConductivity);
        json.WriteNumber("solves", fit.Solves);
    });

    private static TextGrid Listed(string title, (string Key, double Value)[] figures) =>
        new(title, ["Key", "Value"], [.. figures.Select(figure => new[] { figure.Key, Digits.Of(figure.Value) })]);
}
