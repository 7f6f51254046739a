namespace FvWeld.Model;

/// <summary>How the top surface loses heat.</summary>
public enum LossLaw
{
    /// <summary>Grey-body radiation plus convection.</summary>
    Radiation,

    /// <summary>One coefficient for both, h = 24.1e-4 ε T^1.61 with T in °C, as Ghosh, Yadav and Kumar (2017) use it.</summary>
    Ghosh,
}

/// <summary>Heat lost to the surroundings: by <see cref="Law"/> from the top, by convection from the underside.</summary>
public sealed record Losses
{
    /// <summary>Assumed for bright aluminium, and for any metal under a blanket of flux.</summary>
    internal const double LowEmissivity = 0.2;

    private const double StefanBoltzmann = 5.670374419e-8;

    /// <summary>An insulated body.</summary>
    public static Losses None { get; } = new() { Emissivity = 0, Convection = 0 };

    /// <summary>From 0 to 1. Unless it is set, a solver takes the metal's and the process's; carbon steel's is read here.</summary>
    public double Emissivity
    {
        get => GivenEmissivity ?? 0.7;
        init => GivenEmissivity = value;
    }

    /// <summary>W/(m² K).</summary>
    public double Convection { get; init; } = 15;

    /// <summary>The law for the top surface.</summary>
    public LossLaw Law { get; init; }

    internal double? GivenEmissivity { get; init; }

    /// <summary>If so, the solvers skip the losses altogether. Every way of losing heat must be asked here.</summary>
    internal bool IsInsulated => Emissivity == 0 && Convection == 0;

    /// <summary>The flux from the top, W/m², and its derivative by the temperature.</summary>
    internal (double Flux, double Slope) FromTop(double temperature, double ambient)
    {
        double excess = temperature - ambient;
        if (Law == LossLaw.Ghosh)
        {
            double celsius = Math.Max(temperature - 273.15, 1e-9), h = 24.1e-4 * Emissivity * Math.Pow(celsius, 1.61);
            return (h * excess, h * (1 + 1.61 * Math.Max(excess, 0) / celsius));
        }

        double grey = Emissivity * StefanBoltzmann, cube = Math.Abs(temperature) * temperature * temperature;
        return (grey * (cube * temperature - ambient * ambient * ambient * ambient) + Convection * excess, 4 * grey * cube + Convection);
    }
}
