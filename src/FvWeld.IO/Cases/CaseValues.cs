using FvWeld.Model;
using FvWeld.Processes;

namespace FvWeld.IO.Cases;

/// <summary>A key with its value in SI: a double, string, bool, list of doubles, property curve, profile or cell counts.</summary>
internal sealed record CaseValue(string Key, object Value);

/// <summary>Lists a case under the keys of the case file, in the file's order.</summary>
internal sealed class CaseValues
{
    private readonly List<CaseValue> values = [];
    private string table = "";

    /// <summary>What follows from a process type is left out, so that it still follows when the case is edited.</summary>
    public static List<CaseValue> Of(WeldCase weld)
    {
        var list = new CaseValues();
        bool typed = weld.Process.Type is not null;
        weld = typed ? weld : ProcessModel.Complete(weld);
        list.Add("format", (double)CaseKeys.Format);
        list.Add("title", weld.Title);
        list.Add(weld.Process);
        list.Add(typed && !weld.HasSource ? null : weld.Source);
        list.Add(weld.Wire, weld.Bead, typed);
        list.Add(weld.Joint, typed);
        list.Add(weld.Material);
        list.Add(weld.Losses);
        list.Add(weld.Path);
        list.Add(weld.Grid);
        list.Add(weld.Probes);
        list.table = "output.";
        list.Add("isotherms", weld.MeasuredIsotherms);
        list.Add("units", weld.Units == UnitSystem.Si ? null : weld.Units.ToString().ToLowerInvariant());
        return list.values;
    }

    public static List<CaseValue> Of(Material material)
    {
        var list = new CaseValues();
        list.Add(material);
        return list.values;
    }

    private void Add(string word, object? value)
    {
        if (value is not null)
        {
            values.Add(new(table + word, value is PropertyCurve { Values: [var constant] } ? constant : value));
        }
    }

    private void Add(Process process)
    {
        table = "process.";
        Add("type", process.Type is { } type ? ProcessNames.Of(type) : null);
        Add("gas", process.Gas?.ToString());
        Add("transfer", process.Transfer is { } transfer ? ProcessNames.Of(transfer) : null);
        Add("travel_speed", process.TravelSpeed);
        Add("current", process.Current);
        Add("voltage", process.Voltage);
        Add("electrical_power", process.ElectricalPower);
        Add("arc_efficiency", process.ArcEfficiency);
        Add("total_efficiency", process.TotalEfficiency);
        Add("power", process.Power);
        Add("initial_temperature", process.InitialTemperature);
        Add("ambient_temperature", process.AmbientTemperature);
        Add("travel_angle", process.TravelAngle);
        Add("work_angle", process.WorkAngle);
        Add("offset", process.Offset);
        Add("arc_force", process.ArcForce);
        Add("toe_share", process.ToeShare);
        Add("halo_share", process.HaloShare);
    }

    private void Add(HeatSource? source)
    {
        table = "source.";
        switch (source)
        {
            case GaussianSource gaussian:
                Add("type", "gaussian");
                Add("sigma", gaussian.Sigma);
                break;
            case GoldakSource goldak:
                Add("type", "goldak");
                Add("front", goldak.Front);
                Add("rear", goldak.Rear);
                Add("half_width", goldak.HalfWidth);
                Add("depth", goldak.Depth);
                Add("front_share", goldak.FrontShare);
                break;
            case EllipsoidSource ellipsoid:
                Add("type", "ellipsoid");
                Add("half_length", ellipsoid.HalfLength);
                Add("half_width", ellipsoid.HalfWidth);
                Add("depth", ellipsoid.Depth);
                break;
            case GaussianParabolicSource parabolic:
                Add("type", "gaussian-parabolic");
                Add("radius", parabolic.Radius);
                Add("depth", parabolic.Depth);
                break;
            case not null:
                Add("type", source is LineSource ? "line" : "point");
                break;
        }
    }

    private void Add(Wire? wire, BeadSource? bead, bool typed)
    {
        table = "wire.";
        Add("diameter", wire?.Diameter);
        Add("feed_speed", wire?.GivenFeedSpeed);
        Add("material", wire?.Material?.Name);
        Add("metal_share", wire?.MetalShare);
        Add("contact_tip_distance", typed ? wire?.GivenTipDistance : wire?.ContactTipDistance);
        Add("droplet_temperature", typed ? wire?.GivenDropletTemperature : wire?.DropletTemperature);
        Add("source_height", wire?.SourceHeight);
        Add("droplet_frequency", wire?.DropletFrequency);
        Add("impact_speed", wire?.ImpactSpeed);
        Add("arc_length", wire?.ArcLength);
        Add("plasma_density", wire?.PlasmaDensity);
        Add("plasma_viscosity", wire?.PlasmaViscosity);
        table = "bead.";
        Add("outline", bead is null ? null : bead.Outline == BeadOutline.Elliptic ? "elliptic" : "parabolic");
        Add("width", bead?.Width);
        Add("height", bead?.Height);
        Add("depth", bead?.Depth);
    }

    private void Add(Joint joint, bool typed)
    {
        table = "joint.";
        void Plates(string type, double? thickness, double? web = null, double? angle = null)
        {
            Add("type", type);
            Add("thickness", thickness);
            Add("web_thickness", web);
            Add("angle", angle);
        }

        switch (joint)
        {
            case PlateJoint plate:
                Plates("plate", plate.Thickness);
                break;
            case FilletJoint fillet:
                Plates(fillet is TeeJoint ? "tee" : "corner", fillet.Thickness, fillet.WebThickness, fillet.Angle);
                break;
            case LapJoint lap:
                Plates("lap", lap.Thickness, lap.WebThickness);
                Add("overlap", lap.Overlap);
                break;
            case ButtJoint butt:
                Plates("butt", butt.Thickness, butt.WebThickness, butt.Angle);
                Add("root_face", butt.RootFace);
                break;
            case ProfileJoint profiles:
                Add("type", "profile");
                Add("top", profiles.Top);
                Add("bottom", profiles.Bottom);
                break;
        }

        Add("width", joint.Width);
        bool byAngles = (joint.GivenTilt ?? joint.GivenSlope) is not null || (joint.Position is null && !typed);
        Add("position", byAngles ? null : joint.Position?.ToString());
        Add("tilt", byAngles ? joint.Tilt : null);
        Add("slope", byAngles ? joint.Slope : null);
        Add("contact_conductance", joint.ContactConductance);
    }

    private void Add(Material material)
    {
        table = "material.";

        // A name would bring back any value of the library's that the case has taken away.
        bool nameIsSafe = material.Name is not null && MaterialLibrary.Find(material.Name)?.Material is { } stored
            && material is { LiquidConductivity: not null, LiquidSpecificHeat: not null, SurfaceTension: not null }
            && (stored.Ac1 is null || material is { Ac1: not null, Ac3: not null });
        Add("name", nameIsSafe ? material.Name : null);
        Add("density", material.Density);
        Add("conductivity", material.Conductivity);
        Add("specific_heat", material.SpecificHeat);
        Add("solidus", material.Solidus);
        Add("liquidus", material.Liquidus);
        Add("latent_heat", material.LatentHeat);
        Add("liquid_conductivity", material.LiquidConductivity);
        Add("liquid_specific_heat", material.LiquidSpecificHeat);
        Add("surface_tension", material.SurfaceTension);
        Add("ac1", material.Ac1);
        Add("ac3", material.Ac3);
    }

    private void Add(Losses losses)
    {
        table = "losses.";
        Add("emissivity", losses.GivenEmissivity);
        Add("convection", losses.Convection);
        Add("law", losses.Law == LossLaw.Ghosh ? "ghosh" : "radiation");
    }

    private void Add(WeldPath? path)
    {
        table = "path.";
        var segments = path?.Segments ?? [];
        if (segments is [{ X: > 0 and var length } only] && only == new PathSegment { X = length })
        {
            Add("length", length);
            segments = [];
        }

        Add("weave.amplitude", path?.Weave?.Amplitude);
        Add("weave.frequency", path?.Weave?.Frequency);
        for (int n = 0; n < segments.Count; n++)
        {
            table = Invariant($"path.segment.{n}.");
            Add("x", segments[n].X);
            Add("y", segments[n].Y);
            Add("speed", segments[n].Speed);
            Add("power", segments[n].Power);
            Add("arc_on", segments[n].ArcOn);
            Add("dwell", segments[n].Dwell);
        }
    }

    private void Add(GridSettings grid)
    {
        table = "grid.";
        string resolution = grid.Resolution switch { Resolution.Coarse => "coarse", Resolution.Fine => "fine", _ => "medium" };
        Add("resolution", grid.Cells is null ? resolution : null);
        Add("cells", grid.Cells);
        Add("refinement", grid.Refinement);
        Add("length", grid.Length);
        Add("width", grid.Width);
        Add("symmetry", grid.Symmetry);
    }

    private void Add(IReadOnlyList<Probe> probes)
    {
        for (int n = 0; n < probes.Count; n++)
        {
            table = Invariant($"probe.{n}.");
            Add("name", probes[n].Name);
            Add("x", probes[n].X);
            Add("y", probes[n].Y);
            Add("z", probes[n].Z);
            Add("times", probes[n].Times);
        }
    }
}
