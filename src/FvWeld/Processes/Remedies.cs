using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>Advice on a completed case, in the keys that the case gives: one that only follows from another cannot be changed.</summary>
internal static class Remedies
{
    /// <summary>What sets the current.</summary>
    public static string Current(WeldCase weld) => weld.CurrentFollows ? "wire.feed_speed" : "process.current";

    /// <summary>What sets the feed.</summary>
    public static string Feed(WeldCase weld) => weld.FeedFollows ? "process.current" : "wire.feed_speed";

    public static string CurrentAndFeed(WeldCase weld) => string.Join(" and ", ((string[])[Current(weld), Feed(weld)]).Distinct());

    /// <summary>Slower travel is no cure with an electrode that melts, since more filler then shields the root.</summary>
    public static string MoreHeat(WeldCase weld) => weld.Process.Type is null
        ? "Raise process.current (or process.power), or lower process.travel_speed"
        : Electrode.Of(weld) is null ? "Raise process.current, or lower process.travel_speed" : $"Raise {Current(weld)}";

    public static string Overhang(WeldCase weld)
    {
        bool named = weld.Joint.Position is not null;
        (string Key, double Value)[] leaning =
        [
            ("joint.tilt", named ? 0 : weld.Joint.Tilt), ("joint.slope", named ? 0 : weld.Joint.Slope),
            ("process.offset", weld.Process.Offset), ("process.work_angle", weld.Process.WorkAngle),
        ];
        string keys = string.Join(" and ", leaning.Where(setting => setting.Value != 0).Select(setting => setting.Key));
        string widening = weld.Process.Type == ProcessType.Gtaw ? "process.current" : "process.voltage";
        return (Electrode.Of(weld) is null ? "Lower wire.feed_speed" : "Raise process.travel_speed for a smaller bead")
            + $", or raise {widening} to widen the pool"
            + (keys.Length > 0 ? $", or bring {keys} nearer to zero" : "")
            + (weld.Joint.Position > WeldPosition.PA ? ", or weld it flat." : ".");
    }
}
