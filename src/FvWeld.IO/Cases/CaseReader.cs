using System.Globalization;
using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Builds a case from a document, or lists everything wrong with it.</summary>
internal static class CaseReader
{
    private const int MostProblems = 50;

    public static LoadedCase Read(CaseDocument document)
    {
        if (document.Entries.Count == 0)
        {
            throw new InvalidCaseException([new("", "the case is empty", "`fvweld new` writes one to edit") { File = document.File }]);
        }

        var keys = new KeyReader(document);
        RefuseOtherFormats(keys);
        var misspelt = FindUnknownKeys(keys);
        var weld = WithoutStrandedProbes(Parts(keys), keys);

        // What follows from a fault that is already named is left out: a misspelt key is not also missing, nor a bad value also NaN.
        var problems = keys.Problems;
        keys.Silenced.UnionWith(problems.Select(problem => problem.Key));
        var passes = keys.Members("pass");
        foreach (var problem in weld.Problems().Select(problem => PassReader.Renumbered(problem, passes)))
        {
            if (!keys.Silenced.Any(key => CaseKeys.IsWithin(key, problem.Key) || CaseKeys.IsWithin(problem.Key, key)))
            {
                bool aboutLength = problem.Key == "path.segment.0.x" && keys["path.length"] is not null;
                problems.Add(document.Locate(aboutLength ? problem with { Key = "path.length" } : problem));
            }
        }

        problems.RemoveAll(problem => misspelt.Contains(problem.Key) && keys[problem.Key] is null);
        return problems.Count == 0 ? new(weld, [.. keys.Warnings.Distinct()]) : throw new InvalidCaseException(InOrder(problems));
    }

    /// <summary>Names each key of a table that its type does not have. After an override of either, that is only a warning.</summary>
    public static void RefuseKeysOfOtherTypes(KeyReader keys, string table, string type)
    {
        foreach (string key in keys.Unused(table))
        {
            if (keys[key]!.IsOverride || keys[table + ".type"] is { IsOverride: true })
            {
                keys.Warnings.Add($"{key} is ignored: a {table} of type \"{type}\" has no such key.");
            }
            else
            {
                keys.Fail(key, $"a {table} of type \"{type}\" has no such key", $"Remove it, or change {table}.type");
            }
        }
    }

    private static WeldCase Parts(KeyReader keys)
    {
        var weld = (WeldCase)CaseTables.Top.Blank with { Process = ProcessReader.Process(keys), Material = MaterialReader.Material(keys) };
        weld = keys.Over(weld, CaseTables.Top.Keys) with
        {
            Wire = ProcessReader.Wire(keys, weld.Process, weld.Material),
            Bead = keys.Has("bead") ? keys.Read<BeadSource>(BeadKeys.Table) : null,
            Joint = JointReader.Joint(keys),
            Losses = keys.Read<Losses>(LossKeys.Table),
            Flow = keys.Has("flow") ? keys.Read<FlowSettings>(FlowKeys.Table) : null,
            Path = keys.Has("path") ? PathReader.Path(keys) : null,
            Grid = GridReader.Grid(keys),
            Probes = keys.Members("probe").ConvertAll(member => Probe(keys, member)),
            Macrograph = keys.Has("macrograph") ? MacrographReader.Macrograph(keys) : null,
        };
        weld = keys.Over(weld, CaseTables.Output.Keys);
        weld = keys.Has("pass") ? weld with { Passes = PassReader.Passes(keys, weld) } : weld;
        return ProcessReader.Source(keys) is { } source ? weld with { Source = source } : weld;
    }

    private static List<InputProblem> InOrder(List<InputProblem> problems)
    {
        List<InputProblem> first = [.. problems.Distinct().OrderBy(problem => problem.Line ?? int.MaxValue).Take(MostProblems)];
        return problems.Count <= MostProblems
            ? first
            : [.. first, new("", Invariant($"there are {problems.Count - MostProblems} more faults"), "Mend these first")];
    }

    // A newer file's keys would all look misspelt, so nothing else is said about it.
    private static void RefuseOtherFormats(KeyReader keys)
    {
        if (keys.Text("format") is not { } text
            || (double.TryParse(text, CultureInfo.InvariantCulture, out double format) && format == CaseTables.Format))
        {
            return;
        }

        throw keys.Document.Locate(new InvalidCaseException(
            "format",
            Invariant($"the case has format {text}, and FvWeld {BuiltIn.Version} reads format {CaseTables.Format}"),
            format > CaseTables.Format ? "Install a newer FvWeld" : Invariant($"Write format = {CaseTables.Format}")));
    }

    /// <summary>Reports unknown keys and tables, and gives the keys that they probably stand for.</summary>
    private static HashSet<string> FindUnknownKeys(KeyReader keys)
    {
        var meant = new HashSet<string>();
        var unknownTables = new List<string>();
        foreach (var (key, entry) in keys.Document.Entries)
        {
            bool isKey = CaseKeys.Find(key) is not null;
            if ((entry.IsTable ? CaseKeys.IsTable(key) : isKey) || keys.Problems.Count > 10 * MostProblems)
            {
                continue;
            }

            string nearest = CaseKeys.Nearest(key);
            if (!entry.IsTable)
            {
                meant.Add(nearest);
            }

            if (unknownTables.Exists(table => CaseKeys.IsWithin(key, table)))
            {
                continue;
            }

            if (entry.IsTable)
            {
                unknownTables.Add(key);
                keys.Fail(
                    key,
                    isKey ? "a table stands where a value belongs" : "the table is not known",
                    isKey ? "Give a value" : NearestTable(key));
            }
            else if (CaseKeys.IsTable(key))
            {
                keys.Fail(key, "this is a table, not a key", $"Set one of its keys, such as {CaseKeys.Nearest(key + ".name")}");
            }
            else if (CaseKeys.IsElement(key))
            {
                string? symbol = Elements.Meant(key[(key.LastIndexOf('.') + 1)..]);
                string remedy = symbol is null ? $"Give one of {Elements.Listed}" : $"Write {symbol}";
                keys.Fail(key, "no element of an alloy has this symbol", remedy);
            }
            else
            {
                keys.Fail(key, "the key is not known", $"The nearest known one is {nearest}");
            }
        }

        return meant;
    }

    private static string NearestTable(string name)
    {
        string typed = string.Join('.', name.ToLowerInvariant().Split('.').Where(word => !CaseKeys.IsIndex(word)));
        string nearest = CaseKeys.All.Where(key => key.Name.Contains('.')).Select(key => key.Name[..key.Name.LastIndexOf('.')])
            .MinBy(table => Spelling.Distance(typed, table.Replace(".#", "")))!;
        return "The nearest known one is " + (nearest.EndsWith('#') ? $"[[{nearest[..^2]}]]" : $"[{nearest}]");
    }

    // The file's probes were placed for its own joint. They go together, so that no probe takes another's index in a sweep.
    private static WeldCase WithoutStrandedProbes(WeldCase weld, KeyReader keys)
    {
        bool IsStranded(InputProblem problem) => problem.Cause.EndsWith(JointRules.OutsideTheMetal, StringComparison.Ordinal);
        bool IsOverridden(string key) => keys[key] is { IsOverride: true };
        bool placedByOverride = keys.Members("probe").Exists(table => IsOverridden(table + ".y") || IsOverridden(table + ".z"));
        if (!IsOverridden("joint.type") || placedByOverride || weld.Problems().FirstOrDefault(IsStranded) is not { } stranded)
        {
            return weld;
        }

        keys.Warnings.Add($"The case's probes are left out: with joint.type overridden, {stranded.Cause}.");
        return weld with { Probes = [] };
    }

    private static Probe Probe(KeyReader keys, string member) =>
        keys.Over((Probe)ProbeKeys.Table.Blank with { Name = member }, ProbeKeys.Table.Keys, member);
}
