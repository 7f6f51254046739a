using System.Text.Json;
using FvWeld.Studies;

namespace FvWeld.IO.Results;

/// <summary>What `compare` adds for a weld with flow: a member of summary.json, and conduction.csv.</summary>
internal static class ConductionFiles
{
    private static readonly string[] Columns =
        ["conductivity_W_mK", "width_mm", "depth_mm", "fusion_area_mm2", "tail_mm", "peak_temperature_K", "t85_s"];

    /// <summary>The flow, with its effective conductivity, and then the welds without flow.</summary>
    public static (string Key, ConductingWeld Weld)[] Models(ConductionComparison comparison) =>
    [
        ("flow", new(comparison.Flow.Summary.Flow!.Conductivity, comparison.Flow)),
        ("still", comparison.Still), ("case", comparison.Own), ("fit", comparison.Fit.Best),
    ];

    /// <summary>In the order and the units of the columns.</summary>
    public static double[] Numbers(ConductingWeld weld) => weld.Solution?.Summary is { } summary
        ? [weld.Conductivity, summary.Bead.Width * 1e3, summary.Bead.Penetration * 1e3, summary.Bead.FusionArea * 1e6,
            summary.Pool.Tail * 1e3, summary.Pool.PeakTemperature, summary.Cooling.Centre]
        : [weld.Conductivity, .. Enumerable.Repeat(double.NaN, Columns.Length - 1)];

    public static void WriteMembers(Utf8JsonWriter json, ConductionComparison comparison) =>
        json.WriteEach("conduction", Models(comparison), model =>
        {
            json.WriteString("model", model.Key);
            json.WriteString("status", Status(model.Weld));
            SummaryJson.WriteNumbers(json, Columns, Numbers(model.Weld));
            json.WriteString("note", Note(comparison, model));
        });

    public static void WriteTable(Stream stream, ConductionComparison comparison)
    {
        using var csv = new CsvWriter(stream);
        csv.Row(["model", "status", .. Columns, "note"]);
        foreach (var model in Models(comparison))
        {
            string[] numbers = Array.ConvertAll(Numbers(model.Weld), CsvWriter.Number);
            csv.Row([model.Key, Status(model.Weld), .. numbers, CsvWriter.Text(Note(comparison, model))]);
        }
    }

    /// <summary>How near the fit comes, in sentences.</summary>
    public static string Verdict(ConductivityFit fit)
    {
        if (fit.Best.Solution is null)
        {
            return "There is no fit: at no conductivity tried do the flow and conduction alone both give a bead.";
        }

        static string Share(double error) => Invariant($"{100 * error:+0.0;-0.0;0.0} %");
        string errors = $"the width by {Share(fit.Width)}"
            + (double.IsFinite(fit.Depth) ? $" and the penetration by {Share(fit.Depth)}" : ", and fuses a root that the flow does not");
        string verdict = fit.Misses
            ? $"No uniform conductivity gives this bead: the nearest still misses {errors}."
            : $"A uniform conductivity gives this bead's size: the fit misses {errors}.";
        return verdict + fit.Bound switch
        {
            FitBound.Lower => " It lies on the search's lower bound, the still liquid's conductivity.",
            FitBound.Upper =>
                Invariant($" It lies on the search's upper bound, {ConductivityFit.Range} times the still liquid's conductivity."),
            _ => "",
        };
    }

    private static string Status(ConductingWeld weld) => weld.Solution is null ? "no solution" : "solved";

    private static string Note(ConductionComparison comparison, (string Key, ConductingWeld Weld) model) =>
        model.Key == "fit" ? Verdict(comparison.Fit) : model.Weld.Failure;
}
