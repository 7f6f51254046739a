using System.Text.RegularExpressions;
using FvWeld.IO.Cases;
using FvWeld.IO.Units;
using FvWeld.Model;
using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.IO.Reports;

/// <summary>The settings that a weld was solved with, for the line under its title. A title is free text, which no override changes.</summary>
internal static partial class SettingsLine
{
    /// <summary>A title may round a setting by this share.</summary>
    private const double Rounding = 0.01;

    /// <summary>For a terminal: the title, if there is one, above the settings.</summary>
    public static string UnderTitle(WeldCase weld) => weld.Title.Length > 0 ? $"{weld.Title}\n{Of(weld)}" : Of(weld);

    public static string Of(WeldCase weld)
    {
        var passes = Array.ConvertAll(weld.EachPass(), ProcessModel.Complete);
        var (first, units) = (passes[0].Process, weld.Units);
        string?[] parts =
        [
            passes.Length > 1 ? Invariant($"{passes.Length} passes") : null,
            Each(passes.Select(ProcessName)),
            Span(passes, pass => pass.Process.Current, new("A"), "0.#"),
            Span(passes, pass => pass.Process.Voltage, new("V"), "0.##"),
            Span(passes, pass => pass.Process.Power, new("W absorbed"), "0.#"),
            Span(passes, pass => pass.Process.TravelSpeed * 1e3, units.For("mm/s"), "G4"),
            Each(passes.GroupBy(Filler).Select(alike => alike.Key + Feed([.. alike]))),
            Plates(weld.Joint, units),
            Root(weld.Joint, units),
            Position(passes[0].Joint),
            first.InitialTemperature > first.AmbientTemperature ? "preheat " + units.Temperature.Text(first.InitialTemperature, "0") : null,
        ];
        bool IsUnused(string said) => !Array.Exists(passes, pass => IsUsed(said, pass));
        string[] unused = [.. SettingInText().Matches(weld.Title).Select(match => match.Value).Where(IsUnused)];
        return string.Join(", ", parts.OfType<string>()) + (unused.Length > 0 ? $" (not the title's {string.Join(" or ", unused)})" : "");
    }

    private static string? Each(IEnumerable<string?> names) =>
        string.Join(" and ", names.OfType<string>().Distinct()) is { Length: > 0 } text ? text : null;

    /// <summary>"250 A", or "220 to 250 A" if the passes differ; null unless each of them has a value.</summary>
    private static string? Span(WeldCase[] passes, Func<WeldCase, double?> setting, ShownUnit unit, string format)
    {
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        foreach (var pass in passes)
        {
            if (setting(pass) is not { } value)
            {
                return null;
            }

            (lowest, highest) = (Math.Min(lowest, value), Math.Max(highest, value));
        }

        string least = unit.Text(lowest, format), most = unit.Text(highest, format);
        return least == most ? most : $"{least[..^unit.Symbol.Length]}to {most}";
    }

    private static string? ProcessName(WeldCase weld) => weld.Process.Type is not { } type ? null
        : ProcessNames.Of(type).ToUpperInvariant()
            + (ProcessModel.Summary(weld, weld.FillerPower).Transfer is { } mode ? " " + ProcessNames.Of(mode) : "")
            + (weld.Process.Gas is { } gas ? $" in {gas}" : "");

    private static string? Filler(WeldCase weld) => weld.Wire is not { } wire ? null
        : Size(wire.Diameter, weld.Units) + (weld.Process.Type == ProcessType.Smaw ? " electrode" : " wire");

    /// <summary>For passes with the same filler.</summary>
    private static string? Feed(WeldCase[] passes) => passes[0] is not { Wire: not null, Process.Type: not ProcessType.Smaw } weld ? null
        : " at " + Span(passes, pass => pass.Wire?.FeedSpeed * 60, weld.Units.For("m/min"), "G4");

    private static string? Root(Joint joint, UnitSystem units) => joint is not ButtJoint { Backing: { } backing } butt ? null
        : (butt.RootGap > 0 ? Size(butt.RootGap, units) + " gap " : "") + $"on {(backing == Backing.Steel ? "steel" : "ceramic")} backing";

    private static string? Plates(Joint joint, UnitSystem units)
    {
        string name = JointKeys.Table.Type!.WordOf(joint);
        string Two(double left, double? right) =>
            $"{name} of {Size(left, units)}" + (right is { } other && other != left ? " and " + Size(other, units) : "");
        return joint switch
        {
            PlateJoint { Thickness: { } thickness } => Two(thickness, null),
            FilletJoint fillet => Two(fillet.Thickness, fillet.WebThickness),
            LapJoint lap => Two(lap.Thickness, lap.WebThickness),
            ButtJoint butt => Two(butt.Thickness, butt.WebThickness),
            _ => null,
        };
    }

    private static string? Position(Joint joint) => joint.Position is null || (joint.GivenTilt ?? joint.GivenSlope) is null
        ? joint.Position?.ToString()
        : Invariant($"tilt {double.RadiansToDegrees(joint.Tilt):0.#}°, slope {double.RadiansToDegrees(joint.Slope):0.#}°");

    private static string Size(double length, UnitSystem units) => units.Length.Text(length, "G4");

    private static bool IsUsed(string said, WeldCase weld)
    {
        (Dimension Dimension, double?[] Values)[] settings =
        [
            (Dimension.Current, [weld.Process.Current]),
            (Dimension.Voltage, [weld.Process.Voltage]),
            (Dimension.Speed, [weld.Process.TravelSpeed, weld.Wire?.FeedSpeed, .. weld.Path?.Segments.Select(segment => segment.Speed) ?? []]),
        ];
        return !Array.Exists(settings, setting => setting.Values[0] is not null
            && Quantity.Read("title", said, setting.Dimension, out double si) is null
            && !Array.Exists(setting.Values, used => Math.Abs(si / used - 1 ?? double.NaN) <= Rounding));
    }

    // One digit before A or V is more likely a name, as in "Weld 3A".
    [GeneratedRegex(@"(?<![\w.,])([0-9]{2,4}([.,][0-9]{1,3})? ?[AV]|[0-9]{1,4}([.,][0-9]{1,3})? ?((mm|cm|m|in)/(s|min)|ipm))(?![\w-])")]
    private static partial Regex SettingInText();
}
