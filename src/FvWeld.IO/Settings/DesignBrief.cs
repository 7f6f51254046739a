using FvWeld.IO.Cases;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Processes;
using FvWeld.Studies;

namespace FvWeld.IO.Settings;

/// <summary>A design as the command line asks for it, with the wire feed and the current tied unless both have bounds.</summary>
internal sealed class DesignBrief
{
    /// <summary>Settings are rounded before they are solved, so that those printed are those confirmed.</summary>
    public const int SettingDigits = 5;

    private readonly CaseDocument document;
    private readonly FeedTie? tie;
    private readonly InputKey? follower;

    public DesignBrief(
        CaseDocument document, IReadOnlyList<string> targets, IReadOnlyList<string> ranges, bool currentFollows, double tolerance,
        int answers)
    {
        this.document = document;
        var catalogue = ResultKey.Targets(document);
        DesignTarget[] wanted = [.. targets.SelectMany(target => Parse(target, catalogue))];
        var free = ranges.Count > 0
            ? ranges.Select(range => RangeText.Free("--vary", range, document)).ToList()
            : UsualRanges(currentFollows);
        Keys = [.. free.Select(one => one.Key)];
        Warnings.AddRange(FeedTie.LeftBehindInPasses(Keys.ConvertAll(key => key.Name), document));
        var (current, feed) = (Varies(InputKey.Current), Varies(InputKey.Feed));
        tie = currentFollows ? FeedTie.Asked(InputKey.Current, document, current) : current || feed ? FeedTie.Of(document) : null;
        if (tie is not null && (current ? !feed : currentFollows || FeedTie.IsTyped(document)))
        {
            Keys.Add(follower = InputKey.Named(current ? InputKey.Feed : InputKey.Current, document));
        }

        Design = new([.. free.Select(one => one.Input)], values => Weld(values).Read().Case, wanted)
        {
            Tolerance = tolerance,
            Answers = answers,
            Preference = FeedIsFree ? values => Math.Abs(Math.Log(FeedRatio(values))) : null,
        };
    }

    public Design Design { get; }

    /// <summary>The free keys, then the wire feed or the current if it follows the other.</summary>
    public List<InputKey> Keys { get; }

    /// <summary>About the targets' names and the free keys.</summary>
    public List<string> Warnings { get; } = [];

    private bool FeedIsFree => tie is not null && follower is null;

    /// <summary>The values of <see cref="Keys"/>, in their usual units.</summary>
    public double[] Settings(DesignAnswer answer) => [.. Keys.Select(key => key.Shown(Weld(answer.Settings).ValueOf(key.Name)!.Value))];

    /// <summary>What the reader should know of an answer's feed; null if it suits the current.</summary>
    public string? FeedCaution(DesignAnswer answer) => !FeedIsFree || BurnOff.IsWithinLatitude(FeedRatio(answer.Settings))
        ? null
        : Invariant($"The wire feed is {FeedRatio(answer.Settings):P0} of what this current melts, judged from the case's own feed; ")
            + "a real arc needs another contact tip distance or wire for it.";

    public static string Wanted(DesignTarget target) => target.Lower == target.Upper ? Invariant($"{target.Lower:G6}")
        : double.IsInfinity(target.Upper) ? Invariant($"≥ {target.Lower:G6}")
        : double.IsInfinity(target.Lower) ? Invariant($"≤ {target.Upper:G6}")
        : Invariant($"{target.Lower:G6} to {target.Upper:G6}");

    private bool Varies(string key) => Keys.Exists(one => one.Name == key);

    private double FeedRatio(IReadOnlyList<double> values) =>
        Weld(values).ValueOf(InputKey.Feed)!.Value / tie!.ValueOf(InputKey.Feed, Weld(values));

    private CaseDocument Weld(IReadOnlyList<double> values)
    {
        static CaseDocument Set(CaseDocument weld, InputKey key, double value) => weld.With(key.Name, key.Rounded(value, SettingDigits));
        var weld = values.Index().Aggregate(document, (changed, value) => Set(changed, Keys[value.Index], value.Item));
        return follower is null ? weld : tie!.Apply(follower, weld, SettingDigits);
    }

    private List<(InputKey Key, FreeInput Input)> UsualRanges(bool currentFollows)
    {
        (InputKey, FreeInput) Around(string name, double factor) =>
            (InputKey.Named(name, document), FreeInput.Around(name, document.ValueOf(name)!.Value, factor));

        var weld = document.Read().Case.WithoutPasses();
        string heat = weld.Process.Power is not null ? "process.power"
            : weld.Wire is not null && (currentFollows || weld.Process.Current is null) ? InputKey.Feed
            : InputKey.Current;
        return [Around(heat, Design.UsualHeatFactor), Around(InputKey.Speed, Design.UsualSpeedFactor)];
    }

    private IEnumerable<DesignTarget> Parse(string text, Dictionary<string, ResultKey> catalogue)
    {
        int at = text.AsSpan().IndexOfAny("=<>≤≥");
        if (at < 1)
        {
            throw new InvalidCaseException(
                "--target",
                $"{Quantity.Quoted(text)} is not a result with a value",
                "Write it like \"leg=8 mm\", \"t85=8..15 s\" or \"penetration>=2 mm\"");
        }

        string name = text[..at].Trim(), value = text[at..].TrimStart('=', '<', '>', '≤', '≥', ' ').Trim('"');
        var result = ResultKey.Named(name, catalogue);
        Warnings.AddRange(ResultKey.Doubt(name) is { } doubt ? [doubt] : []);
        bool nameHasUnit = !catalogue.ContainsKey(Tables.Column.Plain(name));
        if (nameHasUnit && value.Length > 0 && !value.Split("..").Any(end => Tables.Numeral.Split(end.Trim()).Unit.Length > 0))
        {
            value += " " + result.Symbol;
        }

        var (lower, upper) = text[at] == '=' && value.Contains("..", StringComparison.Ordinal)
            ? RangeText.Bounds(name, value, result.Unit.Dimension)
            : Quantity.Parse(name, value, result.Unit.Dimension) switch
            {
                var limit when text[at] is '>' or '≥' => (limit, double.PositiveInfinity),
                var limit when text[at] is '<' or '≤' => (double.NegativeInfinity, limit),
                var wanted => (wanted, wanted),
            };
        return result.Parts.Select(part => new DesignTarget(part.Name, part.Of, part.Unit.FromSi(lower), part.Unit.FromSi(upper)));
    }
}
