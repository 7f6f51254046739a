using FvWeld.Model;

namespace FvWeld.Benchmarks;

/// <summary>
/// Seeded welds as a shop would set them, over every process, joint and position and 1.6–25 mm plate. The current follows the
/// thickness and the position only loosely, so some are too hot and some too cold.
/// </summary>
internal static class RoutineWelds
{
    private const double Millimetre = 1e-3, Degree = Math.PI / 180;

    // Currents in A, diameters in mm, and the arc energy in kJ/mm at 6 mm of plate.
    private static readonly Recipe[] Recipes =
    [
        new(ProcessType.Gmaw, MaterialLibrary.CarbonSteel, 70, 190, [0.8, 1.0], 0.7),
        new(ProcessType.Gmaw, MaterialLibrary.CarbonSteel, 220, 380, [1.2, 1.4, 1.6], 1.0) { Thinnest = 4 },
        new(ProcessType.Gmaw, MaterialLibrary.CarbonSteel, 90, 340, [1.0, 1.2], 0.9) { Gas = new() { CarbonDioxide = 1 } },
        new(ProcessType.Gmaw, MaterialLibrary.CarbonSteel, 80, 260, [1.0, 1.2], 0.7) { Transfer = TransferMode.Pulsed },
        new(ProcessType.Gmaw, MaterialLibrary.Stainless304L, 80, 280, [1.0, 1.2], 0.7),
        new(ProcessType.Gmaw, MaterialLibrary.Al6061, 90, 320, [1.2, 1.6], 0.5),
        new(ProcessType.Fcaw, MaterialLibrary.CarbonSteel, 140, 320, [1.2, 1.4], 1.1) { Thinnest = 3 },
        new(ProcessType.Fcaw, MaterialLibrary.Stainless316L, 130, 240, [1.2], 0.9) { Thinnest = 3 },
        new(ProcessType.Mcaw, MaterialLibrary.CarbonSteel, 170, 360, [1.2, 1.4], 1.0) { Thinnest = 3 },
        new(ProcessType.Gtaw, MaterialLibrary.Stainless304L, 55, 220, [0, 1.0, 1.6], 1.0),
        new(ProcessType.Gtaw, MaterialLibrary.CarbonSteel, 70, 240, [0, 1.0, 1.6], 1.1),
        new(ProcessType.Gtaw, MaterialLibrary.Al6061, 80, 330, [0, 1.6, 2.4], 1.1),
        new(ProcessType.Saw, MaterialLibrary.CarbonSteel, 350, 800, [3.2, 4.0], 1.2) { Thinnest = 6 },
        new(ProcessType.Smaw, MaterialLibrary.CarbonSteel, 70, 200, [2.5, 3.2, 4.0], 1.1) { Thinnest = 2.5 },
    ];

    public static WeldCase Of(int seed)
    {
        var random = new Random(3000 + 7919 * seed);
        var recipe = Recipes[seed % Recipes.Length];
        double share = random.NextDouble(), thickness = recipe.Thinnest * Math.Pow(25 / recipe.Thinnest, share);
        var joint = JointOf(random, thickness * Millimetre, recipe.Type == ProcessType.Saw);
        double level = Math.Clamp(1.2 * share + random.Between(-0.15, 0.15), 0, 1) * (joint.Position > WeldPosition.PB ? 0.7 : 1);
        double current = double.Lerp(recipe.LeastCurrent, recipe.MostCurrent, level);
        double voltage = Processes.ProcessTraits.Of(recipe.Type).UsualVoltage(current) * random.Between(0.92, 1.15);
        double energy = 1e6 * recipe.Energy * Math.Pow(Math.Min(thickness, 14) / 6, 0.85) * random.Between(0.75, 1.25);
        double speed = current * voltage / energy;
        return new()
        {
            Process = new()
            {
                Type = recipe.Type,
                Gas = recipe.Gas,
                Transfer = recipe.Transfer,
                Current = current,
                Voltage = voltage,
                TravelSpeed = speed,
                InitialTemperature = 298 + (thickness > 12 ? random.Sometimes(0, 125) : 0),
                TravelAngle = random.Sometimes(-20, 20) * Degree,
                WorkAngle = random.Sometimes(-8, 8) * Degree,
            },
            Wire = WireOf(random, recipe, level, current),
            Joint = joint,
            Material = recipe.Alloy.Material,
        };
    }

    private static Wire? WireOf(Random random, Recipe recipe, double level, double current)
    {
        bool cold = recipe.Type == ProcessType.Gtaw;
        int size = cold ? random.Next(recipe.Diameters.Length) : (int)(0.999 * level * recipe.Diameters.Length);
        var wire = new Wire { Diameter = recipe.Diameters[size] * Millimetre };

        // A cold wire is fed at 0.05 to 0.12 mm³/s for each ampere.
        return wire.Diameter == 0 ? null : cold ? wire with { FeedSpeed = current * random.Between(0.05e-9, 0.12e-9) / wire.Area } : wire;
    }

    private static Joint JointOf(Random random, double thickness, bool underFlux)
    {
        double web = thickness * random.Between(0.8, 1.2);
        Joint joint = random.Next(5) switch
        {
            0 => new PlateJoint(thickness),
            1 => new CornerJoint(thickness) { WebThickness = web },
            2 => new TeeJoint(thickness) { WebThickness = web },
            3 => new LapJoint(thickness) { WebThickness = web, ContactConductance = random.Next(2) == 0 ? null : 2000 },
            _ => new ButtJoint(thickness)
            {
                Angle = random.Between(60, 90) * Degree,
                RootFace = thickness < 4 * Millimetre ? thickness : random.Between(0.35, 0.6) * thickness,
            },
        };
        WeldPosition[] positions = joint is PlateJoint or ButtJoint
            ? [WeldPosition.PA, WeldPosition.PA, WeldPosition.PC, WeldPosition.PE, WeldPosition.PF, WeldPosition.PG]
            : [WeldPosition.PA, WeldPosition.PB, WeldPosition.PB, WeldPosition.PD, WeldPosition.PF, WeldPosition.PG];
        return joint with { Position = positions[random.Next(underFlux ? 2 : positions.Length)] };
    }

    private sealed record Recipe(ProcessType Type, Alloy Alloy, double LeastCurrent, double MostCurrent, double[] Diameters, double Energy)
    {
        public double Thinnest { get; init; } = 1.6;

        public ShieldingGas? Gas { get; init; }

        public TransferMode? Transfer { get; init; }
    }
}
