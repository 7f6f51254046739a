using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class PassKeys
{
    public const string Feed = "feed_speed", Offset = "offset", Preheat = "initial_temperature";
    public const string Interpass = "interpass_temperature", Wait = "wait";

    /// <summary>The keys that say how warm a pass starts, of which it gives one at most.</summary>
    public static string[] Starts { get; } = [Interpass, Wait, Preheat];

    /// <summary>The keys of [process] that a pass keeps in its own <see cref="Process"/>.</summary>
    public static Key[] OfProcess { get; } = Array.FindAll(ProcessKeys.Table.Keys, key => key.Word != Offset);

    /// <summary>The keys that a pass takes from the case unless it gives them.</summary>
    public static Key[] Inherited { get; } =
    [
        .. OfProcess.Select(key => key.Borrowed("`[process]`'s")),
        Array.Find(WireKeys.Table.Keys, key => key.Word == Feed)!.Borrowed("`[wire]`'s"),
    ];

    public static KeyTable Table { get; } = new("pass.#", "One pass, welded on the frozen surface of those before it.", new WeldPass(),
    [
        .. Inherited,
        ((NumberKey)Array.Find(ProcessKeys.Table.Keys, key => key.Word == Offset)!
            .Borrowed("`[process]`'s in the first pass; then the deepest groove that is left"))
            .In<WeldPass>(pass => pass.Offset, (pass, value) => pass with { Offset = value }),
        new NumberKey(Interpass, 1, 1e4, Kelvin, "The metal's temperature as the pass starts. Below the solidus.")
            .In<WeldPass>(pass => pass.InterpassTemperature, (pass, value) => pass with { InterpassTemperature = value })
            .ByDefault("from `wait`, or else the preheat"),
        new NumberKey(Wait, 1e-3, 1e7, Seconds, "The time since the arc of the pass before went by the same section.")
            .In<WeldPass>(pass => pass.Wait, (pass, value) => pass with { Wait = value }),
    ])
    { MostMembers = 100 };

    /// <summary>The key of the case that a pass's key takes the place of.</summary>
    public static string InCase(string word) => (word == Feed ? "wire." : "process.") + word;

    /// <summary>The value of one of the <see cref="Inherited"/> keys in a weld; null if it has none.</summary>
    public static object? Setting(WeldCase weld, string word) => word == Feed
        ? weld.Wire?.GivenFeedSpeed
        : Array.Find(OfProcess, key => key.Word == word)?.Get!(weld.Process) is { } value and not double.NaN ? value : null;
}
