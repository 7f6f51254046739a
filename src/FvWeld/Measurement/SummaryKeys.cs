namespace FvWeld.Measurement;

/// <summary>The one place where a summary's members get their keys, units and labels.</summary>
internal sealed class SummaryKeys
{
    private static readonly Unit Number = new("", "", 1), Millimetre = new("_mm", "mm", 1e3), SquareMillimetre = new("_mm2", "mm²", 1e6),
        CubicMillimetre = new("_mm3", "mm³", 1e9), Kelvin = new("_K", "K", 1), Second = new("_s", "s", 1), Watt = new("_W", "W", 1),
        Degree = new("_deg", "°", 180 / Math.PI), MetrePerSecond = new("_m_s", "m/s", 1), Vickers = new("_HV", "HV", 1);

    private readonly List<SummaryValue> values = [];
    private string prefix = "", group = "";
    private double? groupTemperature;

    /// <summary>The summary's own values, and then each pass's.</summary>
    public static List<SummaryValue> Flatten(WeldSummary summary) =>
    [
        .. Own(summary),
        .. summary.Passes.SelectMany((pass, n) => Own(pass).Select(value => value with
        {
            Key = Invariant($"passes.{n}.{value.Key}"),
            Group = SummaryValue.GroupIn(n, value.Group),
            Pass = n,
        })),
    ];

    public static List<SummaryValue> Own(WeldSummary summary)
    {
        var keys = new SummaryKeys();
        keys.AddStart(summary.Start);
        keys.AddBead(summary.Bead);
        keys.AddMacrograph(summary.Macrograph);
        keys.AddPool(summary.Pool);
        keys.AddFlow(summary.Flow);
        keys.AddHaz(summary.Haz);
        for (int n = 0; n < summary.Isotherms.Count; n++)
        {
            keys.AddIsotherm(n, summary.Isotherms[n]);
        }

        keys.AddCooling(summary.Cooling);
        keys.AddHardness(summary.Hardness);
        for (int n = 0; n < summary.Probes.Count; n++)
        {
            keys.AddProbe(n, summary.Probes[n]);
        }

        keys.AddProcess(summary.Process);
        keys.AddRanges(summary.Ranges);
        keys.AddSolverFigures(summary);
        return keys.values;
    }

    private void AddStart(PassStart? start)
    {
        (prefix, group) = ("start.", "Start");
        Add("y", "Aim, y", Millimetre, start?.Y);
        Add("z", "Aim, z", Millimetre, start?.Z);
        Add("temperature", "Temperature", Kelvin, start?.Temperature);
    }

    private void AddBead(BeadSummary bead)
    {
        (prefix, group) = ("bead.", "Bead");
        Add("leg_left", "Left leg", Millimetre, bead.LegLeft);
        Add("leg_right", "Right leg", Millimetre, bead.LegRight);
        Add("penetration", "Penetration", Millimetre, bead.Penetration);
        Add("throat", "Throat to deepest fusion", Millimetre, bead.Throat);
        Add("width", "Width", Millimetre, bead.Width);
        Add("reinforcement", "Reinforcement", Millimetre, bead.Reinforcement);
        Add("deposit_area", "Deposit area", SquareMillimetre, bead.DepositArea);
        Add("fusion_area", "Fusion area", SquareMillimetre, bead.FusionArea);
        Add("dilution", "Dilution", Number, bead.Dilution);
        Add("design_throat", "Design throat, a", Millimetre, bead.DesignThroat);
        Add("actual_throat", "Actual throat", Millimetre, bead.ActualThroat);
        Add("effective_throat", "Effective throat", Millimetre, bead.EffectiveThroat);
        Add("penetration_left", "Penetration, left plate", Millimetre, bead.PenetrationLeft);
        Add("penetration_right", "Penetration, right plate", Millimetre, bead.PenetrationRight);
        Add("convexity", "Convexity", Millimetre, bead.Convexity);
        Add("concavity", "Concavity", Millimetre, bead.Concavity);
        Add("toe_angle_left", "Left toe angle", Degree, bead.ToeAngleLeft);
        Add("toe_angle_right", "Right toe angle", Degree, bead.ToeAngleRight);
        Add("undercut_left", "Left undercut", Millimetre, bead.UndercutLeft);
        Add("undercut_right", "Right undercut", Millimetre, bead.UndercutRight);
    }

    private void AddMacrograph(MacrographSummary? macrograph)
    {
        (prefix, group) = ("macrograph.", "Traced fusion line");
        Add("mean_distance", "Mean distance", Millimetre, macrograph?.MeanDistance);
        Add("max_distance", "Greatest distance", Millimetre, macrograph?.GreatestDistance);
        Add("compared_length", "Length compared", Millimetre, macrograph?.ComparedLength, isResult: false);
    }

    private void AddPool(PoolSummary pool)
    {
        (prefix, group) = ("pool.", "Pool");
        Add("front", "Front", Millimetre, pool.Front);
        Add("tail", "Tail", Millimetre, pool.Tail);
        Add("mushy_length", "Mushy length", Millimetre, pool.MushyLength);
        Add("peak_temperature", "Peak temperature", Kelvin, pool.PeakTemperature);
    }

    private void AddFlow(FlowSummary? flow)
    {
        (prefix, group) = ("flow.", "Flow");
        Add("mean_speed", "Mean speed", MetrePerSecond, flow?.MeanSpeed);
        Add("peak_speed", "Peak speed", MetrePerSecond, flow?.PeakSpeed);
        Add("viscosity", "Effective viscosity", new("_Pa_s", "Pa s", 1), flow?.Viscosity);
        Add("conductivity", "Effective conductivity", new("_W_mK", "W/(m K)", 1), flow?.Conductivity);
        Add("peclet", "Péclet number", Number, flow?.Peclet);
        Add("mass_imbalance", "Mass imbalance", Number, flow?.MassImbalance, isResult: false);
    }

    private void AddHaz(HazSummary? haz)
    {
        (prefix, group) = ("haz.", "Heat-affected zone");
        Add("width", "Width", Millimetre, haz?.Whole.Width);
        Add("area", "Area", SquareMillimetre, haz?.Whole.Area);
        Add("coarse_grained_width", "Coarse-grained width", Millimetre, haz?.CoarseGrained.Width);
        Add("coarse_grained_area", "Coarse-grained area", SquareMillimetre, haz?.CoarseGrained.Area);
        Add("fine_grained_width", "Fine-grained width", Millimetre, haz?.FineGrained.Width);
        Add("fine_grained_area", "Fine-grained area", SquareMillimetre, haz?.FineGrained.Area);
        Add("intercritical_width", "Intercritical width", Millimetre, haz?.Intercritical.Width);
        Add("intercritical_area", "Intercritical area", SquareMillimetre, haz?.Intercritical.Area);
        Add("reheated_area", "Reheated area", SquareMillimetre, haz?.ReheatedArea);
        Add("intercritically_reheated_area", "Intercritically reheated coarse grains", SquareMillimetre, haz?.IntercriticallyReheatedArea);
    }

    private void AddHardness(HardnessSummary? hardness)
    {
        (prefix, group) = ("hardness.", "Hardness");
        Add("haz_max", "Heat-affected zone, greatest", Vickers, hardness?.HazMax);
        Add("weld_metal", "Weld metal, mean", Vickers, hardness?.WeldMetal);
        Add("yurioka", "Yurioka's greatest", Vickers, hardness?.Yurioka);
    }

    private void AddIsotherm(int index, IsothermSummary isotherm)
    {
        (prefix, group) = (Invariant($"isotherms.{index}."), Invariant($"Isotherm {isotherm.Temperature:0.#} K"));
        groupTemperature = isotherm.Temperature;
        Add("temperature", "Temperature", Kelvin, isotherm.Temperature, isResult: false);
        Add("width", "Width", Millimetre, isotherm.Width);
        Add("depth", "Depth", Millimetre, isotherm.Depth);
        Add("area", "Area", SquareMillimetre, isotherm.Area);
        Add("front", "Front", Millimetre, isotherm.Front);
        Add("tail", "Tail", Millimetre, isotherm.Tail);
        Add("volume", "Volume", CubicMillimetre, isotherm.Volume);
        groupTemperature = null;
    }

    private void AddCooling(CoolingSummary cooling)
    {
        (prefix, group) = ("cooling.", "Cooling");
        Add("t85", "t8/5, centre", Second, cooling.Centre);
        Add("t85_toe", "t8/5, toe", Second, cooling.Toe);
        Add("t85_root", "t8/5, root", Second, cooling.Root);
        Add("t85_toe_left", "t8/5, left toe", Second, cooling.ToeLeft);
        Add("t85_toe_right", "t8/5, right toe", Second, cooling.ToeRight);
    }

    private void AddProbe(int index, ProbeSummary probe)
    {
        (prefix, group) = (Invariant($"probes.{index}."), "Probe " + probe.Name);
        Add("peak_temperature", "Peak temperature", Kelvin, probe.PeakTemperature);
        Add("t85", "t8/5", Second, probe.CoolingTime);
        Add("hardness", "Hardness", Vickers, probe.Phases?.Hardness);
        Add("martensite", "Martensite", Number, probe.Phases?.Martensite);
        Add("bainite", "Bainite", Number, probe.Phases?.Bainite);
        Add("ferrite", "Ferrite", Number, probe.Phases?.Ferrite);
        Add("pearlite", "Pearlite", Number, probe.Phases?.Pearlite);
        for (int n = 0; n < probe.Samples.Count; n++)
        {
            var sample = probe.Samples[n];
            Add(Invariant($"samples.{n}.time"), "Time", Second, sample.Time, isResult: false);
            Add(Invariant($"samples.{n}.temperature"), Invariant($"Temperature at {sample.Time:0.######} s"), Kelvin, sample.Temperature);
        }
    }

    private void AddProcess(ProcessSummary process)
    {
        (prefix, group) = ("process.", "Process");
        Unit perLength = new("_kJ_mm", "kJ/mm", 1e-6);
        Add("current", "Current", new("_A", "A", 1), process.Current, isResult: false);
        Add("voltage", "Voltage", new("_V", "V", 1), process.Voltage, isResult: false);
        Add("feed_speed", "Wire feed", new("_m_min", "m/min", 60), process.FeedSpeed, isResult: false);
        Add("total_efficiency", "Total efficiency", Number, process.TotalEfficiency, isResult: false);
        Add("sigma", "The arc's σ", Millimetre, process.Sigma, isResult: false);
        Add("arc_force", "Arc force", new("_N", "N", 1), process.ArcForce, isResult: false);
        Add("toe_share", "Heat carried to the toes", Number, process.ToeShare, isResult: false);
        Add("halo_share", "Heat outside the pool", Number, process.HaloShare, isResult: false);
        Add("arc_energy", "Arc energy, I V / v", perLength, process.ArcEnergy, isResult: false);
        Add("heat_input", "Absorbed heat input", perLength, process.HeatInput, isResult: false);
    }

    private void AddRanges(BeadRanges? ranges)
    {
        foreach (var (key, low, high) in ranges?.ByKey() ?? [])
        {
            var result = values.Find(value => value.Key == "bead." + key)!;
            values.Add(new($"ranges.{key}.0", low, result.Unit, "Ranges", result.Label + ", low") { IsResult = false });
            values.Add(new($"ranges.{key}.1", high, result.Unit, "Ranges", result.Label + ", high") { IsResult = false });
        }
    }

    private void AddSolverFigures(WeldSummary summary)
    {
        (prefix, group) = ("droplets.", "Droplets");
        Add("frequency", "Frequency", new("_Hz", "Hz", 1), summary.Droplets?.Frequency, isResult: false);
        Add("diameter", "Diameter", Millimetre, summary.Droplets?.Diameter, isResult: false);
        Add("impact_speed", "Impact speed", MetrePerSecond, summary.Droplets?.ImpactSpeed, isResult: false);
        Add("source_height", "Source height", Millimetre, summary.Droplets?.SourceHeight, isResult: false);

        (prefix, group) = ("energy.", "Energy");
        Add("arc", "Arc", Watt, summary.Energy.Arc, isResult: false);
        Add("filler", "Filler", Watt, summary.Energy.Filler, isResult: false);
        Add("surface_loss", "Surface loss", Watt, summary.Energy.SurfaceLoss, isResult: false);
        Add("outflow", "Outflow", Watt, summary.Energy.Outflow, isResult: false);
        Add("imbalance", "Imbalance", Number, summary.Energy.Imbalance, isResult: false);

        (prefix, group) = ("numerics.", "Numerics");
        Add("cells", "Cells", Number, summary.Numerics.Cells, isResult: false);
        Add("iterations", "Iterations", Number, summary.Numerics.Iterations, isResult: false);
        Add("solve", "Solve time", new("_seconds", "s", 1), summary.Numerics.Seconds, isResult: false);
    }

    private void Add(string name, string label, Unit unit, double? value, bool isResult = true)
    {
        if (value is { } present)
        {
            values.Add(new(prefix + name + unit.Suffix, present * unit.PerSi, unit.Symbol, group, label)
            {
                IsResult = isResult,
                Isotherm = groupTemperature,
            });
        }
    }

    private sealed record Unit(string Suffix, string Symbol, double PerSi);
}
