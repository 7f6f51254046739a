using System.Text.Json;
using FvWeld.Analytical.Estimates;
using static FvWeld.IO.Results.SummaryJson;

namespace FvWeld.IO.Results;

/// <summary>Writes the summary.json of a handbook estimate.</summary>
internal static class EstimateJson
{
    /// <summary>An isotherm's figures: key, label with its unit, and value in that unit.</summary>
    public static (string Key, string Label, double? Value)[] Figures(IsothermEstimate isotherm) =>
    [
        ("width_mm", "Width, mm", isotherm.Width * 1e3),
        ("depth_mm", "Depth, mm", isotherm.Depth * 1e3),
        ("area_mm2", "Area, mm²", isotherm.Area * 1e6),
        ("front_mm", "Front, mm", isotherm.Front * 1e3),
        ("tail_mm", "Tail, mm", isotherm.Tail * 1e3),
        ("volume_mm3", "Volume, mm³", isotherm.Volume * 1e9),
        ("widest_behind_mm", "Widest behind the arc at, mm", isotherm.WidestBehind * 1e3),
        ("width_at_arc_mm", "Width at the arc, mm", isotherm.WidthAtArc * 1e3),
        ("haz_width_mm", "From the fusion line, mm", isotherm.HazWidth * 1e3),
        ("haz_area_mm2", "Area beyond the fusion line, mm²", isotherm.HazArea * 1e6),
    ];

    public static string NameOf(HeatFlow flow) => flow switch { HeatFlow.Thin => "thin", HeatFlow.Thick => "thick", _ => "intermediate" };

    public static void Write(Stream stream, string title, WeldEstimate estimate) => WriteDocument(stream, title, json =>
    {
        json.WriteString("solver", "handbook");
        WriteTexts(json, "warnings", estimate.Warnings);
        json.WriteStartObject("regime");
        json.WriteString("flow", NameOf(estimate.Flow));
        json.WriteBoolean("fast_moving", estimate.IsFastMoving);
        WriteNumber(json, "relative_thickness", estimate.RelativeThickness);
        WriteNumber(json, "operating_parameter", estimate.OperatingParameter);
        json.WriteEndObject();
        json.WriteStartObject("energy");
        WriteNumber(json, "absorbed_W", estimate.Power);
        WriteNumber(json, "heat_input_kJ_mm", estimate.HeatInput / 1e6);
        json.WriteEndObject();
        WriteIsotherms(json, "isotherms", estimate.Isotherms);
        WriteCooling(json, estimate.Cooling, estimate.RateTemperature);
        WriteSettings(json, estimate.Settings);
        WriteLimit(json, "thick", estimate.Thick, estimate.RateTemperature);
        WriteLimit(json, "thin", estimate.Thin, estimate.RateTemperature);
        if (estimate.Adams is { } adams)
        {
            json.WriteStartObject("adams");
            WritePeaks(json, "zones", "haz_width_mm", "temperature_K", adams.Zones);
            WritePeaks(json, "peaks", "distance_mm", "peak_temperature_K", adams.Peaks);
            json.WriteEndObject();
        }

        WriteStandard(json, estimate);
    });

    private static void WriteStandard(Utf8JsonWriter json, WeldEstimate estimate)
    {
        if (estimate.En1011 is not { } standard)
        {
            return;
        }

        json.WriteStartObject("en1011");
        WriteNumber(json, "t85_s", standard.CoolingTime);
        WriteIfGiven(json, "t85_longest_s", standard.LongestCoolingTime);
        WriteNumber(json, "t85_thick_s", standard.ThickTime);
        WriteIfGiven(json, "t85_thin_s", estimate.Thin is null ? null : standard.ThinTime);
        WriteNumber(json, "heat_input_kJ_mm", standard.HeatInput / 1e6);
        WriteNumber(json, "f2", standard.F2);
        WriteNumber(json, "f3", standard.F3);
        if (standard.Preheat is { } preheat)
        {
            WriteNumber(json, "preheat_K", preheat.Temperature);
            WriteNumber(json, "cet", preheat.CarbonEquivalent);
            WriteNumber(json, "thickness_mm", preheat.Thickness * 1e3);
            WriteNumber(json, "hydrogen_ml_100g", preheat.Hydrogen);
        }

        WriteSettings(json, estimate.En1011Settings);
        json.WriteEndObject();
    }

    private static void WriteLimit(Utf8JsonWriter json, string name, LimitEstimate? limit, double rateTemperature)
    {
        if (limit is not null)
        {
            json.WriteStartObject(name);
            WriteIsotherms(json, "isotherms", limit.Isotherms);
            WriteIsotherms(json, "fast_isotherms", limit.FastIsotherms);
            WriteCooling(json, limit.Cooling, rateTemperature);
            json.WriteEndObject();
        }
    }

    private static void WriteIsotherms(Utf8JsonWriter json, string name, IReadOnlyList<IsothermEstimate> isotherms)
    {
        json.WriteStartArray(name);
        foreach (var isotherm in isotherms)
        {
            json.WriteStartObject();
            WriteNumber(json, "temperature_K", isotherm.Temperature);
            json.WriteString("flow", NameOf(isotherm.Flow));
            foreach (var (key, _, value) in Figures(isotherm))
            {
                WriteIfGiven(json, key, value);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteCooling(Utf8JsonWriter json, CoolingEstimate cooling, double rateTemperature)
    {
        json.WriteStartObject("cooling");
        WriteNumber(json, "t85_s", cooling.Time);
        WriteNumber(json, "rate_K_s", cooling.Rate);
        WriteNumber(json, "rate_temperature_K", rateTemperature);
        json.WriteEndObject();
    }

    private static void WriteSettings(Utf8JsonWriter json, CoolingSettings? settings)
    {
        if (settings is not null)
        {
            json.WriteStartObject("settings");
            WriteNumber(json, "travel_speed_mm_s", settings.Speed * 1e3);
            WriteNumber(json, "initial_temperature_K", settings.Preheat);
            json.WriteEndObject();
        }
    }

    private static void WritePeaks(
        Utf8JsonWriter json, string name, string distanceKey, string temperatureKey, IReadOnlyList<AdamsPeak> peaks)
    {
        json.WriteStartArray(name);
        foreach (var peak in peaks)
        {
            json.WriteStartObject();
            WriteNumber(json, temperatureKey, peak.Temperature);
            WriteNumber(json, distanceKey, peak.Distance * 1e3);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteIfGiven(Utf8JsonWriter json, string key, double? value)
    {
        if (value is { } given)
        {
            WriteNumber(json, key, given);
        }
    }
}
