using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Finds the keys that each [[pass]] must give to be read back as it is.</summary>
internal static class PassValues
{
    /// <summary>
    /// The same weld, in a form that a file can hold. A [[pass]] cannot take a setting away, so one that a pass lacks moves from the case
    /// to the passes that have it.
    /// </summary>
    public static WeldCase Writable(WeldCase weld)
    {
        while (weld.Passes.SelectMany((_, n) => Lacking(weld, n)).FirstOrDefault() is { } word)
        {
            var whole = weld.Passes.Select(pass => pass with { Process = pass.Process ?? weld.Process, Wire = pass.Wire ?? weld.Wire });
            weld = PassInheritance.Without(weld, word) with { Passes = [.. whole] };
        }

        return weld;
    }

    /// <summary>A pass's values, after its heading: a pass may have none.</summary>
    public static IEnumerable<CaseValue> Of(WeldCase weld, int index)
    {
        var (pass, alone, member) = (weld.Passes[index], Settings(weld, index), PassKeys.Table.Member(index));
        if (index == 0 && alone.Process.Offset != weld.Process.Offset)
        {
            pass = pass with { Offset = pass.Offset ?? alone.Process.Offset };
        }

        yield return new(member, CaseValue.Heading);
        var given = Given(weld, index);
        foreach (var key in PassKeys.Table.Keys)
        {
            if (CaseValues.AsWritten(key, key.Get is null ? given.GetValueOrDefault(key.Word) : key.Get(pass)) is { } value)
            {
                yield return new(key.NameIn(member), value);
            }
        }
    }

    /// <summary>What a file cannot say: of the wire, a [[pass]] has only the feed.</summary>
    public static List<InputProblem> Unwritable(WeldCase weld)
    {
        static Wire? Unfed(Wire? wire) => wire is null ? null : wire with { GivenFeedSpeed = null };
        var others = Enumerable.Range(0, weld.Passes.Count).Where(n => weld.Passes[n].Wire is { } wire && Unfed(wire) != Unfed(weld.Wire));
        const string Cause = "its wire differs from the case's in more than the feed, which a case file cannot hold";
        return [.. others.Select(n => new InputProblem(PassKeys.Table.Member(n), Cause, "Give every pass the case's wire"))];
    }

    private static WeldCase Settings(WeldCase weld, int index) =>
        weld with { Process = weld.Passes[index].Process ?? weld.Process, Wire = weld.Passes[index].Wire ?? weld.Wire };

    // What differs from the case's, and what equals it but would be dropped beside that.
    private static Dictionary<string, object> Given(WeldCase weld, int index)
    {
        var alone = Settings(weld, index);
        Dictionary<string, object> Values(Func<string, bool> wanted) => PassKeys.Inherited.Select(key => key.Word)
            .Where(word => PassKeys.Setting(alone, word) is not null && wanted(word))
            .ToDictionary(word => word, word => PassKeys.Setting(alone, word)!);
        var changed = Values(word => !Equals(PassKeys.Setting(alone, word), PassKeys.Setting(weld, word)));
        var dropped = PassInheritance.Dropped(weld, changed);
        return Values(word => changed.ContainsKey(word) || dropped.Contains(word));
    }

    private static IEnumerable<string> Lacking(WeldCase weld, int index)
    {
        var (alone, dropped) = (Settings(weld, index), PassInheritance.Dropped(weld, Given(weld, index)));
        return PassKeys.Inherited.Select(key => key.Word)
            .Where(word => PassKeys.Setting(alone, word) is null && PassKeys.Setting(weld, word) is not null && !dropped.Contains(word));
    }
}
