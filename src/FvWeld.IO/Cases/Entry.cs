namespace FvWeld.IO.Cases;

/// <summary>A value as it was typed: a text, a list, or neither for a table's heading. Only an override has no line.</summary>
internal sealed record Entry(string File, int? Line)
{
    public static Entry Override { get; } = new("--set", null);

    public string? Text { get; init; }

    public IReadOnlyList<Entry>? Items { get; init; }

    public bool IsTable => Text is null && Items is null;

    public bool IsOverride => Line is null;

    public InputProblem Place(InputProblem problem) => problem with { File = File, Line = Line };
}
