using FvWeld.IO.Reports;
using FvWeld.Studies;

namespace FvWeld.IO.Validation;

/// <summary>The validation as report.html, with this run's results, and as Markdown, with the recorded ones.</summary>
internal static class ValidationReport
{
    public static string[] ScoreHeaders { get; } = ["Case", .. Evidence.All.Select(evidence => evidence.Label), "Fitted, not scored"];

    public static string NameOf(Verdict verdict) => verdict switch
    {
        Verdict.Agrees => "agrees",
        Verdict.Differs => "differs",
        _ => "fitted",
    };

    public static ReportPage Html(List<CaseOutcome> outcomes, IReadOnlyList<string> failures)
    {
        var report = new ReportPage("Validation", failures.Count == 0 ? "Every result is within its recorded tolerance" : "The check failed");
        var page = new HtmlPage(report);
        report.Warnings(failures);
        AddOverview(page, outcomes, outcome => outcome.ValueOf);
        foreach (var outcome in outcomes)
        {
            AddCase(page, outcome.Case, outcome.ValueOf);
            outcome.SurveyReport?.AddPlots(report);
            foreach (string run in outcome.Case.Sections)
            {
                if (outcome.Results[run].Solution is { } solution)
                {
                    page.Subheading(solution.Case.Title);
                    WeldReport.AddSection(report, solution, $"{outcome.Case.Name}-{run}");
                }
            }
        }

        return report;
    }

    /// <summary>The text depends on no result of this run, so it is the same on every processor.</summary>
    public static string Markdown(List<CaseOutcome> outcomes)
    {
        var page = new MarkdownPage("Validation");
        page.Paragraph(
            "This page sets the numbers and trends of published work, called claims, beside FvWeld's results. `fvweld validate` "
            + "writes it from the recorded results, and [validation/README.md](../../validation/README.md) says how to run the cases "
            + "or add your own.");
        AddOverview(page, outcomes, outcome => outcome.RecordedValueOf);
        outcomes.ForEach(outcome => AddCase(page, outcome.Case, outcome.RecordedValueOf));
        return page.ToString();
    }

    /// <summary>For each case, how many claims of each kind agree.</summary>
    public static List<string[]> Scores(List<CaseOutcome> outcomes, Func<CaseOutcome, Func<Reading, double>> values) =>
        outcomes.ConvertAll<string[]>(outcome =>
        {
            var verdicts = (from table in outcome.Case.Tables
                            from claim in table.Claims
                            select (table.Evidence, outcome.Case.Judge(claim, table.Evidence, values(outcome)).Verdict)).ToList();
            string Score(Evidence evidence) =>
                verdicts.Count(one => one.Evidence == evidence && one.Verdict != Verdict.Fitted) is > 0 and var all
                    ? Invariant($"{verdicts.Count(one => one == (evidence, Verdict.Agrees))} of {all}")
                    : "";
            int fitted = verdicts.Count(one => one.Verdict == Verdict.Fitted);
            return [outcome.Case.Name, .. Evidence.All.Select(Score), fitted > 0 ? Invariant($"{fitted}") : ""];
        });

    private static void AddOverview(IValidationPage page, List<CaseOutcome> outcomes, Func<CaseOutcome, Func<Reading, double>> values)
    {
        page.Heading("Claims that agree");
        page.Table(
            [.. ScoreHeaders, "In short"],
            Scores(outcomes, values).Zip(outcomes, (row, outcome) => (string[])[.. row, outcome.Case.Gist]));
        page.Heading("When a claim agrees");
        page.Table(
            ["The source's number is", "Limit", "Agreement shows that"],
            Evidence.All.Select(evidence => (string[])[evidence.Label, Invariant($"{100 * evidence.Limit:0.#} %"), evidence.Meaning]));
        page.Paragraph(
            "A value agrees if FvWeld's is within the limit, plus half a unit of the source's last digit. Temperatures are compared in °C. "
            + "A bound agrees if it holds, and a trend if every one of its steps rises. A result to which an input was fitted is marked "
            + "\"fitted\", and is not scored. No claim has a limit of its own.");
        page.Paragraph(
            "A claim that differs is shown with its cause, and does not fail the command.");
    }

    private static void AddCase(IValidationPage page, PublishedCase published, Func<Reading, double> valueOf)
    {
        page.Heading(published.Title);
        foreach (string paragraph in (string[])[published.Source, .. published.About])
        {
            page.Paragraph(paragraph);
        }

        if (published.Inputs.Count > 0)
        {
            page.Table(
                ["Input that the source does not give", "Value", "Basis", "Reason"],
                published.Inputs.Select(input => (string[])[$"`{input.Key}`", input.Value, input.Standing, input.Reason]));
        }

        if (published.Survey is { } survey)
        {
            new SurveyReport(published.Name, survey, valueOf).AddTo(page);
            return;
        }

        AddListed(page, published, valueOf);
        foreach (var table in published.Tables)
        {
            page.Subheading($"{table.Evidence.Label}: {table.Where}");
            page.Table(
                ["Claim", table.Evidence == Evidence.Exact ? "Exact" : "Source", "FvWeld", "Difference", "Verdict", "Note"],
                from claim in table.Claims
                let finding = published.Judge(claim, table.Evidence, valueOf)
                let note = claim.Note.Length > 0 ? Invariant($"{published.Notes.IndexOf(claim.Note) + 1}") : ""
                select (string[])[claim.What, finding.Theirs, finding.Ours, finding.Difference, NameOf(finding.Verdict), note]);
        }

        AddParagraphs(page, "Notes", [.. published.Notes.Values.Select((note, n) => Invariant($"{n + 1}. {note}"))]);
        AddParagraphs(page, "Not tested", published.Untested);
        page.Runs(published.Name, published.Runs.Select(run => run.CommandLine));
    }

    private static void AddListed(IValidationPage page, PublishedCase published, Func<Reading, double> valueOf)
    {
        if (published.Listed.Count > 0)
        {
            string Cell(string run, Reading[] column) =>
                Array.Find(column, reading => reading.Run == run) is { } found ? found.Text(found.Shown(valueOf(found))) : "";
            page.Subheading("FvWeld's results, not scored");
            page.Table(
                ["Run", .. published.Listed.Select(column => column.Heading)],
                published.Listed.SelectMany(column => column.Readings, (_, reading) => reading.Run).Distinct()
                    .Select(run => (string[])[run, .. published.Listed.Select(column => Cell(run, column.Readings))]));
        }
    }

    private static void AddParagraphs(IValidationPage page, string heading, IReadOnlyList<string> paragraphs)
    {
        if (paragraphs.Count > 0)
        {
            page.Subheading(heading);
            paragraphs.ToList().ForEach(page.Paragraph);
        }
    }
}
