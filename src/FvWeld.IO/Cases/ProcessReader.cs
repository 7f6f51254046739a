using FvWeld.Model;

namespace FvWeld.IO.Cases;

/// <summary>Reads [process], [source], [wire] and [bead].</summary>
internal static class ProcessReader
{
    private const double FittedWireDiameter = 1.32e-3;

    public static Process Process(KeyReader keys)
    {
        var process = new Process { TravelSpeed = keys.Required("process.travel_speed") };
        return process with
        {
            Current = keys.Number("process.current"),
            Voltage = keys.Number("process.voltage"),
            ArcEfficiency = keys.Number("process.arc_efficiency"),
            TotalEfficiency = keys.Number("process.total_efficiency"),
            Power = keys.Number("process.power"),
            InitialTemperature = keys.Number("process.initial_temperature") ?? process.InitialTemperature,
            AmbientTemperature = keys.Number("process.ambient_temperature") ?? process.AmbientTemperature,
            TravelAngle = keys.Number("process.travel_angle") ?? 0,
            WorkAngle = keys.Number("process.work_angle") ?? 0,
            Offset = keys.Number("process.offset") ?? 0,
            ArcForce = keys.Number("process.arc_force"),
        };
    }

    public static HeatSource Source(KeyReader keys)
    {
        double Size(string word) => keys.Required("source." + word);
        string? type = keys["source.type"] is null
            ? "gaussian"
            : keys.Choice("source.type", "gaussian", "goldak", "ellipsoid", "gaussian-parabolic", "point", "line");
        HeatSource source = type switch
        {
            "point" => new PointSource(),
            "line" => new LineSource(),
            "goldak" => new GoldakSource(Size("front"), Size("rear"), Size("half_width"), Size("depth"))
            {
                FrontShare = keys.Number("source.front_share"),
            },
            "ellipsoid" => new EllipsoidSource(Size("half_length"), Size("half_width"), Size("depth")),
            "gaussian-parabolic" => new GaussianParabolicSource(Size("radius"), Size("depth")),
            _ => keys.Number("source.sigma") is { } sigma ? new GaussianSource(sigma) : new GaussianSource(),
        };
        if (type is not null)
        {
            CaseReader.RefuseKeysOfOtherTypes(keys, "source", type);
        }

        return source;
    }

    public static Wire? Wire(KeyReader keys, Process process, Material material)
    {
        if (!keys.Has("wire"))
        {
            return null;
        }

        var wire = new Wire { Diameter = keys.Required("wire.diameter"), FeedSpeed = double.NaN };
        double distance = keys.Number("wire.contact_tip_distance") ?? wire.ContactTipDistance;

        // A material with a fault says nothing about the wire.
        bool steel = material.IsSteelLike || double.IsNaN(material.Density + material.Liquidus);
        if (!steel && keys.Number("wire.droplet_temperature") == wire.DropletTemperature)
        {
            keys.Warnings.Add(Invariant($"wire.droplet_temperature is steel's, but this wire melts at {material.Liquidus:0} K: give its own."));
        }

        return wire with
        {
            FeedSpeed = keys.Number("wire.feed_speed") ?? FeedFromCurrent(keys, process, wire.Diameter, distance, steel),
            ContactTipDistance = distance,
            DropletTemperature = keys.Number("wire.droplet_temperature") ?? (steel ? wire.DropletTemperature : keys.Missing(
                "wire.droplet_temperature",
                Invariant($"The default of {wire.DropletTemperature} K is for steel: give this wire's, above {material.Liquidus:0} K"))),
            SourceHeight = keys.Number("wire.source_height"),
            DropletFrequency = keys.Number("wire.droplet_frequency"),
            ImpactSpeed = keys.Number("wire.impact_speed"),
            ArcLength = keys.Number("wire.arc_length"),
            PlasmaDensity = keys.Number("wire.plasma_density") ?? wire.PlasmaDensity,
            PlasmaViscosity = keys.Number("wire.plasma_viscosity") ?? wire.PlasmaViscosity,
        };
    }

    public static BeadSource? Bead(KeyReader keys) => !keys.Has("bead") ? null : new(
        keys.Choice("bead.outline", "parabolic", "elliptic") == "elliptic" ? BeadOutline.Elliptic : BeadOutline.Parabolic,
        keys.Required("bead.width"),
        keys.Required("bead.height"),
        keys.Number("bead.depth") ?? 0);

    private static double FeedFromCurrent(KeyReader keys, Process process, double diameter, double distance, bool steel)
    {
        if (!steel || Math.Abs(diameter - FittedWireDiameter) > 0.005e-3 || process.Current is not { } current)
        {
            return keys.Missing(
                "wire.feed_speed", "Add feed_speed = \"... mm/s\" to [wire]: it follows from the current only for 1.32 mm steel wire");
        }

        // A bad current, diameter or distance has its own message; any sane speed will do until it is mended.
        double feed = Model.Wire.SteelFeedSpeed(current, distance);
        if (!(current > 0 && distance > 0 && diameter > 0))
        {
            return 0.1;
        }

        keys.Warnings.Add(Invariant($"wire.feed_speed is not given: {feed * 1e3:0.0} mm/s follows from the current, ")
            + "by a fit to 1.32 mm carbon steel wire at 287 to 362 A.");
        return feed;
    }
}
