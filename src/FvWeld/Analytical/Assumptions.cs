using FvWeld.Model;
using FvWeld.Numerics;

namespace FvWeld.Analytical;

/// <summary>What the analytical solver refuses, and what it leaves out of a case that it accepts.</summary>
internal static class Assumptions
{
    // Less than these is not worth a warning: a plate's excess over the air in K, and the share of a source beyond an edge.
    private const double SlightPreheat = 10, SlightOverhang = 1e-3;

    /// <exception cref="InvalidCaseException">The case has a source that this solver cannot treat.</exception>
    public static void ThrowIfUntreatable(WeldCase weld)
    {
        var problems = new List<InputProblem>();
        bool fillet = Body.PlatesOf(weld.Joint) is not null;
        if (weld.Source is LineSource && fillet)
        {
            problems.Add(new("source.type", "a line source runs through a flat plate, not a fillet joint",
                "Use source.type = \"point\" or a distributed source"));
        }

        if (weld is { Source: LineSource, Joint: PlateJoint { Thickness: null } })
        {
            problems.Add(new("joint.thickness", "a line source needs a plate to run through",
                "Give the thickness, or use source.type = \"point\""));
        }

        if (weld.Bead is not null && fillet)
        {
            problems.Add(new("bead", "the bimodal sources are for a bead on a flat plate",
                "Use `fvweld run`, which finds a fillet's bead, or remove [bead]"));
        }

        if (weld is { Losses: { Law: LossLaw.Ghosh, Emissivity: > 0 }, Source: PointSource or LineSource })
        {
            problems.Add(new("losses.law", "Ghosh's loss grows without bound at a point or line source",
                "Use a distributed source, such as source.type = \"gaussian\""));
        }

        if (problems.Count > 0)
        {
            throw new InvalidCaseException(problems);
        }
    }

    public static List<string> Warnings(WeldCase weld, Superposition model)
    {
        var warnings = new List<string>();
        OfMaterial(weld, "The analytical solver", warnings);
        OfLosses(weld, warnings);
        OfFiller(weld, model.Body, warnings);
        OfJoint(weld, model, warnings);
        if (model.IsSingular && (weld.Process.TravelAngle != 0 || weld.Process.WorkAngle != 0))
        {
            warnings.Add("A point or line source has no shape to lean: process.travel_angle and process.work_angle are ignored.");
        }

        if (weld.Process is { ArcForce: not null, Type: null })
        {
            warnings.Add("The analytical solver keeps the surface still: process.arc_force is ignored.");
        }

        if (weld.Process.HaloShare > 0 || weld.Process.ToeShare > 0)
        {
            warnings.Add(
                "The analytical solver puts all the arc's heat into the source: process.halo_share and process.toe_share are ignored.");
        }

        if (weld.Flow is not null)
        {
            warnings.Add("The analytical solver keeps the liquid still: [flow] is ignored.");
        }

        if (weld.Grid != new GridSettings())
        {
            warnings.Add("The analytical solver has no grid: [grid] is ignored.");
        }

        return warnings;
    }

    /// <summary>Names what constant properties leave out.</summary>
    public static void OfMaterial(WeldCase weld, string who, List<string> warnings)
    {
        var material = weld.Material;
        var (conductivity, heatCapacity) = material.MeanSolid(weld.Process.InitialTemperature);
        if (!material.Conductivity.IsConstant || !material.SpecificHeat.IsConstant)
        {
            warnings.Add(Invariant(
                $"{who} needs constant properties, and uses their means from {weld.Process.InitialTemperature:0} K to the solidus: ")
                + Invariant($"conductivity {conductivity:G4} W/(m K), specific heat {heatCapacity / material.Density:G4} J/(kg K)."));
        }

        if (material.LatentHeat > 0)
        {
            warnings.Add(
                Invariant($"{who} leaves out the plates' latent heat (material.latent_heat, {material.LatentHeat / 1e3:G4} kJ/kg)."));
        }

        bool conducts = material.LiquidConductivity is { } k && k != conductivity;
        bool stores = material.LiquidSpecificHeat is { } c && c * material.Density != heatCapacity;
        if (conducts || stores)
        {
            string keys = !stores ? "material.liquid_conductivity is" : !conducts ? "material.liquid_specific_heat is"
                : "material.liquid_conductivity and material.liquid_specific_heat are";
            warnings.Add($"{who} gives the pool the solid's properties: {keys} ignored.");
        }
    }

    private static void OfLosses(WeldCase weld, List<string> warnings)
    {
        var (losses, process) = (weld.Losses, weld.Process);
        if (losses.Law != LossLaw.Ghosh)
        {
            if (!losses.IsInsulated)
            {
                warnings.Add(
                    "The analytical solver leaves out the surface losses (losses.emissivity and losses.convection): the body is insulated. "
                    + "Set losses.law = \"ghosh\" for a loss from the top.");
            }

            return;
        }

        if (losses.Convection > 0 && weld.Joint is not PlateJoint { Thickness: null })
        {
            warnings.Add("Ghosh's loss acts on the top only: losses.convection on the underside is left out.");
        }

        if (losses.Emissivity > 0 && Math.Abs(process.InitialTemperature - process.AmbientTemperature) > SlightPreheat)
        {
            warnings.Add(
                "Only the loss that the weld's heat adds is counted: away from the weld the plate stays at process.initial_temperature.");
        }
    }

    private static void OfFiller(WeldCase weld, Body body, List<string> warnings)
    {
        if (weld.Wire is null)
        {
            return;
        }

        if (weld.Bead is not { } bead)
        {
            warnings.Add(Invariant(
                $"The analytical solver leaves out the [wire]: its {weld.FillerPower:0} W of heat, its deposit and the free surface. ")
                + (body.Wedge is null ? "Add a [bead] table to include the heat." : "`fvweld run` includes them."));
            return;
        }

        warnings.Add(Invariant(
            $"The wire's {weld.FillerPower:0} W are spread over the given [bead]; the droplets and the free surface are left out."));
        if (body.Crown > 0)
        {
            double thicker = body.Crown / (body.Plate.Gap - body.Crown);
            warnings.Add("As in Winczek's model, depth runs from the bead's crown: "
                + Invariant($"the {body.Crown * 1e3:G3} mm of air beside the bead conduct like metal")
                + (body.Plate.IsOpen ? "." : Invariant($", which makes the plate {thicker * 100:0} % thicker.")));
        }
    }

    private static void OfJoint(WeldCase weld, Superposition model, List<string> warnings)
    {
        var joint = weld.Joint;
        if (model.Body.Wedge is { } wedge)
        {
            warnings.Add(Invariant($"The fillet is solved as a flat plate scaled by 180°/{180 / wedge.Scale:0.#}° = {wedge.Scale:0.###}. ")
                + "That is exact only for a point source at the root of thick plates: a wide source's zones come out "
                + "too narrow and too deep. `fvweld compare` shows by how much.");
            if (joint.Width is not null)
            {
                warnings.Add("The analytical solver gives a fillet joint no edges: joint.width is ignored.");
            }
        }
        else if (Overhang(model) is > SlightOverhang and var share)
        {
            warnings.Add(Invariant(
                $"Up to {share * 100:G2} % of the source hangs over the plate's edge. The analytical solver folds that heat back in; ")
                + "`fvweld run` loses it.");
        }

        if (joint.Tilt != 0 || joint.Slope != 0)
        {
            warnings.Add("The analytical solver has no gravity: joint.tilt and joint.slope are ignored.");
        }

        if (joint.ContactConductance is not null)
        {
            warnings.Add("The analytical solver takes the plates' contact as perfect: joint.contact_conductance is ignored.");
        }
    }

    private static double Overhang(Superposition model)
    {
        var (edges, shape) = (model.Body.Edges, model.Arc.Shape);
        double clearance = double.MaxValue;
        for (int n = 0; !edges.IsOpen && n < model.Route.Legs.Length; n++)
        {
            var leg = model.Route.Legs[n];
            double end = model.Route.IsSteady ? leg.Y : leg.PositionAt(leg.End).Y;
            double gap = Math.Min(Math.Min(leg.Y, end) - edges.Start, edges.Start + edges.Gap - Math.Max(leg.Y, end));
            clearance = leg.Power > 0 ? Math.Min(clearance, gap) : clearance;
        }

        return clearance > Gaussian.Cutoff * shape.SideSigma ? 0 : shape.ShareRightOf(-clearance);
    }
}
