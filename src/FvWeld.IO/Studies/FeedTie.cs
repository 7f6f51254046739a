using FvWeld.IO.Cases;
using FvWeld.Model;

namespace FvWeld.IO.Studies;

/// <summary>
/// A wire melts as fast as its current lets it, so the two cannot be set apart. The tie has the shape of the steel wire's melting
/// curve, scaled to pass through the case's own current and feed; so it holds near them for other diameters too.
/// </summary>
internal sealed class FeedTie
{
    private const string TipDistance = "wire.contact_tip_distance";

    private readonly double tipDistance, scale;

    private FeedTie(CaseDocument document)
    {
        tipDistance = document.ValueOf(TipDistance) ?? double.NaN;
        scale = (document.ValueOf(InputKey.Feed) ?? double.NaN) / SteelFeed(document);
    }

    /// <summary>Null unless the case gives a current and a wire feed.</summary>
    public static FeedTie? Of(CaseDocument document) =>
        document.Entries.ContainsKey(InputKey.Feed) && document.Entries.ContainsKey(InputKey.Current) ? new(document) : null;

    /// <summary>The feed that melts at a document's current and contact tip distance, m/s.</summary>
    public double FeedFor(CaseDocument document) => scale * SteelFeed(document);

    public CaseDocument Apply(CaseDocument document) => document.With(InputKey.Feed, FeedFor(document));

    private double SteelFeed(CaseDocument document) => Wire.SteelFeedSpeed(
        document.ValueOf(InputKey.Current) ?? double.NaN,
        (document.Entries.ContainsKey(TipDistance) ? document.ValueOf(TipDistance) : null) ?? tipDistance);
}
