using System.Globalization;
using FvWeld.Analytical.Estimates;
using FvWeld.IO.Cases;
using FvWeld.IO.Units;
using FvWeld.Studies;
using static FvWeld.IO.Validation.TomlFile;

namespace FvWeld.IO.Validation;

/// <summary>Reads a published case from its claims.toml, whose format is in validation/README.md.</summary>
internal sealed class ClaimsFile
{
    private const StringSplitOptions Words = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
    private const NumberStyles Printed = NumberStyles.AllowLeadingSign | NumberStyles.AllowLeadingWhite | NumberStyles.AllowDecimalPoint;

    private readonly TomlFile toml;
    private readonly List<PublishedRun> runs;
    private readonly OrderedDictionary<string, string> notes;
    private readonly Survey? survey;

    private ClaimsFile(Suite suite, string name)
    {
        toml = new(suite.Text(name, Suite.Claims), suite.PathOf(name, Suite.Claims));
        survey = toml.Find("survey") is null ? null : ReadSurvey(suite, name);
        runs = survey?.Runs.ToList() ?? toml.Members("runs").ConvertAll(run => ReadRun(run.Name, run.Entry, file => suite.Case(name, file)));
        notes = new(toml.Members("notes").Select(note => KeyValuePair.Create(note.Name, Text(note.Entry))));
    }

    /// <exception cref="InvalidCaseException">The file, or a case file that it names, is wrong.</exception>
    public static PublishedCase Read(Suite suite, string name) => new ClaimsFile(suite, name).Case(name);

    private static PublishedRun ReadRun(string name, Entry entry, Func<string, CaseDocument> open)
    {
        const string Form = "run, analytic or estimate; a case file; then --set, or estimate's --at, --peak-at and --cooling-rate, "
            + "each with its value";
        string[] words = Cells(entry, 2, int.MaxValue, Form);
        if (words[0] is not ("run" or "analytic" or "estimate") || words.Length % 2 == 1 || !name.All(IsNameLetter))
        {
            throw Fault(entry, $"the run {name} has the wrong form", $"Name it with letters, digits and hyphens, and give {Form}");
        }

        var (document, options) = (open(words[1]), new EstimateOptions());
        for (int n = 2; n < words.Length; n += 2)
        {
            double Value(Dimension dimension) => Quantity.Read(words[n], words[n + 1], dimension, out double value) is { } problem
                ? throw new InvalidCaseException([entry.Place(problem)])
                : value;
            (document, options) = (words[0], words[n]) switch
            {
                (_, "--set") => (document.With(words[n + 1]), options),
                ("estimate", "--at") => (document, options with { RateTemperature = Value(Dimension.Temperature) }),
                ("estimate", "--peak-at") => (document, options with { PeakDistances = [.. options.PeakDistances, Value(Dimension.Length)] }),
                ("estimate", "--cooling-rate") => (document, options with { WantedCoolingRate = Value(Dimension.CoolingRate) }),
                _ => throw Fault(entry, $"the option {words[n]} is not taken here", $"Give {Form}"),
            };
        }

        return new(name, words, document, options);
    }

    private static bool IsNameLetter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '-';

    private PublishedCase Case(string name)
    {
        var tables = survey?.Tables.ToList() ?? [ReadTable("table.0")];
        while (survey is null && toml.Find(Invariant($"table.{tables.Count}")) is not null)
        {
            tables.Add(ReadTable(Invariant($"table.{tables.Count}")));
        }

        var published = new PublishedCase(name, Text(toml.Get("title")), Text(toml.Get("source")))
        {
            Gist = Text(toml.Get("finding")),
            About = [.. toml.List("about").Select(Text)],
            Runs = runs,
            Inputs = [.. toml.List("inputs").Select(ReadInput)],
            Fitted = survey?.HeldOut.Count > 0
                ? [.. tables.SelectMany(table => table.Claims).SelectMany(claim => claim.Readings)]
                : [.. toml.List("fitted").Select(entry => One(entry, Text(entry)))],
            Survey = survey,
            Tables = tables,
            Notes = notes,
            Listed = [.. toml.List("listed").Select(ReadColumn)],
            Untested = [.. toml.List("untested").Select(Text)],
            Sections = [.. toml.List("sections").Select(entry => RunNamed(entry, Text(entry)))],
        };
        toml.RefuseUnusedKeys();
        if (published.Inputs.Any(input => input.Standing == "fitted") && published.Fitted.Count == 0)
        {
            throw Fault(toml.Get("inputs"), "an input is fitted, but to no result", "List those results under fitted");
        }

        foreach (var (reading, entry) in published.Fitted.Zip(toml.List("fitted")).Where(pair => !published.Readings.Contains(pair.First)))
        {
            throw Fault(entry, $"no claim reads {reading}", "Spell it as its claim does");
        }

        return published;
    }

    private Survey ReadSurvey(Suite suite, string name)
    {
        string? FileOf(string key) => toml.Find(key) is { } entry ? Text(entry) : null;
        var (command, table) = (toml.Get("survey.command"), Text(toml.Get("survey.welds")));
        var common = FileOf("survey.case") is { } file ? suite.Case(name, file) : CaseDocument.Parse("");
        Dictionary<(string, string), double> Sizes(string key)
        {
            var sizes = new Dictionary<(string, string), double>();
            foreach (var row in FileOf(key) is { } other ? PlainRow.Parse(suite.Text(name, other), suite.PathOf(name, other)) : [])
            {
                sizes[($"{row["source"]}-{row["weld"]}", row["size"])] = double.MaxNumber(row.Number("value"), 0);
            }

            return sizes;
        }

        var (heldOut, withFlow) = (Sizes("survey.held_out"), Sizes("survey.with_flow"));
        var welds = RealWeld.Parse(suite.Text(name, table), suite.PathOf(name, table), common);
        if (welds.GroupBy(weld => weld.Run).FirstOrDefault(run => run.Count() > 1 || !run.Key.All(IsNameLetter)) is { } wrong)
        {
            throw Fault(toml.Get("survey.welds"), $"the weld {wrong.Key} is repeated or ill-named", "Name each once, with letters, digits and hyphens");
        }

        return Text(command) is "run" or "analytic"
            ? new(Text(command), welds, heldOut, withFlow,
                [.. toml.List("survey.sources").Select(entry => Cells(entry, 3, 3, "a name, a citation and the doubts"))])
            : throw Fault(command, $"\"{Text(command)}\" is not a solver", "Give run or analytic");
    }

    // The value comes from the case files, so the report cannot show one and the runs use another.
    private OpenInput ReadInput(Entry entry)
    {
        string[] cells = Cells(entry, 3, 3, "a case key, its standing and the reason");
        string? value = runs.Select(run => run.Document.Entries.GetValueOrDefault(cells[0])?.Text).FirstOrDefault(text => text is not null);
        return cells[1] is "assumed" or "derived" or "fitted"
            ? new(cells[0], value ?? throw Fault(entry, $"no case file gives {cells[0]}", "Write it in the case files"), cells[1], cells[2])
            : throw Fault(entry, $"\"{cells[1]}\" is not a standing", "Give assumed, derived or fitted");
    }

    private (string, Reading[]) ReadColumn(Entry entry)
    {
        string[] cells = Cells(entry, 2, 2, "a heading, and \"RUN RUN ...: KEY\"");
        return (cells[0], [.. Chains(entry, cells[1]).SelectMany(chain => chain)]);
    }

    private ClaimTable ReadTable(string table)
    {
        var kind = toml.Get(table + ".kind");
        var evidence = Evidence.All.FirstOrDefault(evidence => evidence.Name == Text(kind))
            ?? throw Fault(kind, $"\"{Text(kind)}\" is not a kind of number", "Give exact, computed or measured");
        return toml.List(table + ".claims") is { Count: > 0 } claims
            ? new(Text(toml.Get(table + ".where")), evidence, [.. claims.Select(ReadClaim)])
            : throw Fault(kind, "the table has no claims", "Add them");
    }

    private Claim ReadClaim(Entry entry)
    {
        string[] cells = Cells(entry, 3, 4, "what is claimed, the source's number, our reading, and perhaps a note's name");
        var (what, theirs, ours, note) = (cells[0], cells[1], cells[2], cells.ElementAtOrDefault(3) ?? "");
        Claim claim = theirs switch
        {
            "rising" => Chains(entry, ours) is var chains && Array.TrueForAll(chains, chain => chain.Length > 1)
                ? new OrderClaim(what, chains)
                : throw Fault(entry, "a trend needs two readings or more", "Give \"KEY: RUN < RUN\""),
            ['<' or '>', .. var bound] => new BoundClaim(what, One(entry, ours), theirs[0] == '>', Number(entry, bound, Printed)),
            _ => ours.Split('/', Words) is [var whole, var divisor]
                ? new ValueClaim(what, One(entry, whole), theirs, Number(entry, theirs, Printed), Number(entry, divisor))
                : new ValueClaim(what, One(entry, ours), theirs, Number(entry, theirs, Printed)),
        };
        return note.Length == 0 || notes.ContainsKey(note)
            ? claim with { Note = note }
            : throw Fault(entry, $"there is no note \"{note}\"", "Add it to [notes]");
    }

    private Reading One(Entry entry, string text) =>
        Chains(entry, text) is [[var reading]] ? reading : throw Fault(entry, $"\"{text}\" is not one reading", "Give \"RUN: KEY\"");

    /// <summary>
    /// "A B: c &lt; d; e &lt; f" pairs each word before the colon with each chain after it. One side names runs, the other keys.
    /// </summary>
    private Reading[][] Chains(Entry entry, string text)
    {
        Reading Pair(string one, string other) =>
            runs.Exists(run => run.Name == other) ? new(other, one) : new(RunNamed(entry, one), other);
        return text.Split(':', Words) is [var shared, var chains]
            ? [.. from word in shared.Split(' ', Words)
                  from chain in chains.Split(';', Words)
                  select Array.ConvertAll(chain.Split('<', Words), term => Pair(word, term))]
            : throw Fault(entry, $"\"{text}\" is not a reading", "Give \"RUN: KEY\"");
    }

    private string RunNamed(Entry entry, string name) =>
        runs.Exists(run => run.Name == name) ? name : throw Fault(entry, $"there is no run \"{name}\"", "Name one of [runs]");
}
