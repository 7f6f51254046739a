using FvWeld.IO.Results;
using FvWeld.IO.Settings;
using FvWeld.Measurement;
using FvWeld.Studies;

namespace FvWeld.IO.Reports.Studies;

/// <summary>A design for people and for programs.</summary>
internal sealed class DesignReport(DesignBrief brief, DesignResult result)
{
    public string Verdict => !result.IsReachable
        ? $"The targets are not reachable within the bounds. The nearest weld found misses {Misses}. "
            + "Widen the bounds, or free another setting with --vary."
        : (result.Answers.Count == 1 ? "One answer," : Invariant($"{result.Answers.Count} distinct answers, each"))
            + Invariant($" confirmed by a full run ({result.Solves} solves in all).");

    public TextGrid Answers => new(
        result.IsReachable ? "Answers" : "The nearest weld",
        ["", "Wanted", .. result.Answers.Select((_, n) => NameOf(n))],
        [
            .. brief.Keys.Select((key, k) => Row(key.Header, BoundsOf(k), answer => brief.Settings(answer)[k], DesignBrief.SettingDigits)),
            .. brief.Design.Targets.Select((target, t) => Row(Named(target.Name), DesignBrief.Wanted(target), answer => answer.Results[t], 4)),
            .. OtherThroats.Select(key => Row(Named(key), "", answer => ValueOf(answer.Solution, key)?.Value ?? double.NaN, 4)),
        ]);

    public IEnumerable<string> Warnings => StudyWarnings.Merged([.. result.Answers.Select((answer, n) =>
        (NameOf(n), answer.Solution.Summary.Warnings.Append(brief.FeedCaution(answer)).OfType<string>()))]);

    private WeldSolution First => result.Answers[0].Solution;

    /// <summary>If one throat is a target, the others are shown beside it, so that none is taken for another.</summary>
    private IEnumerable<string> OtherThroats => brief.Design.Targets.Select(target => target.Name).ToList() is var wanted && wanted.Exists(IsThroat)
        ? First.Summary.OwnValues().Select(value => value.Key).Where(IsThroat).Except(wanted)
        : [];

    private string Misses => string.Join(", ", brief.Design.Targets
        .Select((target, t) => (target, Value: result.Answers[0].Results[t]))
        .Where(one => !one.target.IsMet(one.Value, brief.Design.Tolerance))
        .Select(one => $"{one.target.Name} by {TextGrid.Percent(one.target.Miss(one.Value), signed: true)}"));

    /// <summary>The name of an answer, and of its case file.</summary>
    public string NameOf(int answer) => result.IsReachable ? Invariant($"answer-{answer + 1}") : "nearest";

    public ReportPage Page(IReadOnlyList<string> warnings)
    {
        var page = new ReportPage(First.Case.Title, $"Design with the {First.Summary.Solver} solver")
        {
            Settings = $"{NameOf(0)}: {SettingsLine.Of(First.Case)}",
        };
        page.Paragraph(Verdict);
        page.Warnings(warnings);
        Answers.AddTo(page);
        foreach (var (n, solution) in result.Answers.Select(answer => answer.Solution).Index())
        {
            page.Heading(NameOf(n));
            page.Paragraph(SettingsLine.Of(solution.Case));
            WeldReport.AddSection(page, solution, NameOf(n));
            page.Listing(NameOf(n) + ".toml", CaseFile.Format(solution.Case));
        }

        return page;
    }

    public void WriteJson(Stream stream, IEnumerable<string> warnings) =>
        StudyJson.Write(stream, First.Case.Title, First.Summary.Solver, warnings, json =>
        {
            json.WriteBoolean("reachable", result.IsReachable);
            json.WriteEach("targets", brief.Design.Targets, target =>
            {
                json.WriteString("key", target.Name);
                json.WriteFigure("lower", target.Lower);
                json.WriteFigure("upper", target.Upper);
            });
            json.WriteEach(result.IsReachable ? "answers" : "nearest", result.Answers.Index(), answer =>
            {
                json.WriteString("case", NameOf(answer.Index) + ".toml");
                json.WriteStartObject("settings");
                brief.Keys.Zip(brief.Settings(answer.Item)).ToList()
                    .ForEach(setting => json.WriteFigure(setting.First.Header, setting.Second));
                json.WriteEndObject();
                json.WriteStartObject("summary");
                SummaryJson.WriteMembers(json, answer.Item.Solution);
                json.WriteEndObject();
            });
            json.WriteNumber("solves", result.Solves);
        });

    private static bool IsThroat(string key) => key.EndsWith("throat_mm", StringComparison.Ordinal);

    private static SummaryValue? ValueOf(WeldSolution solution, string key) => solution.Summary.Values().FirstOrDefault(value => value.Key == key);

    private string Named(string key) => IsThroat(key) && ValueOf(First, key) is { } throat ? $"{key} ({throat.Label.ToLowerInvariant()})" : key;

    private string[] Row(string name, string wanted, Func<DesignAnswer, double> value, int digits) =>
        [name, wanted, .. result.Answers.Select(answer => Digits.Of(value(answer), digits))];

    private string BoundsOf(int key) => brief.Design.Inputs.ElementAtOrDefault(key) is { } input
        ? Invariant($"{brief.Keys[key].Shown(input.Lower):G4} to {brief.Keys[key].Shown(input.Upper):G4}")
        : "follows the " + FeedTie.Word(FeedTie.Other(brief.Keys[key].Name));
}
