namespace FvWeld.Model;

/// <summary>The rules for the process, the source and the filler, each by itself.</summary>
internal static class ProcessRules
{
    public const double LeastSpeed = 1e-6, MostPower = 1e7;

    /// <summary>A source sheared by tan θ has no meaning near 90°.</summary>
    private const double MostLean = 80 * (Math.PI / 180);

    public static void Check(RuleBook rules, Process process)
    {
        rules.Within("process.travel_speed", process.TravelSpeed, LeastSpeed, 10, Shown.Speed);
        rules.Within("process.current", process.Current, 0.01, 1e4, new("A"));
        rules.Within("process.voltage", process.Voltage, 0.1, 1e6, new("V"));
        rules.Within("process.electrical_power", process.ElectricalPower, 1e-3, MostPower, new("W"));
        rules.Within("process.toe_share", process.ToeShare, 0, 0.9, Shown.Fraction);
        rules.Within("process.halo_share", process.HaloShare, 0, 0.9, Shown.Fraction);
        rules.Within("process.arc_efficiency", process.ArcEfficiency, 1e-3, 1, Shown.Fraction);

        // A fitted total a little above 1 is the solvers' to warn of.
        rules.Within("process.total_efficiency", process.TotalEfficiency, 1e-3, 1.5, Shown.Fraction);
        rules.Within("process.power", process.Power, 1e-3, MostPower, new("W"));
        rules.Within("process.initial_temperature", process.InitialTemperature, 1, 1e4, Shown.Kelvin);
        rules.Within("process.ambient_temperature", process.AmbientTemperature, 1, 1e4, Shown.Kelvin);
        rules.Within("process.travel_angle", process.TravelAngle, -MostLean, MostLean, Shown.Degrees);
        rules.Within("process.work_angle", process.WorkAngle, -MostLean, MostLean, Shown.Degrees);
        rules.Within("process.offset", process.Offset, -1, 1, Shown.Millimetres);
        rules.Within("process.arc_force", process.ArcForce, 0, 10, new("N"));

        const string OneOfThree = "Give one of arc_efficiency, total_efficiency and power";
        switch (process)
        {
            case { Type: null, Power: null, ArcEfficiency: null, TotalEfficiency: null }:
                rules.Add("process.arc_efficiency", "nothing says how much power is absorbed", OneOfThree + ", or name the process in process.type");
                break;
            case { Power: not null } and ({ ArcEfficiency: not null } or { TotalEfficiency: not null }):
                rules.Add("process.power", "both a power and an efficiency are given", OneOfThree);
                break;
            case { ArcEfficiency: not null, TotalEfficiency: not null }:
                rules.Add("process.total_efficiency", "two efficiencies are given", OneOfThree);
                break;
            case { Type: null, Power: null, ElectricalPower: null }:
                const string Missing = "it is missing, and an efficiency is a share of I V", Instead = "Give it, or give power instead";
                rules.Require(process.Current is not null, "process.current", Missing, Instead);
                rules.Require(process.Voltage is not null, "process.voltage", Missing, Instead);
                break;
        }
    }

    public static void Check(RuleBook rules, HeatSource source)
    {
        void Size(string word, double size) => rules.Within("source." + word, size, 1e-8, 1, Shown.Millimetres);
        switch (source)
        {
            case GaussianSource gaussian:
                Size("sigma", gaussian.Sigma);
                break;
            case GoldakSource goldak:
                Size("front", goldak.Front);
                Size("rear", goldak.Rear);
                Size("half_width", goldak.HalfWidth);
                Size("depth", goldak.Depth);
                rules.Within("source.front_share", goldak.FrontShare, 0, 2, new(""));
                break;
            case EllipsoidSource ellipsoid:
                Size("half_length", ellipsoid.HalfLength);
                Size("half_width", ellipsoid.HalfWidth);
                Size("depth", ellipsoid.Depth);
                break;
            case GaussianParabolicSource parabolic:
                Size("radius", parabolic.Radius);
                Size("depth", parabolic.Depth);
                break;
        }
    }

    public static void Check(RuleBook rules, Wire? wire, BeadSource? bead)
    {
        if (wire is not null)
        {
            rules.Within("wire.diameter", wire.Diameter, 5e-5, 0.02, Shown.Millimetres);
            rules.Within("wire.feed_speed", wire.GivenFeedSpeed, 1e-5, 5, Shown.Speed);
            rules.Within("wire.metal_share", wire.MetalShare, 0.1, 2.5, Shown.Fraction);
            rules.Within("wire.contact_tip_distance", wire.ContactTipDistance, 1e-3, 0.3, Shown.Millimetres);
            rules.Within("wire.droplet_temperature", wire.DropletTemperature, 200, 1e4, Shown.Kelvin);
            rules.Within("wire.source_height", wire.SourceHeight, 1e-5, 0.1, Shown.Millimetres);
            rules.Within("wire.droplet_frequency", wire.DropletFrequency, 0.1, 1e5, new("Hz"));
            rules.Within("wire.impact_speed", wire.ImpactSpeed, 1e-5, 100, new("m/s"));
            rules.Within("wire.plasma_density", wire.PlasmaDensity, 1e-4, 100, new("kg/m3"));
            rules.Within("wire.plasma_viscosity", wire.PlasmaViscosity, 1e-7, 0.1, new("Pa s"));
            if (rules.Within("wire.arc_length", wire.ArcLength, 0, 0.3, Shown.Millimetres) && wire.ContactTipDistance > 0)
            {
                rules.Require(
                    !(wire.ArcLength > wire.ContactTipDistance),
                    "wire.arc_length",
                    "the arc is longer than contact_tip_distance",
                    "Shorten it");
            }
        }

        if (bead is not null)
        {
            rules.Require(wire is not null, "bead", "a bead spreads the wire's heat, and there is no wire", "Add [wire], or remove [bead]");
            rules.Require(
                bead.Outline is BeadOutline.Parabolic or BeadOutline.Elliptic,
                "bead.outline",
                "it is not known",
                "Give parabolic or elliptic");
            rules.Within("bead.width", bead.Width, 1e-5, 1, Shown.Millimetres);
            if (rules.Within("bead.height", bead.Height, 0, 1, Shown.Millimetres)
                & rules.Within("bead.depth", bead.Depth, 0, 1, Shown.Millimetres))
            {
                rules.Require(
                    bead.Height + bead.Depth >= 1e-6, "bead.height", "the bead has neither height nor depth", "Give one above zero");
            }
        }
    }
}
