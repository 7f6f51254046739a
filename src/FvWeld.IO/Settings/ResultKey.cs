using FvWeld.IO.Cases;
using FvWeld.IO.Tables;
using FvWeld.IO.Units;
using FvWeld.Measurement;

namespace FvWeld.IO.Settings;

/// <summary>
/// A number of the summary, found from its key, with or without the unit at its end, or from a plain name such as "Left leg".
/// </summary>
/// <param name="Name">For people.</param>
/// <param name="Keys">One key; for "leg", the two whose mean it is.</param>
/// <param name="Symbol">The keys' unit.</param>
internal sealed record ResultKey(string Name, string[] Keys, string Symbol)
{
    private const int MostIsotherms = 20;

    private static readonly string[] Legs = ["bead.leg_left_mm", "bead.leg_right_mm"];

    public Unit Unit => UnitText.Read(Symbol) ?? Unit.One;

    /// <summary>A key as a result of its own; both legs for "leg".</summary>
    public IEnumerable<ResultKey> Parts => Keys.Select(key => new ResultKey(key, [key], Symbol));

    /// <summary>
    /// Every result that a column of measurements may give, by each of its plain names. Where a name is also a key of the case, as
    /// process.current is, the column is a setting.
    /// </summary>
    public static Dictionary<string, ResultKey> Catalogue(CaseDocument document)
    {
        var names = new Dictionary<string, ResultKey>();
        bool IsMeasurable(SummaryValue value) => value.IsResult || (value.Group == "Process" && CaseKeys.Find(Stem(value)) is null);
        foreach (var value in FullSummary(document).Values().Where(IsMeasurable))
        {
            string stem = Stem(value);
            string[] spellings = stem.Split('.') switch
            {
                ["bead" or "cooling", var word] => [stem, word, value.Label, $"{value.Group} {value.Label}"],
                ["probes", _, var word] => [stem, $"{value.Group} {word}", $"{value.Group["Probe".Length..]} {word}"],
                _ => [stem],
            };
            Array.ForEach(spellings, spelling => names.TryAdd(Column.Plain(spelling), Of(value)));
        }

        names["asize"] = names["designthroat"];
        names["leg"] = names["legs"] = names["leglength"] = new("mean leg_mm", Legs, "mm");
        names["depth"] = names["penetrationdepth"] = names["penetration"];
        names["weldwidth"] = names["width"];
        names["hazhardness"] = names["maxhardness"] = names["peakhardness"] = names["hardnesshazmax"];
        names["weldmetalhardness"] = names["hardnessweldmetal"];
        return names;
    }

    /// <summary>
    /// Every result that a design may aim at. Words such as "a", "current", "heat input" and "hardness" are among them, which in a
    /// table may mean something else.
    /// </summary>
    public static Dictionary<string, ResultKey> Targets(CaseDocument document)
    {
        var names = Catalogue(document);
        foreach (var value in FullSummary(document).Values().Where(value => value.Group is "Process" or "Ranges"))
        {
            string[] spellings = value.Key.Split('.') is ["ranges", var size, var end]
                ? [$"ranges {size.Replace("_mm", "", StringComparison.Ordinal)} {(end == "0" ? "low" : "high")}"]
                : [Stem(value), Stem(value)["process.".Length..]];
            Array.ForEach(spellings, spelling => names.TryAdd(Column.Plain(spelling), Of(value)));
        }

        foreach (var value in FullSummary(document).Values().Where(value => value.Key.Split('.') is ["passes", _, "process", _]))
        {
            names.TryAdd(Column.Plain(Stem(value)), Of(value));
        }

        names["meandistance"] = names["macrographmeandistance"];
        names["a"] = names["designthroat"];
        names["hardness"] = names["hardnesshazmax"];
        return names;
    }

    /// <summary>A warning if a name says "throat" and not which; null for any other name, and for the key itself.</summary>
    public static string? Doubt(string name) => Column.Plain(name) is "throat" or "beadthroat" && !name.Contains('.')
        ? $"{Quantity.Quoted(name)} is taken as bead.throat_mm, from the face to the deepest fusion, so it includes all the penetration. "
            + "The a size of a drawing is design_throat; actual_throat and effective_throat start at the weld's root. "
            + "Name one of those, or bead.throat_mm if that is meant."
        : null;

    /// <summary>The result that a name gives; it may end in its key's unit.</summary>
    public static ResultKey Named(string name, Dictionary<string, ResultKey> catalogue) =>
        catalogue.GetValueOrDefault(Column.Plain(name))
        ?? catalogue.Values.FirstOrDefault(result => result.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidCaseException(
            name,
            "there is no such result",
            $"Did you mean {catalogue.MinBy(known => Spelling.Distance(Column.Plain(name), known.Key)).Value.Name}? "
                + "Give a key of summary.json, or leg, design_throat, penetration, width or t85");

    /// <summary>The value in <see cref="Symbol"/>; NaN if it was not reached.</summary>
    /// <exception cref="InvalidCaseException">The result does not apply to the case or the solver.</exception>
    public double Of(WeldSummary summary)
    {
        var values = summary.Values();
        return Keys.Average(key => values.FirstOrDefault(value => value.Key == key)?.Value ?? throw new InvalidCaseException(
            key, $"the {summary.Solver} solver gives no such result for this process, joint, wire and material",
            "Use a result that summary.json shows for the case"));
    }

    /// <summary>The probes' names, which a case has even while a table must still complete it.</summary>
    public static IEnumerable<string> ProbeNames(CaseDocument document) => Enumerable.Range(0, document.Entries.Count)
        .TakeWhile(n => document.Entries.Keys.Any(key => CaseKeys.IsWithin(key, Invariant($"probe.{n}"))))
        .Select(n => document.Entries.GetValueOrDefault(Invariant($"probe.{n}.name"))?.Text ?? Invariant($"probe.{n}"));

    private static ResultKey Of(SummaryValue value) => new(value.Key, [value.Key], value.Unit);

    /// <summary>The key without its unit, which is one word, or two as in "kJ_mm" and "Pa_s".</summary>
    private static string Stem(SummaryValue value) => value.Unit.Length == 0
        ? value.Key
        : string.Join('_', value.Key.Split('_').SkipLast(value.Unit.AsSpan().ContainsAny('/', ' ') ? 2 : 1));

    private static T Filled<T, TValue>(T record, TValue value)
    {
        foreach (var property in typeof(T).GetProperties().Where(property => property.PropertyType.IsInstanceOfType(value)))
        {
            property.SetValue(record, value);
        }

        return record;
    }

    // A summary leaves out what does not apply, so one in which everything applies lists every key.
    private static WeldSummary FullSummary(CaseDocument document)
    {
        var band = new HazBand(0, 0);
        var pass = new WeldSummary
        {
            Solver = "",
            Bead = Filled(new BeadSummary(), 0.0),
            Process = Filled(new ProcessSummary(), 0.0),
            Ranges = Filled(new BeadRanges(), new LikelyRange(0, 0)),
            Flow = new(0, 0, 0, 0, 0),
            Haz = new(band, band, band, band),
            Isotherms = [.. Enumerable.Repeat(new IsothermSummary(0, 0, 0, 0, 0, 0, 0), MostIsotherms)],
            Probes = [.. ProbeNames(document).Select(name => new ProbeSummary(name, 0, 0, []))],
            Energy = new(0),
            Numerics = new(0),
        };
        return pass with
        {
            Haz = pass.Haz with { ReheatedArea = 0, IntercriticallyReheatedArea = 0 },
            Hardness = new(0, 0, 0),
            Macrograph = new(0, 0, 0),
            Probes = [.. pass.Probes.Select(probe => probe with { Phases = new(0, 0, 0, 0, 0) })],
            Passes = [.. new KeyReader(document).Members("pass").Select(_ => pass with { Start = new(0, 0, 0) })],
        };
    }
}
