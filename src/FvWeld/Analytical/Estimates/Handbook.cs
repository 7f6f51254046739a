using FvWeld.Model;

namespace FvWeld.Analytical.Estimates;

/// <summary>The handbook's formulas for a weld: Rosenthal's, Rykalin's, Adams's and those of EN 1011-2.</summary>
public static class Handbook
{
    // In K: 550 °C, where the cooling rate of a steel is usually quoted.
    private const double UsualRateTemperature = 273.15 + 550;

    // A source counts as fast when Rykalin's pool is no more than this much wider than Rosenthal's.
    private const double FastWithin = 1.05;

    /// <summary>Works out every formula that the case allows, and says which regime applies.</summary>
    /// <exception cref="InvalidCaseException">The case or an option is wrong, or the joint is a profile.</exception>
    public static WeldEstimate Estimate(WeldCase weld, EstimateOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(weld);
        (var given, weld) = (weld, weld.FirstPass().ReadyToSolve());
        options ??= new();
        var plate = new HandbookPlate(weld);
        double solidus = weld.Material.Solidus;
        double at = options.RateTemperature ?? (plate.HasCoolingTime ? UsualRateTemperature : (plate.Initial + solidus) / 2);
        EstimateRules.Check(weld, options, at);

        var formulas = new IsothermFormulas(plate);
        bool bounded = double.IsFinite(plate.Thickness);
        double[] temperatures = Array.FindAll([.. weld.MeasuredIsotherms], temperature => temperature > plate.Initial);
        IsothermEstimate[] Each(Func<double, IsothermEstimate> formula)
        {
            var pool = formula(solidus);
            return Array.ConvertAll(temperatures, temperature => WithHaz(formula(temperature), pool, plate));
        }

        var warnings = EstimateRules.Warnings(weld, options, plate, at);
        if (given.Passes.Count > 1)
        {
            warnings.Insert(0, Invariant($"This estimate is for the first of the {given.Passes.Count} passes; `fvweld run` welds all."));
        }

        var standard = En1011.Applies(weld) ? En1011.Of(weld, options.Process) : null;
        var preheat = En1011Preheat.Of(weld, standard?.HeatInput, options.Hydrogen, warnings);
        var melt = formulas.Nearer(solidus);
        var fastMelt = melt.Flow == HeatFlow.Thin ? formulas.FastThin(solidus) : formulas.FastThick(solidus);
        var estimate = new WeldEstimate
        {
            Warnings = warnings,
            Power = plate.Power * plate.Plates,
            HeatInput = plate.HeatInput * plate.Plates,
            OperatingParameter =
                plate.Power * plate.Speed / (4 * Math.PI * plate.Diffusivity * plate.Conductivity * (solidus - plate.Initial)),
            RateTemperature = at,
            RelativeThickness = plate.RelativeThickness(at),
            Flow = plate.FlowAt(at),
            IsFastMoving = fastMelt.Width < FastWithin * melt.Width,
            Isotherms = Each(formulas.Nearer),
            Cooling = plate.Cooling(HeatFlow.Intermediate, at),
            Thick = new(Each(formulas.Thick), Each(formulas.FastThick), plate.Cooling(HeatFlow.Thick, at)),
            Thin = bounded ? new(Each(formulas.Thin), Each(formulas.FastThin), plate.Cooling(HeatFlow.Thin, at)) : null,
            Adams = bounded ? Adams(formulas.AdamsSlope, plate.Initial, solidus, temperatures, [.. options.PeakDistances]) : null,
            En1011 = standard is null ? null : standard with { Preheat = preheat },
        };
        return WithSettings(estimate, weld, plate, options, warnings);
    }

    private static IsothermEstimate WithHaz(IsothermEstimate zone, IsothermEstimate pool, HandbookPlate plate) =>
        zone.Temperature < pool.Temperature
            ? zone with { HazWidth = (zone.Width - pool.Width) / (2 * plate.Chord), HazArea = Math.Max(zone.Area - pool.Area, 0) }
            : zone;

    /// <summary>1/(T_peak − T0) = slope · Y + 1/(T_solidus − T0).</summary>
    private static AdamsEstimate Adams(double slope, double initial, double solidus, double[] temperatures, double[] distances) => new(
        Array.ConvertAll(
            Array.FindAll(temperatures, temperature => temperature < solidus),
            temperature => new AdamsPeak((1 / (temperature - initial) - 1 / (solidus - initial)) / slope, temperature)),
        Array.ConvertAll(distances, distance => new AdamsPeak(distance, initial + 1 / (slope * distance + 1 / (solidus - initial)))));

    private static WeldEstimate WithSettings(
        WeldEstimate estimate, WeldCase weld, HandbookPlate plate, EstimateOptions options, List<string> warnings)
    {
        const string Conduction = "By conduction in the plate";
        double at = estimate.RateTemperature;
        CoolingEstimate CoolingOf(WeldCase trial) => plate.With(trial).Cooling(HeatFlow.Intermediate, at);
        if (options.WantedCoolingRate is { } rate)
        {
            return estimate with { Settings = CoolingSearch.Solve(weld, trial => rate / CoolingOf(trial).Rate, at, Conduction, warnings) };
        }

        return options.WantedCoolingTime is not { } time ? estimate : estimate with
        {
            Settings = CoolingSearch.Solve(weld, trial => CoolingOf(trial).Time / time, CoolingRange.Lower, Conduction, warnings),
            En1011Settings = estimate.En1011 is null ? null : CoolingSearch.Solve(
                weld, trial => En1011.Of(trial, options.Process).CoolingTime / time, CoolingRange.Lower, "By EN 1011-2", warnings),
        };
    }
}
