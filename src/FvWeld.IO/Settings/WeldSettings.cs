using FvWeld.IO.Cases;

namespace FvWeld.IO.Settings;

/// <summary>One weld of a study: the case, and the value that it takes of each setting.</summary>
internal sealed record WeldSettings(CaseDocument Case, IReadOnlyList<(Setting Setting, int Index)> Values)
{
    public CaseDocument Document => Values.Aggregate(Case, (changed, value) => value.Setting.Apply(changed, value.Index));

    /// <summary>The document with another value for a key; null if there is none to try.</summary>
    public CaseDocument? WithAnother(string key) =>
        Values.Where(value => value.Setting.Key.Name == key).Select(value => value.Setting.ApplyAnother(Document, value.Index)).FirstOrDefault();

    /// <summary>Reads a document made from <see cref="Document"/>. A fault of a setting is placed where that was given.</summary>
    /// <exception cref="InvalidCaseException">The weld is not valid.</exception>
    public LoadedCase Read(CaseDocument document)
    {
        try
        {
            return document.Read();
        }
        catch (InvalidCaseException error)
        {
            throw new InvalidCaseException([.. error.Problems.Select(Place)]);
        }
    }

    private InputProblem Place(InputProblem problem)
    {
        if (problem.File != Entry.Override.File)
        {
            return problem;
        }

        string key = Case.Resolve(problem.Key);
        var given = Values.Where(value => value.Setting.Gives(value.Index)).ToList();
        var blamed = given.FindAll(value => CaseKeys.IsWithin(value.Setting.Key.Name, key));

        // A fault at a key that no one set follows from the settings, unless the user's own --set may be its cause.
        if (blamed.Count == 0 && Case.Faults.Count == 0 && !Case.Entries.Values.Any(entry => entry.IsOverride))
        {
            blamed = given;
        }

        return blamed is [var (setting, index), ..] ? problem with { File = setting.Origin, Line = setting.Lines?[index] } : problem;
    }
}
