using FvWeld.IO.Settings;
using FvWeld.Model;

namespace FvWeld.Cli.Serve.Form;

/// <summary>
/// Values for keys that a new choice needs and nothing gives. They are ordinary sizes to start from, not predictions, and the page warns
/// of each.
/// </summary>
internal static class Starters
{
    /// <summary>About that of steel's droplets above its liquidus, K.</summary>
    private const double DropletSuperheat = 900;

    /// <summary>Null for a key that has none.</summary>
    public static string? For(string key, ProcessType? process, Material metal) => key switch
    {
        InputKey.Current => "200 A",
        InputKey.Feed => process is ProcessType.Gtaw or ProcessType.Saw ? "1 m/min" : "7 m/min",
        "process.voltage" => "25 V",
        "wire.diameter" => process switch
        {
            ProcessType.Smaw => "4 mm",
            ProcessType.Saw => "2.4 mm",
            _ => "1.2 mm",
        },
        "wire.droplet_temperature" => Invariant($"{metal.Liquidus + DropletSuperheat:0} K"),
        "material.density" => Invariant($"{MeltingNearest(metal).Density:0} kg/m3"),
        "joint.thickness" => "10 mm",
        "joint.top" => "[[-100 mm, 4 mm], [-6 mm, 4 mm], [0 mm, 0 mm], [6 mm, 4 mm], [100 mm, 4 mm]]",
        "joint.bottom" => "[[-100 mm, -10 mm], [100 mm, -10 mm]]",
        "source.front" or "source.half_length" or "source.half_width" or "source.radius" => "5 mm",
        "source.rear" => "10 mm",
        "source.depth" => "3 mm",
        _ => null,
    };

    private static Material MeltingNearest(Material metal) =>
        MaterialLibrary.All.Select(alloy => alloy.Material).MinBy(known => Math.Abs(known.Liquidus - metal.Liquidus))!;
}
