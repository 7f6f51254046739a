using FvWeld.IO.Reports;
using FvWeld.IO.Reports.Drawing;
using FvWeld.Studies;

namespace FvWeld.IO.Validation;

/// <summary>A survey's mean errors and its plots. Measurements, equations and charts each get their own.</summary>
internal sealed class SurveyReport(string name, Survey survey, Func<Reading, double> valueOf)
{
    private readonly List<SurveyPoint> points = survey.Points(valueOf);

    /// <summary>By kind of number, over the welds that melted.</summary>
    public TextGrid Overview => Errors(
        $"{name}: mean error (bias) in %", "Numbers", [.. Melted.GroupBy(point => point.Weld.Kind!.Label), .. Melted.GroupBy(_ => "All").Where(_ => HasKinds)]);

    private IEnumerable<SurveyPoint> Melted => points.Where(point => point.Theirs > 0);

    private bool HasKinds => points.DistinctBy(point => point.Weld.Kind).Count() > 1;

    private bool IsFitted => survey.HeldOut.Count > 0;

    private bool HasFlow => survey.WithFlow.Count > 0;

    public void AddTo(IValidationPage page)
    {
        page.Table(["Source", "From", "Assumed, and other doubts"], survey.Sources);
        page.Subheading("Mean error (bias) in %");
        page.Paragraph(
            "Each cell gives the mean absolute error as a percentage of the source's value, and in brackets the mean signed error. "
            + "Each source is weighted by the square root of its number of welds."
            + (IsFitted ? " \"Left out\" is predicted by a fit without that weld's source, and is the error to expect of a new weld." : "")
            + (HasFlow ? " \"With flow\" has all the forces on, in steel without sulphur, and nothing is fitted anew." : ""));
        foreach (var grid in (TextGrid[])[Overview, Errors("", "Source", Melted.GroupBy(point => point.Weld.Source))])
        {
            page.Table(grid.Headers, grid.Rows);
        }

        var unmelted = points.FindAll(point => point.Theirs == 0);
        int routine = survey.Welds.Count(weld => weld.Kind is null);
        string[] remarks =
        [
            unmelted.Count == 0 ? "" : Invariant(
                $"Of the {unmelted.Count} points where nothing melted, which the means leave out, ")
                + Invariant($"nothing melts in the model at {unmelted.Count(point => point.Ours == 0)}."),
            routine == 0 ? "" : Invariant($"{routine} more welds have no sizes, and only have to solve."),
            Coverage(),
        ];
        foreach (string remark in remarks.Where(remark => remark.Length > 0))
        {
            page.Paragraph(remark);
        }
    }

    public void AddPlots(ReportPage page)
    {
        foreach (var plotted in points.GroupBy(point => (Kind: point.Weld.Kind!, point.Size)))
        {
            var (kind, size) = plotted.Key;
            string unit = new Reading("", size.Column).Unit, label = unit.Length > 0 ? $"{size.Name} ({unit})" : size.Name;
            var shown = IsFitted
                ? plotted.SelectMany(point => new[] { ("Fitted", point.Theirs, point.Ours), ("Its source left out", point.Theirs, point.HeldOut) })
                : plotted.Select(point => (point.Weld.Source, point.Theirs, point.Ours));
            page.Figure(
                $"{name}-{kind.Name}-{size.Name}",
                AgreementPlot.Draw($"{kind.Label}: {label}", $"Predicted {label}", shown),
                $"{string.Join(", ", plotted.Select(point => point.Weld.Source).Distinct())}. {AgreementPlot.Lines}");
        }
    }

    /// <summary>Empty without ranges, which are not among the recorded results.</summary>
    public string Coverage()
    {
        var ranged = Melted.Where(point => double.IsFinite(RangeEnd(point, 0))).ToList();
        bool Holds(SurveyPoint point, double value) => RangeEnd(point, 0) <= value && value <= RangeEnd(point, 1);
        string Within(Func<SurveyPoint, double> centre) =>
            Invariant($"{100.0 * ranged.Count(point => Holds(point, point.Theirs * point.Ours / centre(point))) / ranged.Count:0} %");
        return ranged.Count == 0 ? ""
            : $"{Within(point => point.Ours)} of the sources' numbers lie within the stated ranges"
                + (IsFitted ? $", and {Within(point => point.HeldOut)} with their source left out." : ".");
    }

    private double RangeEnd(SurveyPoint point, int end)
    {
        string[] keys = point.Size == BeadSize.Leg ? ["leg_left_mm", "leg_right_mm"] : [point.Size.Column["bead.".Length..]];
        return keys.Average(key => valueOf(new(point.Weld.Run, Invariant($"ranges.{key}.{end}"))));
    }

    private TextGrid Errors(string title, string heading, IEnumerable<IGrouping<string, SurveyPoint>> groups)
    {
        BeadSize[] sizes = [.. BeadSize.All.Where(size => points.Exists(point => point.Size == size))];
        string[] Row(string label, IEnumerable<SurveyPoint> group, Func<SurveyPoint, double> ours) =>
            [label, .. sizes.Select(size => Cell([.. group.Where(point => point.Size == size)], point => 100 * (ours(point) / point.Theirs - 1)))];
        IEnumerable<string[]> Rows(IGrouping<string, SurveyPoint> group)
        {
            yield return Row(IsFitted ? $"{group.Key}, fitted" : group.Key, group, point => point.Ours);
            if (IsFitted)
            {
                yield return Row($"{group.Key}, left out", group, point => point.HeldOut);
            }

            if (HasFlow)
            {
                yield return Row($"{group.Key}, with flow", group, point => point.WithFlow);
            }
        }

        return new(title, [heading, .. sizes.Select(size => char.ToUpperInvariant(size.Name[0]) + size.Name[1..])], [.. groups.SelectMany(Rows)]);
    }

    private static string Cell(List<SurveyPoint> group, Func<SurveyPoint, double> error) =>
        group.Count == 0 ? "" : Invariant($"{Survey.Mean(group, point => Math.Abs(error(point))):0.0} ({Survey.Mean(group, error):+0;-0;0})");
}
