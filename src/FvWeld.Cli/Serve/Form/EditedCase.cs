using FvWeld.IO;
using FvWeld.IO.Cases;
using FvWeld.IO.Settings;
using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Studies;

namespace FvWeld.Cli.Serve.Form;

/// <summary>
/// The starting case with a page's edits, kept valid across a change of process, joint or material. The page keeps every edit, so one
/// that is set aside here comes back with the choice that it belongs to.
/// </summary>
internal sealed class EditedCase
{
    /// <summary>One missing key can hide the next: a wire, then its feed, then its droplets.</summary>
    private const int MostMendings = 4;

    /// <summary>Digits of a current or a feed that follows the other, which is not known more closely.</summary>
    private const int TiedDigits = 4;

    private const string Fitted = "fitted", Forces = "flow.forces";

    /// <summary>Words of keys whose value may suit one choice and not another.</summary>
    private static readonly string[] Dependent = ["gas", "material", "forces", "droplet_temperature", "isotherms"];

    private static readonly string[][] PositionOrAngles = [["joint.position", "joint.tilt"], ["joint.position", "joint.slope"]];

    private readonly List<Edit> edits;
    private readonly Dictionary<string, string> notes = [];
    private readonly List<string> assumptions = [];
    private readonly string? solver;
    private readonly bool isChosenSinceFit;
    private InvalidCaseException? fault;

    public EditedCase(StartingCase start, IEnumerable<Edit> given)
    {
        (Start, Document, edits) = (start, start.Document, [.. given]);
        solver = edits.FindLast(edit => edit.Key == Edit.Solver)?.Value;
        isChosenSinceFit = edits.SkipWhile(edit => !edit.IsFitted).Any(edit => Selection.Keys.Contains(edit.Key) || edit.Key == Edit.Solver);
        edits.RemoveAll(edit => edit.Key == Edit.Solver || IsAsAtStart(edit));
        edits.FindAll(edit => !edit.IsSwitch).ForEach(Apply);
        Selection = WithOptionalTables(Selection.Of(Document));
        if (Selection != start.Selection)
        {
            FollowSelection();
        }

        DropIdleKeys();
        TieFeed();
        Read();
    }

    public StartingCase Start { get; }

    public CaseDocument Document { get; private set; }

    public Selection Selection { get; }

    /// <summary>Null if the case is not valid.</summary>
    public LoadedCase? Loaded { get; private set; }

    /// <exception cref="InvalidCaseException">The case is not valid.</exception>
    public WeldCase Weld => Loaded?.Case ?? throw fault!;

    /// <summary>What was fitted, assumed or set aside, which the case's keys alone do not tell.</summary>
    public IReadOnlyList<string> Origins => [.. FitWarning(), .. assumptions];

    public IReadOnlyList<string> Warnings => [.. Origins, .. Loaded?.Warnings ?? [], .. IsEdited(InputKey.Feed) ? [] : Start.FeedWarnings];

    /// <summary>The one asked for; or else finite volumes, unless only the analytical solver can treat the case.</summary>
    public NamedSolver Solver => !string.IsNullOrEmpty(solver) ? StudyOutput.Solver(solver)
        : Weld.Source is PointSource or LineSource ? NamedSolver.Analytical
        : Weld is { Path: not null, Wire: not null } or { Bead: not null, Material.SurfaceTension: null } ? NamedSolver.Analytical
        : NamedSolver.FiniteVolume;

    public string AskedSolver => solver ?? "";

    /// <summary>Where a value came from that neither the case nor the user gave; otherwise null.</summary>
    public string? NoteOn(string key) => notes.GetValueOrDefault(key);

    private string[] FitWarning()
    {
        string keys = string.Join(", ", notes.Keys.Where(key => notes[key] == Fitted && Document.Entries.ContainsKey(key)));
        string caution = isChosenSinceFit
            ? "That was before the latest choice of process, joint, alloy or model, for which it may not hold. Fit again, or empty each."
            : "The agreement with that outline is a fit, not a prediction.";
        return keys.Length > 0 ? [$"Fitted to a traced outline: {keys}. {caution}"] : [];
    }

    // The wire's switch is left, since a change of process turns it.
    private bool IsAsAtStart(Edit edit) =>
        edit.Key != Selection.Wire && Selection.Keys.Contains(edit.Key) && edit.Value == Start.Selection.WordOf(edit.Key);

    private int LastEditOf(string key) => edits.FindLastIndex(edit => CaseKeys.IsWithin(key, edit.Key) && !edit.IsSwitch);

    private bool IsEdited(string key) => LastEditOf(key) >= 0;

    /// <summary>Of keys that exclude each other, the latest edit wins.</summary>
    private void Apply(Edit edit)
    {
        var sets = CaseKeys.AlternativesAround(edit.Key).Concat(PositionOrAngles).Where(set => set.Contains(edit.Key));
        foreach (string rival in edit.Value.Length == 0 ? [] : sets.SelectMany(set => set))
        {
            Document = Document.Without(rival);
        }

        Document = Document.With(edit.Key, edit.Value);
        if (edit.IsFitted)
        {
            notes[edit.Key] = Fitted;
        }
    }

    private Selection WithOptionalTables(Selection chosen)
    {
        bool? Switch(string table) => edits.FindLast(edit => edit.Key == table) is { } edit ? edit.Value == Edit.On : null;
        bool becameTig = chosen.Process == ProcessType.Gtaw && Start.Selection.Family != ProcessType.Gtaw;
        return chosen with
        {
            HasWire = chosen.NeedsWire || (Switch(Selection.Wire) ?? (Start.Selection.HasWire && !becameTig)),
            HasFlow = Switch(Selection.Flow) ?? Start.Selection.HasFlow,
        };
    }

    private void FollowSelection()
    {
        bool IsLeftOver(string key) => !Document.Entries[key].IsTable && !IsEdited(key) && Leftovers.Holds(key, Start, Selection);
        foreach (string key in Document.Entries.Keys.Where(IsLeftOver).ToList())
        {
            Document = Document.Without(key);
        }

        // A property that was read from a file leaves the heading of its table behind.
        bool IsEmptyProperty(string key) => CaseKeys.Find(key) is not null && Document.Entries[key].IsTable
            && !Document.Entries.Keys.Any(inner => inner != key && CaseKeys.IsWithin(inner, key));
        foreach (string key in Document.Entries.Keys.Where(IsEmptyProperty).ToList())
        {
            Document = Document.Without(key);
        }

        if (Selection.HasFlow && !Selection.Of(Document).HasFlow)
        {
            Document = Document.With(Forces, SubsetKey.All);
        }

        if (Selection.HasWire && !Selection.Of(Document).HasWire)
        {
            Assume("wire.diameter");
        }
    }

    /// <summary>A wire melts faster at a higher current, so if the user has set only one of the two, the other follows.</summary>
    private void TieFeed()
    {
        bool IsSet(string key) => IsEdited(key) && Document.Entries.ContainsKey(key);
        string leader = IsSet(InputKey.Feed) ? InputKey.Feed : InputKey.Current, follower = FeedTie.Other(leader);
        if (!IsSet(leader) || IsEdited(follower) || !Document.Entries.ContainsKey(follower) || !FeedTie.MeltsWire(Document))
        {
            return;
        }

        if (!Start.Document.Entries.ContainsKey(leader) && Selection.Process is not null)
        {
            Document = Document.Without(follower);
        }
        else if (FeedTie.Of(Start.Document) is { } tie)
        {
            Document = tie.Apply(InputKey.Named(follower, Document), Document, TiedDigits);
            notes[follower] = $"follows the {FeedTie.Word(leader)}";
        }
    }

    private void DropIdleKeys()
    {
        bool IsIdle(string key) => (Selection != Start.Selection || IsEdited(key)) && !Selection.Allows(key, Document);
        foreach (string key in Document.Entries.Keys.Where(IsIdle).ToList())
        {
            Document = Document.Without(key);
        }
    }

    private void Read()
    {
        for (int round = 0; Loaded is null; round++)
        {
            try
            {
                Loaded = Document.Read();
            }
            catch (InvalidCaseException error)
            {
                fault = error;
                bool hasMended = false;
                foreach (var problem in round < MostMendings && Selection != Start.Selection ? error.Problems : [])
                {
                    hasMended |= Mend(problem);
                }

                if (!hasMended)
                {
                    return;
                }
            }
        }
    }

    /// <summary>Supplies a key that a choice needs, or sets one aside that is older than a choice and does not suit it.</summary>
    private bool Mend(InputProblem problem)
    {
        string key = problem.Key;
        if (!Document.Entries.ContainsKey(key))
        {
            return !IsEdited(key) && Selection.Allows(key, Document) && Assume(key);
        }

        bool isOlder = LastEditOf(key) < edits.FindLastIndex(edit => Selection.Keys.Contains(edit.Key));
        bool isStrandedProbe = problem.Cause.EndsWith(JointRules.OutsideTheMetal, StringComparison.Ordinal);
        if (!isOlder || !(isStrandedProbe || Dependent.Contains(key.Split('.')[^1])) || !notes.TryAdd(key, "set aside"))
        {
            return false;
        }

        string aside = isStrandedProbe ? key[..key.LastIndexOf('.')] : key;
        assumptions.Add($"{aside} is set aside: {problem.Cause}.");
        Document = key == Forces ? Document.With(key, SubsetKey.All) : Document.Without(aside);
        return true;
    }

    private bool Assume(string key)
    {
        var metal = MaterialLibrary.Find(Selection.Alloy ?? "")?.Material ?? Start.Loaded.Case.Material;
        if (Starters.For(key, Selection.Process, metal) is not { } value)
        {
            return false;
        }

        Document = Document.With(key, value);
        notes[key] = "assumed";
        assumptions.Add($"{key} is needed and was not given: {value} is assumed. Give your own.");
        return true;
    }
}
