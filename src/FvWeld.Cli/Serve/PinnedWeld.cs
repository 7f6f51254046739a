using FvWeld.Cli.Serve.Form;
using FvWeld.IO.Reports;

namespace FvWeld.Cli.Serve;

/// <summary>The weld to compare with, and what the page says of it beside the weld of the <paramref name="shown"/> case.</summary>
internal sealed class PinnedWeld(WeldSolution solution, EditedCase own, EditedCase shown)
{
    /// <summary>Keys that change no weld.</summary>
    private static readonly string[] OfWording = ["title", "output.units"];

    public WeldSolution Solution => solution;

    /// <summary>The line of settings alone would read the same for another alloy, efficiency, grid or solver.</summary>
    public string Note(bool isDrawn)
    {
        string[] keys = [Edit.Solver, .. own.Document.Entries.Keys.Union(shown.Document.Entries.Keys).Except(OfWording)];
        var differences = keys.Where(key => TextOf(own, key) != TextOf(shown, key)).Select(key => $"{key} = {TextOf(own, key)}").ToList();
        return $"Pinned{(isDrawn ? "" : ", in the table only")}: {SettingsLine.Of(solution.Case)}"
            + (differences.Count > 0 ? $". Unlike this weld, it has {string.Join(", ", differences)}" : "");
    }

    /// <summary>Its numbers are on the page, so its warnings must be too.</summary>
    public IEnumerable<string> WarningsBeyond(WeldSolution other) =>
        solution.Summary.Warnings.Except(other.Summary.Warnings).Select(warning => "Pinned weld: " + warning);

    private static string TextOf(EditedCase edited, string key) => key switch
    {
        Edit.Solver => edited.Solver.Name,
        Selection.Wire or Selection.Flow => edited.Selection.WordOf(key),
        _ => edited.Document.Entries.GetValueOrDefault(key) is { IsTable: false } entry ? Form.Fields.TextOf(entry) : "default",
    };
}
