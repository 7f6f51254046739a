using FvWeld.Analytical.Estimates;
using FvWeld.Studies;

namespace FvWeld.IO.Validation;

/// <summary>
/// One size of one weld: the source's, ours, ours by the fit that had not seen the source, and ours with flow. The last two are NaN if
/// the survey has none.
/// </summary>
internal sealed record SurveyPoint(RealWeld Weld, BeadSize Size, double Ours, double HeldOut, double WithFlow)
{
    public double Theirs => Weld.Sizes[Size];
}

/// <summary>A table of many welds, which is judged by its mean errors rather than claim by claim.</summary>
/// <param name="Command">"run" or "analytic".</param>
/// <param name="Welds">The table's rows.</param>
/// <param name="HeldOut">By run and size; empty unless the model was fitted to these welds.</param>
/// <param name="WithFlow">Likewise; empty unless the welds were also solved with flow.</param>
/// <param name="Sources">For each source: its name, its citation, and what is assumed or doubtful.</param>
internal sealed record Survey(
    string Command, List<RealWeld> Welds, Dictionary<(string Run, string Size), double> HeldOut,
    Dictionary<(string Run, string Size), double> WithFlow, List<string[]> Sources)
{
    public IEnumerable<PublishedRun> Runs =>
        Welds.Select(weld => new PublishedRun(weld.Run, [Command, weld.Run], weld.Document, new EstimateOptions()));

    public IEnumerable<Reading> Readings => Welds.SelectMany(weld => weld.Sizes.Keys, (weld, size) => new Reading(weld.Run, size.Column));

    public IEnumerable<ClaimTable> Tables =>
        from weld in Welds
        where weld.Kind is not null
        from size in weld.Sizes
        where size.Value > 0
        group new ValueClaim($"{weld.Name}, {size.Key.Name}", new(weld.Run, size.Key.Column), Invariant($"{size.Value:0.00##}"), size.Value)
            by (weld.Source, weld.Kind) into claims
        select new ClaimTable(claims.Key.Source, claims.Key.Kind, [.. claims]);

    /// <summary>A bead that does not melt has no size, which counts as zero.</summary>
    public List<SurveyPoint> Points(Func<Reading, double> valueOf) =>
    [
        .. from weld in Welds
           from size in weld.Sizes.Keys
           let ours = double.MaxNumber(valueOf(new(weld.Run, size.Column)), 0)
           let key = (weld.Run, size.Name)
           select new SurveyPoint(weld, size, ours, HeldOut.GetValueOrDefault(key, double.NaN), WithFlow.GetValueOrDefault(key, double.NaN)),
    ];

    /// <summary>A mean over points, in which a source counts as the square root of its welds: their errors are not independent.</summary>
    public static double Mean(IEnumerable<SurveyPoint> points, Func<SurveyPoint, double> measure)
    {
        var sources = points.GroupBy(point => point.Weld.Source)
            .Select(source => (Weight: Math.Sqrt(source.Count()), Mean: source.Average(measure)))
            .ToList();
        return sources.Sum(source => source.Weight * source.Mean) / sources.Sum(source => source.Weight);
    }
}
