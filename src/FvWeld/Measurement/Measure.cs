using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>Measures a field, by the same code whichever solver made it.</summary>
internal static class Measure
{
    /// <summary>Completes the solver's own figures (<paramref name="solved"/>) with the measurements.</summary>
    public static WeldSolution Solution(WeldCase weld, TemperatureField field, WeldSummary solved) => new(weld, field, solved);
}
