using FvWeld.IO.Cases;
using FvWeld.Processes;

namespace FvWeld.IO.Settings;

/// <summary>
/// Sets a weld's wire feed from its current, or its current from its feed. The <see cref="BurnOff"/> has the shape of the process type's
/// or, without a type, of the steel wire's, and passes through the case's own current and feed.
/// </summary>
internal sealed class FeedTie
{
    public const string FeedOption = "--feed-follows-current", CurrentOption = "--current-follows-feed";

    private const string Type = "process.type", TipDistance = "wire.contact_tip_distance";

    private readonly double tipDistance, scale;

    private FeedTie(CaseDocument document)
    {
        tipDistance = document.ValueOf(TipDistance) ?? double.NaN;
        scale = Unscaled(document).Through(Value(document, InputKey.Current), Value(document, InputKey.Feed)).Scale;
    }

    /// <summary>Null unless the arc melts a wire that is fed, and the case has both a current and a feed.</summary>
    public static FeedTie? Of(CaseDocument document) =>
        MeltsWire(document) && (IsTyped(document) || GivesBoth(document)) ? new(document) : null;

    /// <summary>The tie that an option asks for.</summary>
    /// <exception cref="InvalidCaseException">The case has none, or the study itself sets the key that is to follow.</exception>
    public static FeedTie Asked(string follower, CaseDocument document, bool followerIsSet) =>
        (followerIsSet ? null : Of(document)) ?? throw new InvalidCaseException(
            follower == InputKey.Feed ? FeedOption : CurrentOption,
            $"this needs a case with a current and a wire feed that the arc melts, and a study that does not set the {Word(follower)}",
            "Leave the option out");

    /// <summary>A warning if, of a current and a feed that a valid case gives, the overrides have moved only one.</summary>
    public static string? LeftBehind(CaseDocument before, CaseDocument after)
    {
        if (!GivesBoth(before) || !GivesBoth(after)
            || after.Entries[InputKey.Feed].IsOverride == after.Entries[InputKey.Current].IsOverride)
        {
            return null;
        }

        string stays = after.Entries[InputKey.Feed].IsOverride ? InputKey.Current : InputKey.Feed;
        try
        {
            double suits = Of(before)?.ValueOf(stays, after) ?? double.NaN;
            string value = stays == InputKey.Feed ? Invariant($"{60 * suits:0.0#} m/min") : Invariant($"{suits:0} A");
            return BurnOff.Contradicts(Value(after, stays), suits)
                ? $"Current and feed contradict each other: {Other(stays)} is changed and {stays} is not, though a wire melts faster at a "
                    + $"higher current. Add --set {stays}=\"{value}\"."
                : null;
        }
        catch (InvalidCaseException)
        {
            // The case is whole only with its overrides, so it has no pair of its own.
            return null;
        }
    }

    /// <summary>Warnings for each pass of whose current and feed a study sets one, while the other is given and so stays.</summary>
    public static IEnumerable<string> LeftBehindInPasses(IReadOnlyList<string> varied, CaseDocument document)
    {
        foreach (string key in MeltsWire(document) ? varied : [])
        {
            if (key.Split('.') is ["pass", var index, ("current" or "feed_speed") and var word])
            {
                string other = $"pass.{index}.{(word == "current" ? "feed_speed" : "current")}";
                if (!varied.Contains(other) && (document.Entries.ContainsKey(other) || GivesBoth(document)))
                {
                    yield return $"{key} changes and {other} does not, though a real wire melts faster at a higher current. "
                        + "Vary both, or give a process.type and only one of the two, which the other then follows.";
                }
            }
        }
    }

    public static bool IsTyped(CaseDocument document) => document.Entries.ContainsKey(Type);

    public static bool MeltsWire(CaseDocument document) => document.Entries.Keys.Any(key => CaseKeys.IsWithin(key, "wire"))
        && BurnOff.Ties(ProcessNames.Type(document.Entries.GetValueOrDefault(Type)?.Text ?? "")?.Type);

    /// <summary>The current for the feed, and the feed for the current.</summary>
    public static string Other(string key) => key == InputKey.Feed ? InputKey.Current : InputKey.Feed;

    public static string Word(string key) => key == InputKey.Feed ? "feed" : "current";

    /// <summary>The feed (m/s) or the current (A) that suits the other in a weld; NaN if the weld is not valid.</summary>
    public double ValueOf(string follower, CaseDocument weld)
    {
        try
        {
            var burnOff = Unscaled(weld) with { Scale = scale };
            double leader = Value(weld, Other(follower));
            return follower == InputKey.Feed ? burnOff.Feed(leader) : burnOff.Current(leader);
        }
        catch (InvalidCaseException)
        {
            // Reading the weld reports its faults, where they were made.
            return double.NaN;
        }
    }

    /// <summary>Sets the follower, to <paramref name="digits"/> if given. One that the weld leaves out follows by itself.</summary>
    public CaseDocument Apply(InputKey follower, CaseDocument weld, int? digits = null) =>
        weld.Entries.ContainsKey(follower.Name) && ValueOf(follower.Name, weld) is > 0 and double value
            ? weld.With(follower.Name, digits is { } few ? follower.Rounded(value, few) : value)
            : weld;

    private static bool GivesBoth(CaseDocument document) =>
        document.Entries.ContainsKey(InputKey.Feed) && document.Entries.ContainsKey(InputKey.Current);

    private static double Value(CaseDocument weld, string key) => weld.ValueOf(key) ?? double.NaN;

    private BurnOff Unscaled(CaseDocument weld)
    {
        if (IsTyped(weld))
        {
            return BurnOff.OfType(weld.Read().Case);
        }

        double distance = (weld.Entries.ContainsKey(TipDistance) ? weld.ValueOf(TipDistance) : null) ?? tipDistance;
        return BurnOff.OfSteel(distance);
    }
}
