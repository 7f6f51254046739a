using FvWeld.Studies;

namespace FvWeld.IO.Validation;

/// <summary>Claims of one kind from one place in the source.</summary>
internal sealed record ClaimTable(string Where, Evidence Evidence, IReadOnlyList<Claim> Claims);

/// <summary>An input that the source does not give. Its standing is "assumed", "derived" or "fitted".</summary>
internal sealed record OpenInput(string Key, string Value, string Standing, string Reason);

/// <summary>One folder of validation/: its runs, and what the source says of them.</summary>
internal sealed record PublishedCase(string Name, string Title, string Source)
{
    /// <summary>The outcome in a sentence or two.</summary>
    public required string Gist { get; init; }

    public required IReadOnlyList<string> About { get; init; }

    public required IReadOnlyList<PublishedRun> Runs { get; init; }

    public required IReadOnlyList<OpenInput> Inputs { get; init; }

    /// <summary>The results to which an input was fitted.</summary>
    public required IReadOnlyList<Reading> Fitted { get; init; }

    public required IReadOnlyList<ClaimTable> Tables { get; init; }

    /// <summary>By name, in the file's order.</summary>
    public required OrderedDictionary<string, string> Notes { get; init; }

    /// <summary>Results to list, though the source has no number for them: a heading, and a reading for each run.</summary>
    public required IReadOnlyList<(string Heading, Reading[] Readings)> Listed { get; init; }

    /// <summary>What the source says that cannot be tested here.</summary>
    public required IReadOnlyList<string> Untested { get; init; }

    /// <summary>The runs whose cross-section the report shows.</summary>
    public required IReadOnlyList<string> Sections { get; init; }

    /// <summary>If there is one, the runs and the tables are its own.</summary>
    public Survey? Survey { get; init; }

    public IEnumerable<Reading> Readings => Listed.SelectMany(column => column.Readings)
        .Concat(Tables.SelectMany(table => table.Claims).SelectMany(claim => claim.Readings))
        .Concat(Survey?.Readings ?? [])
        .Distinct();

    public Finding Judge(Claim claim, Evidence evidence, Func<Reading, double> valueOf)
    {
        var finding = claim.Judge(valueOf, evidence);
        return claim.Readings.Any(Fitted.Contains) ? finding with { Verdict = Verdict.Fitted } : finding;
    }
}
