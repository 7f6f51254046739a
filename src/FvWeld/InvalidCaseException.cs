namespace FvWeld;

/// <summary>One thing wrong with the input.</summary>
/// <param name="Key">The case-file key at fault, such as <c>process.travel_speed</c>; empty if there is none.</param>
/// <param name="Cause">What is wrong.</param>
/// <param name="Remedy">What to do about it.</param>
public sealed record InputProblem(string Key, string Cause, string Remedy)
{
    /// <summary>The file that holds the fault, if the input came from one.</summary>
    public string? File { get; init; }

    /// <summary>The line of <see cref="File"/>, counted from 1.</summary>
    public int? Line { get; init; }

    /// <summary>"file:line: key: cause. Remedy."</summary>
    public override string ToString()
    {
        string place = File is null ? "" : Line is null ? $"{File}: " : Invariant($"{File}:{Line}: ");
        return $"{place}{(Key.Length == 0 ? "" : Key + ": ")}{Cause}. {Remedy}.";
    }
}

/// <summary>The input is wrong, or the chosen solver cannot treat it.</summary>
public sealed class InvalidCaseException : Exception
{
    /// <summary>Reports several problems in one go.</summary>
    public InvalidCaseException(IReadOnlyList<InputProblem> problems)
        : base(string.Join('\n', problems)) => Problems = problems;

    /// <summary>Reports one problem.</summary>
    public InvalidCaseException(string key, string cause, string remedy)
        : this([new InputProblem(key, cause, remedy)])
    {
    }

    /// <summary>Everything found wrong.</summary>
    public IReadOnlyList<InputProblem> Problems { get; }
}
