using FvWeld.Model;
using FvWeld.Model.Keys;

namespace FvWeld.IO.Cases;

/// <summary>Which of the case's settings a [[pass]] does not take, because they would contradict its own.</summary>
internal static class PassInheritance
{
    private const string Current = "current", ElectricalPower = "electrical_power";

    public static string[] Powers { get; } = ["arc_efficiency", "total_efficiency", "power"];

    /// <param name="weld">Holds the case's own settings.</param>
    /// <param name="given">The values that the pass gives, by their words.</param>
    public static HashSet<string> Dropped(WeldCase weld, IReadOnlyDictionary<string, object> given)
    {
        var dropped = new HashSet<string>();
        bool Changes(string word) => given.TryGetValue(word, out object? value) && !value.Equals(PassKeys.Setting(weld, word));
        void Drop(string word, bool applies)
        {
            if (applies && !given.ContainsKey(word) && PassKeys.Setting(weld, word) is not null)
            {
                dropped.Add(word);
            }
        }

        Array.ForEach(Powers, word => Drop(word, Array.Exists(Powers, given.ContainsKey)));

        var type = given.GetValueOrDefault("type") as ProcessType? ?? weld.Process.Type;
        bool isTied = type is not (null or ProcessType.Gtaw or ProcessType.Smaw);
        bool currentFollows = isTied && weld.Process.Current is null;
        Drop(PassKeys.Feed, (currentFollows && given.ContainsKey(Current)) || (Changes("type") && type == ProcessType.Smaw));
        Drop(Current, isTied && weld.Wire?.GivenFeedSpeed is null && given.ContainsKey(PassKeys.Feed));
        bool currentChanges = Changes(Current) || dropped.Contains(Current) || (currentFollows && Changes(PassKeys.Feed));
        Drop(ElectricalPower, currentChanges || Changes("voltage"));

        bool burnsTungsten = type == ProcessType.Gtaw && weld.Process.Gas is { CarbonDioxide: > 0 } or { Oxygen: > 0 };
        Drop("gas", Changes("type") && (type is ProcessType.Saw or ProcessType.Smaw || burnsTungsten));
        Drop("transfer", Changes("type") && type is not (ProcessType.Gmaw or ProcessType.Fcaw or ProcessType.Mcaw));
        return dropped;
    }

    /// <summary>The case with one of its settings taken away.</summary>
    public static WeldCase Without(WeldCase weld, string word) => word == PassKeys.Feed
        ? weld with { Wire = weld.Wire is null ? null : weld.Wire with { GivenFeedSpeed = null } }
        : weld with { Process = Without(weld.Process, word) };

    private static Process Without(Process process, string word) => word switch
    {
        "type" => process with { Type = null },
        "gas" => process with { Gas = null },
        "transfer" => process with { Transfer = null },
        Current => process with { Current = null },
        "voltage" => process with { Voltage = null },
        ElectricalPower => process with { ElectricalPower = null },
        "arc_efficiency" => process with { ArcEfficiency = null },
        "total_efficiency" => process with { TotalEfficiency = null },
        "power" => process with { Power = null },
        "arc_force" => process with { ArcForce = null },
        "toe_share" => process with { ToeShare = null },
        "halo_share" => process with { HaloShare = null },
        _ => throw new ArgumentException($"process.{word} always has a value.", nameof(word)),
    };
}
