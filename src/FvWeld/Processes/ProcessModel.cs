using FvWeld.Measurement;
using FvWeld.Model;

namespace FvWeld.Processes;

/// <summary>From the machine's settings to the inputs of the heat-flow model. Whatever a case gives stays, so completing twice changes nothing.</summary>
internal static class ProcessModel
{
    // The droplets of steel are near 2673 K (Kim, Zhang and DebRoy 2003). Other metals are given the same superheat.
    private const double Superheat = 890;

    // The drops' diameter over the wire's.
    private const double LargeDrop = 1.4, SprayDrop = 0.9;

    // A cold wire slides into the pool. Its "drops" only size the place that it chills.
    private const double ColdWireDrop = 1.5;

    /// <summary>For a case whose settings are valid.</summary>
    public static WeldCase Complete(WeldCase weld)
    {
        weld = weld with { Losses = weld.Losses with { Emissivity = weld.Losses.GivenEmissivity ?? Emissivity(weld) } };
        if (weld.Process.Type is not { } type)
        {
            return weld;
        }

        weld = WithUsualSettings(weld, type);
        var electrode = Electrode.Of(weld);
        weld = WithCurrentAndFeed(weld, type, electrode);
        weld = WithArc(weld, electrode);
        return weld.Wire is null ? weld : WithFiller(weld, weld.Wire, electrode);
    }

    /// <summary>What a completed case uses, with <paramref name="fillerPower"/> as the part of the filler's heat that the solver takes.</summary>
    public static ProcessSummary Summary(WeldCase weld, double fillerPower)
    {
        var process = weld.Process;
        double absorbed = weld.SourcePower + fillerPower;
        var (power, speed) = Trajectory.MeanMove(weld) ?? (weld.SourcePower, process.TravelSpeed);
        return new()
        {
            Current = process.Current,
            Voltage = process.Voltage,
            FeedSpeed = process.Type == ProcessType.Smaw ? null : weld.Wire?.FeedSpeed,
            Transfer = Electrode.Of(weld)?.Mode(process.Current!.Value, process.Voltage!.Value),
            TotalEfficiency = absorbed / process.SuppliedPower,
            Sigma = (weld.Source as GaussianSource)?.Sigma,
            ArcForce = weld.Wire is null ? null : process.ArcForce,
            ToeShare = process.ToeShare,
            HaloShare = process.HaloShare,
            ArcEnergy = process.SuppliedPower / speed,
            HeatInput = (power + fillerPower) / speed,
        };
    }

    // Assumed values: stainless is lightly tinted, and other steel has mill scale.
    private static double Emissivity(WeldCase weld) => weld switch
    {
        { Material.IsAluminium: true } or { Process.Type: ProcessType.Saw } => Losses.LowEmissivity,
        { Material.IsStainless: true, Process.Type: not null } => 0.4,
        _ => weld.Losses.Emissivity,
    };

    private static ShieldingGas? UsualGas(ProcessType type, Material metal) => type switch
    {
        ProcessType.Saw or ProcessType.Smaw => null,
        _ when type == ProcessType.Gtaw || !metal.IsSteelLike => new(),
        ProcessType.Gmaw when metal.IsStainless => new() { CarbonDioxide = 0.025 },
        _ => new() { CarbonDioxide = 0.18 },
    };

    // Flux-cored wire as weighed by Rodrigues et al. (2009) and, stainless, by Gomes et al. (2012). The rest is assumed: CO₂ spatters.
    private static double MetalShare(ProcessType type, Material filler, ShieldingGas? gas) => type switch
    {
        ProcessType.Gmaw => 0.98 - 0.07 * gas!.CarbonDioxide,
        ProcessType.Fcaw => filler.IsStainless ? 0.76 : 0.65,
        ProcessType.Mcaw => Electrode.MetalCoredShare,
        ProcessType.Smaw => 0.9,
        _ => 1,
    };

    private static WeldCase WithUsualSettings(WeldCase weld, ProcessType type)
    {
        var (traits, wire) = (ProcessTraits.Of(type), weld.Wire);
        var filler = wire?.Material?.Material ?? weld.Material;
        var gas = weld.Process.Gas ?? UsualGas(type, filler);
        bool liesOnBench = weld.Joint is LapJoint { Position: null, GivenTilt: null };
        return weld with
        {
            Process = weld.Process with { Gas = gas },
            Joint = liesOnBench ? weld.Joint with { Position = WeldPosition.PB } : weld.Joint,
            Wire = wire is null ? null : wire with
            {
                ContactTipDistance = wire.GivenTipDistance ?? Math.Max(traits.UsualTipDistance(wire.Diameter), wire.ArcLength ?? 0),
                MetalShare = wire.MetalShare ?? MetalShare(type, filler, gas),
                DropletTemperature = wire.GivenDropletTemperature ?? weld.Material.Liquidus + (type == ProcessType.Gtaw ? 0 : Superheat),
            },
        };
    }

    private static WeldCase WithCurrentAndFeed(WeldCase weld, ProcessType type, Electrode? electrode)
    {
        var (process, wire) = (weld.Process, weld.Wire);
        double current = process.Current ?? electrode!.Current(wire!.FeedSpeed);
        double voltage = process.Voltage ?? process.ElectricalPower / current ?? ProcessTraits.Of(type).UsualVoltage(current);
        return weld with
        {
            CurrentFollows = weld.CurrentFollows || process.Current is null,
            FeedFollows = weld.FeedFollows || wire is { GivenFeedSpeed: null },
            Process = process with { Current = current, Voltage = voltage },
            Wire = wire is null ? null : wire with { FeedSpeed = wire.GivenFeedSpeed ?? electrode!.Feed(current) },
        };
    }

    private static WeldCase WithArc(WeldCase weld, Electrode? electrode)
    {
        var process = weld.Process;
        var arc = new Arc(weld, electrode);
        bool hasPower = (process.Power ?? process.ArcEfficiency) is not null;

        // The shares were fitted beside a Gaussian. A source of another shape is meant to be the whole of the heat.
        bool divides = weld.Source is GaussianSource;
        return weld with
        {
            Source = weld.HasSource ? weld.Source : new GaussianSource(arc.Sigma),
            Process = process with
            {
                // An efficiency that the case gives is of the I V that it gives.
                ElectricalPower = process.ElectricalPower ?? (hasPower || process.TotalEfficiency is not null ? null : arc.PulsedPower),
                TotalEfficiency = hasPower ? null : process.TotalEfficiency ?? ProcessTraits.Of(process.Type!.Value).Efficiency,
                ArcForce = weld.Wire is null ? process.ArcForce : process.ArcForce ?? arc.Force,
                ToeShare = process.ToeShare ?? (divides && electrode is not null ? weld.Constants.ToeShare : null),
                HaloShare = process.HaloShare ?? (divides ? arc.HaloShare : null),
            },
        };
    }

    private static WeldCase WithFiller(WeldCase weld, Wire wire, Electrode? electrode)
    {
        var process = weld.Process;
        double spray = electrode?.Spray(process.Current!.Value) ?? 0;
        double drop = wire.Diameter * (electrode is null ? ColdWireDrop : double.Lerp(LargeDrop, SprayDrop, spray));
        wire = wire with
        {
            DropletFrequency = wire.DropletFrequency ?? wire.VolumeRate / (Math.PI / 6 * drop * drop * drop),
            ImpactSpeed = wire.ImpactSpeed ?? (electrode is null ? wire.FeedSpeed : null),
        };

        // Without a surface tension only the analytical solver runs, and that has no droplets.
        bool needsHeight = wire.SourceHeight is null && weld.Material.SurfaceTension is not null;
        return weld with { Wire = needsHeight ? wire with { SourceHeight = SourceHeight(weld, wire, electrode, spray) } : wire };
    }

    // The filler that lies in the joint, which is about half full under the arc; half a drop; and a finger of the length √(F ℓ/γ), for
    // the thrust F of arc and drops and the capillary length ℓ.
    private static double SourceHeight(WeldCase weld, Wire wire, Electrode? electrode, double spray)
    {
        var (process, metal, fitted) = (weld.Process, weld.Material, weld.Constants);
        var droplets = DropletTransfer.Of(process, wire, metal);
        double thrust = process.ArcForce!.Value + metal.Density * wire.VolumeRate * droplets.ImpactSpeed;
        double tension = metal.SurfaceTension!.Value, capillary = Math.Sqrt(tension / (metal.Density * DropletTransfer.Gravity));
        double reach = process.Type switch
        {
            _ when electrode is null => 0,
            ProcessType.Gmaw or ProcessType.Saw => double.Lerp(fitted.DropReach, fitted.SprayReach, spray),
            _ => fitted.DropReach,
        };

        // Assumed: the part of the thrust along the weld drives liquid under a pushed arc, which cushions it, and away from a dragged one.
        double digging = thrust * (1 - Math.Sin(process.TravelAngle));

        // The height runs along the torch, and the liquid's depth does not lean with it.
        double liquid = (Spreading.Of(weld).Depth + droplets.Diameter) / 2 / Math.Cos(process.TravelAngle);
        return liquid + reach * Math.Sqrt(digging * capillary / tension);
    }
}
