using FvWeld.Fields;
using FvWeld.Model;

namespace FvWeld.Measurement;

/// <summary>One value at each node of a block; NaN where a node has none. <paramref name="Unit"/> is "1" for a pure number.</summary>
internal sealed record FieldMap(string Name, string Unit, float[] Values)
{
    /// <summary>Whether each node has three values in turn: along x, y and z.</summary>
    public bool IsVector { get; init; }

    public int Components => IsVector ? 3 : 1;
}

/// <summary>The maps that are derived from a block's temperatures.</summary>
internal static class FieldMaps
{
    /// <summary>What the numbers of the zone map mean.</summary>
    public const string ZoneLegend =
        "0 unaffected, 1 intercritical (above Ac1), 2 fine-grained (above Ac3), 3 coarse-grained (above 1100 C), 4 fused, 5 molten now";

    /// <summary>Every map of one of a solved field's blocks. G and R need a quasi-steady weld.</summary>
    /// <remarks>With the <paramref name="section"/> of several passes, the peak temperatures and zones are those of them all.</remarks>
    public static List<FieldMap> Of(WeldCase weld, TemperatureField field, FieldBlock block, FinishedSection? section = null)
    {
        if (weld.Path is not null)
        {
            return OfFrame(weld, block);
        }

        var history = new BlockHistory(weld, field, block);
        FieldMap[] earlier = section?.Passes.Count > 1 ? [EarlierPasses.AddTo(history.PeakTemperature, section, weld.Material, block)] : [];
        return
        [
            .. Maps(weld.Material, block, block.PeakTemperature ?? history.PeakTemperature, block.CoolingTime ?? history.CoolingTime),
            new("solidification_gradient", "K/mm", history.Gradient),
            new("solidification_rate", "mm/s", history.GrowthRate),
            new("cooling_rate", "K/s", history.CoolingRate),
            .. earlier,
        ];
    }

    /// <summary>The maps of a transient's block, from what it brings.</summary>
    public static List<FieldMap> OfFrame(WeldCase weld, FieldBlock block) =>
        Maps(weld.Material, block, block.PeakTemperature, block.CoolingTime);

    private static List<FieldMap> Maps(Material material, FieldBlock block, float[]? peak, float[]? coolingTime)
    {
        var temperature = block.Temperature.Span;
        float[] liquid = new float[temperature.Length], zone = new float[temperature.Length];
        double solidus = material.Solidus, ac1 = material.Ac1 ?? solidus, ac3 = material.Ac3 ?? solidus;
        double coarsening = Measure.CoarseningOf(material);
        for (int n = 0; n < temperature.Length; n++)
        {
            float now = temperature[n], most = peak?[n] ?? now;
            liquid[n] = now <= solidus ? 0 : (float)material.LiquidFraction(now);
            zone[n] = now >= solidus ? 5 : most >= solidus ? 4 : most >= coarsening ? 3 : most >= ac3 ? 2 : most >= ac1 ? 1 : 0;
        }

        List<FieldMap> maps = [new("liquid_fraction", "1", liquid), new("zone", "1", zone)];
        if (peak is not null)
        {
            maps.Insert(0, new("peak_temperature", "K", peak));
        }

        if (coolingTime is not null)
        {
            maps.Add(new("t85", "s", coolingTime));
        }

        return maps;
    }
}
