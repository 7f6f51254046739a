using FvWeld.IO.Cases;
using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.Cli.Serve.Form;

/// <summary>The value that each key has in a valid case, given or not, for the grey defaults in its fields.</summary>
internal static class UsedValues
{
    public static Dictionary<string, object> Of(WeldCase weld)
    {
        var used = ByKey(weld.ReadyToSolve());
        var passes = weld.Passes.Select((_, n) => ByKey(ProcessModel.Complete(weld.Pass(n)))).ToList();

        // A pass's preheat is left out, since a wait sets it only in the solve.
        foreach (string word in PassKeys.Inherited.Select(key => key.Word).Where(word => word != PassKeys.Preheat))
        {
            object?[] values = [.. passes.Select(pass => pass.GetValueOrDefault(PassKeys.InCase(word)))];
            foreach (var (n, value) in values.Index().Where(one => one.Item is not null))
            {
                used.TryAdd($"{PassKeys.Table.Member(n)}.{word}", value!);
            }

            if (values.Distinct().ToList() is [{ } shared])
            {
                used.TryAdd(PassKeys.InCase(word), shared);
            }
        }

        return used;
    }

    private static Dictionary<string, object> ByKey(WeldCase weld) => CaseValues.Of(weld).ToDictionary(one => one.Key, one => one.Value);
}
