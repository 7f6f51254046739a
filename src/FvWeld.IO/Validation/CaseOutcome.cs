using FvWeld.IO.Reports;
using FvWeld.Studies;

namespace FvWeld.IO.Validation;

/// <summary>A published case, run, beside its recorded values.</summary>
internal sealed record CaseOutcome(PublishedCase Case, Dictionary<string, RunResult> Results, Dictionary<Reading, RecordedValue> Recorded)
{
    /// <summary>Of this run's results; null unless the case is a survey.</summary>
    public SurveyReport? SurveyReport => Case.Survey is { } survey ? new(Case.Name, survey, ValueOf) : null;

    /// <summary>NaN if it was not reached, or its run failed.</summary>
    public double ValueOf(Reading reading) => Results[reading.Run].Values.GetValueOrDefault(reading.Key, double.NaN);

    public double RecordedValueOf(Reading reading) => Recorded.GetValueOrDefault(reading)?.Value ?? double.NaN;

    /// <summary>What no new record can mend: a run without a solution, and a miss of an exact value.</summary>
    public IEnumerable<string> Faults() =>
        (from run in Case.Runs
         where Results[run.Name].Failure is not null
         select $"{Case.Name}, {run.Name}: no solution: {Results[run.Name].Failure}")
        .Concat(
            from table in Case.Tables
            where table.Evidence == Evidence.Exact
            from claim in table.Claims
            let finding = Case.Judge(claim, table.Evidence, ValueOf)
            where finding.Verdict == Verdict.Differs
            select $"{Case.Name}, {claim.What}: {finding.Ours} misses the exact {finding.Theirs}.");

    /// <summary>The faults, and each result that has left its recorded tolerance or has none.</summary>
    public IEnumerable<string> Failures() => Faults().Concat(
        from reading in Case.Readings
        let recorded = Recorded.GetValueOrDefault(reading)
        where Results[reading.Run].Failure is null && recorded?.Covers(ValueOf(reading)) != true
        select $"{Case.Name}, {reading} is {Digits.Of(ValueOf(reading), 6)}; "
            + (recorded is null ? "no value is recorded." : Invariant($"the record is {recorded.Value} ± {recorded.Tolerance}.")));
}
