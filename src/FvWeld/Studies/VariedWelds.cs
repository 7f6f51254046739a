using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>The welds of a study, which differ in some settings. They are built on demand, from several threads.</summary>
/// <param name="Keys">The settings, by their keys in a case file.</param>
/// <param name="Count">How many welds there are.</param>
/// <param name="Weld">Builds a weld from its index; throws <see cref="InvalidCaseException"/> if it is not valid.</param>
/// <param name="Changed">The same with one key changed; null if the study has no other value for that key.</param>
internal sealed record VariedWelds(IReadOnlyList<string> Keys, int Count, Func<int, WeldCase> Weld, Func<int, string, WeldCase?> Changed)
{
    /// <summary>The one weld at the first guess of a fit or a design. An input changes to its further bound.</summary>
    public static VariedWelds AtFirstGuess(IReadOnlyList<FreeInput> inputs, Func<IReadOnlyList<double>, WeldCase> weld)
    {
        double[] ValuesMoving(string? key) => [.. inputs.Select(input => input.Name == key ? input.FurtherBound : input.StartInBounds)];
        return new([.. inputs.Select(input => input.Name)], 1, _ => weld(ValuesMoving(null)), (_, key) => weld(ValuesMoving(key)));
    }
}
