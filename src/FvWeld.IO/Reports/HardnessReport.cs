using FvWeld.IO.Reports.Figures;
using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.IO.Reports;

/// <summary>A report's two figures of a steel's hardness.</summary>
internal static class HardnessReport
{
    private const string Doubt =
        " The hardness is computed from the composition and the thermal cycles; no measured HAZ hardness has been compared.";

    /// <summary>Adds nothing unless the plates are a ferritic steel with a composition.</summary>
    public static void AddTo(ReportPage page, WeldSolution solution)
    {
        if (solution.Section is not { Steel: not null, Extent.Count: > 0 })
        {
            return;
        }

        var traverses = Traverse.AllOf(solution);
        string course = solution.Completed.Joint is FilletJoint or LapJoint
            ? "under the left plate's original face, across under the weld's face, and on under the right plate's"
            : "straight across the weld, measured from the plates' original surface";
        page.Heading("Hardness");
        page.Figure("hardness", HardnessMapFigure.Draw(solution, traverses),
            "The Vickers hardness of the finished cross-section, with the fusion lines. A traverse runs along each line from L to R."
            + Doubt);
        page.Figure("traverse", TraverseFigure.Draw(solution, traverses),
            $"The hardness {course}. A dot marks the traverse's peak in the HAZ. Yurioka's formula is for one pass, without tempering."
            + Doubt);
    }
}
