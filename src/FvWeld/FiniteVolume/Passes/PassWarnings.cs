using FvWeld.Measurement;
using FvWeld.Metallurgy;
using FvWeld.Model;

namespace FvWeld.FiniteVolume.Passes;

/// <summary>The passes' own warnings, each once, and what the model of several passes leaves out.</summary>
internal static class PassWarnings
{
    public static IEnumerable<string> Of(WeldCase weld, WeldCase first, List<WeldSummary> passes)
    {
        var repeated = passes.SelectMany((pass, n) => pass.Warnings.Select(warning => (Warning: warning, Number: n + 1)))
            .GroupBy(entry => entry.Warning, entry => entry.Number);
        foreach (var numbers in repeated)
        {
            yield return numbers.Count() == passes.Count ? numbers.Key : $"{Named([.. numbers])}: {numbers.Key}";
        }

        bool InheritsFeed(WeldPass pass) => pass is { Process.Type: ProcessType.Gtaw, Wire: null };
        if (weld is { Process.Type: not ProcessType.Gtaw, Wire: not null }
            && Enumerable.Range(1, passes.Count).Where(n => InheritsFeed(weld.Passes[n - 1])).ToList() is [_, ..] cold)
        {
            yield return $"{Named(cold)}: TIG takes the case's wire, cold and at the case's feed. Give the pass a feed_speed.";
        }

        if (weld.Joint.ContactConductance is not null)
        {
            yield return "joint.contact_conductance acts only in the first pass. In the later ones the plates are in perfect contact.";
        }

        if (Steel.Of(first.Material) is { } steel
            && Enumerable.Range(1, passes.Count).Where(n => passes[n - 1].Start!.Temperature > steel.MartensiteStart).ToList() is [_, ..] hot)
        {
            yield return Invariant($"{Named(hot)}: the metal starts above the {steel.MartensiteStart:0} K at which martensite forms. ")
                + "The hardness takes the steel to have transformed between the passes, which it may not have.";
        }
    }

    private static string Named(List<int> numbers) => (numbers.Count > 1 ? "Passes " : "Pass ") + string.Join(", ", numbers);
}
