using FvWeld.Metallurgy;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>What `phases` shows: a steel's diagram, the weld's own cycles, and what measured curves leave.</summary>
internal sealed record PhaseStudy(
    WeldCase Case, CctDiagram Diagram, List<RecordedCurve> Cycles, List<CurveResult> Records, IReadOnlyList<string> Warnings)
{
    /// <exception cref="InvalidCaseException">The plates have no carbon to go by, or are not a ferritic steel.</exception>
    public static Steel SteelOf(WeldCase weld) => Steel.Of(weld.Material) ?? throw (
        weld.Material is { IsSteelLike: true, IsStainless: false } && !(weld.Material.Composition["C"] > 0)
            ? new InvalidCaseException(
                "material.composition",
                "phases follow from the steel's composition, and it gives no carbon",
                "Add the certificate's, such as composition = { C = 0.16, Si = 0.3, Mn = 1.45 } under [material], "
                    + "or name a steel with a typical one: s235, s355 or s690q")
            : new InvalidCaseException(
                "material",
                "the metal is not a ferritic steel, so it has no such phases",
                "Give a carbon or low-alloy steel with its composition, or name s235, s355 or s690q"));
}
