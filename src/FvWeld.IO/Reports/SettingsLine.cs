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
        weld = ProcessModel.Complete(weld);
        var (process, units) = (weld.Process, weld.Units);
        string?[] parts =
        [
            ProcessName(weld),
            process.Current is { } current ? Invariant($"{current:0.#} A") : null,
            process.Voltage is { } voltage ? Invariant($"{voltage:0.##} V") : null,
            process.Power is { } power ? Invariant($"{power:0.#} W absorbed") : null,
            units.For("mm/s").Text(process.TravelSpeed * 1e3, "G4"),
            Filler(weld),
            Plates(weld.Joint, units),
            Position(weld.Joint),
            process.InitialTemperature > process.AmbientTemperature ? "preheat " + units.Temperature.Text(process.InitialTemperature, "0") : null,
        ];
        string[] unused = [.. SettingInText().Matches(weld.Title).Select(match => match.Value).Where(said => !IsUsed(said, weld))];
        return string.Join(", ", parts.OfType<string>()) + (unused.Length > 0 ? $" (not the title's {string.Join(" or ", unused)})" : "");
    }

    private static string? ProcessName(WeldCase weld) => weld.Process.Type is not { } type ? null
        : ProcessNames.Of(type).ToUpperInvariant()
            + (ProcessModel.Summary(weld, weld.FillerPower).Transfer is { } mode ? " " + ProcessNames.Of(mode) : "")
            + (weld.Process.Gas is { } gas ? $" in {gas}" : "");

    private static string? Filler(WeldCase weld) => weld.Wire is not { } wire ? null
        : Size(wire.Diameter, weld.Units)
            + (weld.Process.Type == ProcessType.Smaw ? " electrode" : " wire at " + weld.Units.For("m/min").Text(wire.FeedSpeed * 60, "G4"));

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
