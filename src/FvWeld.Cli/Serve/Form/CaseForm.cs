using System.Text.Json.Nodes;
using FvWeld.IO.Cases;
using FvWeld.IO.Reports;
using FvWeld.Model.Keys;
using FvWeld.Studies;

namespace FvWeld.Cli.Serve.Form;

/// <summary>Lays the declared keys out in groups of fields: those of a procedure sheet first, then the rest of each table.</summary>
internal sealed class CaseForm(EditedCase edited)
{
    /// <summary>A path may have thousands of segments, which nobody edits one by one.</summary>
    private const int MostMembers = 20;

    private static readonly string[] OfProcess =
    [
        Selection.ProcessKey, "process.gas", "process.current", "process.voltage", "process.travel_speed", Selection.Wire,
        "wire.feed_speed", "wire.diameter",
    ];

    private static readonly string[] OfJoint = [Selection.JointKey, "joint.position", "joint.thickness"];
    private static readonly string[] OfMaterial = [Selection.AlloyKey, "process.initial_temperature"];

    private readonly Fields fields = new(edited);
    private readonly KeyReader keys = new(edited.Document);
    private readonly HashSet<string> placed = ["format"];
    private readonly JsonArray groups = [];

    public static JsonObject Of(EditedCase edited) => new CaseForm(edited).Build();

    private static string TitleOf(string table) => table.Split('.') switch
    {
        [""] => "Title",
        ["process" or "joint" or "material"] => "More of the " + table,
        [.., var word, var index] when CaseKeys.IsIndex(index) => Invariant($"{Fields.Label(word)} {int.Parse(index, null) + 1}"),
        _ => Fields.Label(table.Replace('.', ' ')),
    };

    private JsonObject Build()
    {
        Add("Process", OfProcess, isMain: true);
        Add("Joint", OfJoint, isMain: true);
        Add("Material", OfMaterial, isMain: true);
        foreach (var table in CaseTables.All[1..].Append(CaseTables.Top).Where(IsShown))
        {
            List<string?> members = table.MostMembers > 0 ? [.. keys.Members(table.Name[..^2]).Take(MostMembers)] : [null];
            foreach (string? member in members)
            {
                var names = table.AllKeys.Where(key => !NamesFile(key)).Select(key => key.NameIn(member));
                string[] first = table.Name == Selection.Flow ? [Selection.Flow] : table == GridKeys.Table ? [Edit.Solver] : [];
                Add(TitleOf(member ?? table.Name), [.. first, .. names], isMain: false);
            }
        }

        return new() { ["groups"] = groups, ["lengthUnit"] = fields.Units.Length.Symbol };
    }

    /// <summary>The macrograph has a view of its own. A table with required keys and no switch is shown if the case has it.</summary>
    private bool IsShown(KeyTable table) =>
        table != MacrographKeys.Table && (table.Name is not ("bead" or "path" or "path.weave") || keys.Has(table.Name));

    // Hidden only because it would be refused. The fence does the refusing.
    private static bool NamesFile(Key key) => key.Word == "file" || key.Word.Contains('.');

    private void Add(string title, string[] names, bool isMain)
    {
        var shown = names.Where(placed.Add).Select(FieldOf).OfType<JsonObject>().ToJson(field => field);
        if (shown.Count > 0)
        {
            groups.Add(new JsonObject { ["title"] = title, ["main"] = isMain, ["fields"] = shown });
        }
    }

    private JsonObject? FieldOf(string name) => name switch
    {
        Selection.Wire => edited.Selection.NeedsWire ? null : fields.Switch(name, "Filler wire", WireKeys.Table.Help),
        Selection.Flow => fields.Switch(name, "Flow in the pool", "Solves the liquid's flow, which takes far longer."),
        Edit.Solver => Fields.Menu(
            name, "Solver", "By default finite volumes, unless only the analytical solver can treat the case.", edited.AskedSolver,
            [("", "default"), .. new[] { NamedSolver.FiniteVolume, NamedSolver.Analytical }.Select(solver => (solver.Name, solver.Name))]),
        _ => edited.Selection.Allows(name, edited.Document) ? fields.Of(name) : null,
    };
}
