namespace FvWeld.Measurement;

/// <summary>One number of a summary.</summary>
/// <param name="Key">Its dotted path in summary.json, such as <c>isotherms.0.width_mm</c>.</param>
/// <param name="Value">In <paramref name="Unit"/>; NaN if it was not reached.</param>
/// <param name="Unit">The unit in which the key ends, as printed ("mm²"); empty for a pure number.</param>
/// <param name="Group">A heading for people, such as "Bead" or "Probe near".</param>
/// <param name="Label">A name for people, within the group.</param>
public sealed record SummaryValue(string Key, double Value, string Unit, string Group, string Label)
{
    /// <summary>Whether the solver found this of the weld, unlike an echo of the input or a figure about the solve itself.</summary>
    internal bool IsResult { get; init; } = true;

    /// <summary>The temperature in an isotherm's <see cref="Group"/>, K.</summary>
    internal double? Isotherm { get; init; }

    /// <summary>The index of the pass whose own value this is; null at the top level.</summary>
    internal int? Pass { get; init; }

    internal static string GroupIn(int? pass, string group) => pass is { } index ? Invariant($"Pass {index + 1}: {group}") : group;
}
