namespace FvWeld.Measurement;

/// <summary>The interval in which nine real welds in ten should lie, in the unit of its result.</summary>
/// <param name="Low">Its lower end.</param>
/// <param name="High">Its upper end.</param>
public sealed record LikelyRange(double Low, double High);

/// <summary>How far a real bead may be from the computed one, in m. What the bead does not have is null.</summary>
public sealed record BeadRanges
{
    /// <summary>
    /// Why the ranges are wider than the errors measured: what about this weld is unlike all that the model was judged on. Empty if
    /// nothing is.
    /// </summary>
    public IReadOnlyList<string> Extrapolations { get; init; } = [];

    /// <summary>Of <see cref="BeadSummary.Width"/>.</summary>
    public LikelyRange? Width { get; init; }

    /// <summary>Of <see cref="BeadSummary.Reinforcement"/>.</summary>
    public LikelyRange? Reinforcement { get; init; }

    /// <summary>Of <see cref="BeadSummary.Penetration"/>.</summary>
    public LikelyRange? Penetration { get; init; }

    /// <summary>Of <see cref="BeadSummary.Dilution"/>.</summary>
    public LikelyRange? Dilution { get; init; }

    /// <summary>Of <see cref="BeadSummary.LegLeft"/>.</summary>
    public LikelyRange? LegLeft { get; init; }

    /// <summary>Of <see cref="BeadSummary.LegRight"/>.</summary>
    public LikelyRange? LegRight { get; init; }

    /// <summary>"measured", or "extrapolated".</summary>
    internal string Basis => Extrapolations.Count == 0 ? "measured" : "extrapolated";

    /// <summary>Each range that applies, under its result's key in summary.json and in that key's unit.</summary>
    internal List<(string Key, double Low, double High)> ByKey()
    {
        var ranges = new List<(string, double, double)>();
        void Add(string key, LikelyRange? range, double perSi = 1e3)
        {
            if (range is not null)
            {
                ranges.Add((key, range.Low * perSi, range.High * perSi));
            }
        }

        Add("width_mm", Width);
        Add("reinforcement_mm", Reinforcement);
        Add("penetration_mm", Penetration);
        Add("dilution", Dilution, perSi: 1);
        Add("leg_left_mm", LegLeft);
        Add("leg_right_mm", LegRight);
        return ranges;
    }
}
