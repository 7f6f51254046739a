using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Reads each [[pass]] over the case's own settings.</summary>
internal static class PassReader
{
    public static List<WeldPass> Passes(KeyReader keys, WeldCase weld)
    {
        var members = keys.Members("pass");
        CheckAdded(keys, members);
        WarnOfIdleOverrides(keys, members);
        return members.ConvertAll(member => Pass(keys, weld, member));
    }

    /// <summary>A problem of the nth pass under its name in the document, which differs once an override has removed a pass.</summary>
    public static InputProblem Renumbered(InputProblem problem, List<string> members) =>
        problem.Key.Split('.') is ["pass", var index, .. var rest] && int.TryParse(index, out int n) && n < members.Count
            ? problem with { Key = string.Join('.', [members[n], .. rest]) }
            : problem;

    // Welders count passes from 1, so an override that reaches past the last one is likely to be a slip.
    private static void CheckAdded(KeyReader keys, List<string> members)
    {
        const string Counting = "keys count passes from 0";
        var fromFile = keys.Document.Entries.Where(pair => !pair.Value.IsOverride && CaseKeys.IsWithin(pair.Key, "pass")).ToList();
        for (int n = 0; n < members.Count; n++)
        {
            string member = members[n];
            if (fromFile.Exists(pair => CaseKeys.IsWithin(pair.Key, member)))
            {
                continue;
            }

            if (member != PassKeys.Table.Member(n))
            {
                keys.Fail(member, "the pass before it is missing", $"The next one is {PassKeys.Table.Member(n)}: {Counting}");
                return;
            }

            if (fromFile.Count > 0)
            {
                keys.Warnings.Add(Invariant($"{member} adds pass {n + 1} to the case: {Counting}."));
            }
        }
    }

    private static void WarnOfIdleOverrides(KeyReader keys, List<string> members)
    {
        foreach (string word in PassKeys.Inherited.Select(key => key.Word))
        {
            string key = PassKeys.InCase(word);
            if (keys[key] is { IsOverride: true } && members is [_, ..] && members.TrueForAll(pass => keys[$"{pass}.{word}"] is not null))
            {
                keys.Warnings.Add($"Every pass gives its own {word}, so none takes {key}. Set {members[0]}.{word} instead.");
            }
        }
    }

    private static WeldPass Pass(KeyReader keys, WeldCase weld, string member)
    {
        bool Gives(string word) => keys[$"{member}.{word}"] is { IsTable: false };
        var pass = keys.Read<WeldPass>(PassKeys.Table, member);
        if (Array.FindAll(PassKeys.Starts, Gives) is [_, _, ..])
        {
            keys.Problems.Add(keys.Document.Locate(PassRules.StartsTwice(member, Gives(PassKeys.Wait))));
        }

        var process = ProcessReader.Over(keys, weld.Process, Array.FindAll(PassKeys.OfProcess, key => Gives(key.Word)), member);
        var own = weld with { Process = process, Wire = WithFeed(keys, weld.Wire, process, member) };
        var given = new Dictionary<string, object>();
        foreach (string word in PassKeys.Inherited.Select(key => key.Word).Where(Gives))
        {
            given[word] = PassKeys.Setting(own, word) ?? double.NaN;
        }

        own = PassInheritance.Dropped(weld, given).Aggregate(own, PassInheritance.Without);
        var wire = ProcessReader.WireOfPass(keys, own, member);
        return pass with
        {
            Process = ReferenceEquals(own.Process, weld.Process) ? null : own.Process,
            Wire = ReferenceEquals(wire, weld.Wire) ? null : wire,
        };
    }

    private static Wire? WithFeed(KeyReader keys, Wire? wire, Process process, string member)
    {
        string key = $"{member}.{PassKeys.Feed}";
        if (keys.Number(key) is not { } feed)
        {
            return wire;
        }

        if (wire is null)
        {
            keys.Fail(key, "there is no wire to feed", "Add [wire] with its diameter, or remove it");
        }
        else if (process.Type == ProcessType.Smaw)
        {
            ProcessReader.RefuseStickFeed(keys, key);
        }

        return wire is null ? null : wire with { FeedSpeed = feed };
    }
}
