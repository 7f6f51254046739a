namespace FvWeld.IO.Units;

/// <summary>
/// Powers of the base units. The angle counts as one, so that degrees are never taken for a plain number. So does an element's share of
/// the mass, for which a bare number is a percentage, and so does a hardness, which is only ever given in HV.
/// </summary>
internal readonly record struct Dimension(
    int Metre = 0, int Kilogram = 0, int Second = 0, int Kelvin = 0, int Ampere = 0, int Radian = 0, int Share = 0, int Vickers = 0)
{
    public static readonly Dimension None;
    public static readonly Dimension Length = new(Metre: 1);
    public static readonly Dimension Mass = new(Kilogram: 1);
    public static readonly Dimension Time = new(Second: 1);
    public static readonly Dimension Temperature = new(Kelvin: 1);
    public static readonly Dimension Current = new(Ampere: 1);
    public static readonly Dimension Angle = new(Radian: 1);
    public static readonly Dimension MassShare = new(Share: 1);
    public static readonly Dimension Hardness = new(Vickers: 1);
    public static readonly Dimension Area = Length * Length;
    public static readonly Dimension Volume = Area * Length;
    public static readonly Dimension Speed = Length / Time;
    public static readonly Dimension Frequency = None / Time;
    public static readonly Dimension Force = Mass * Speed / Time;
    public static readonly Dimension Energy = Force * Length;
    public static readonly Dimension Power = Energy / Time;
    public static readonly Dimension Voltage = Power / Current;
    public static readonly Dimension Density = Mass / Volume;
    public static readonly Dimension Conductivity = Power / Length / Temperature;
    public static readonly Dimension SpecificEnergy = Energy / Mass;
    public static readonly Dimension SpecificHeat = SpecificEnergy / Temperature;
    public static readonly Dimension VolumetricHeatCapacity = SpecificHeat * Density;
    public static readonly Dimension Diffusivity = Area / Time;
    public static readonly Dimension HeatTransfer = Conductivity / Length;
    public static readonly Dimension SurfaceTension = Force / Length;
    public static readonly Dimension Stress = Force / Area;
    public static readonly Dimension Viscosity = Stress * Time;
    public static readonly Dimension CoolingRate = Temperature / Time;

    private static readonly Naming[] Names =
    [
        new(None, "a plain number", "", ""),
        new(Length, "a length", "mm", "m"),
        new(Temperature, "a temperature", "K", "K"),
        new(Time, "a time", "s", "s"),
        new(Speed, "a speed", "mm/s", "m/s"),
        new(Angle, "an angle", "deg", "rad"),
        new(Current, "a current", "A", "A"),
        new(Voltage, "a voltage", "V", "V"),
        new(Power, "a power", "W", "W"),
        new(Conductivity, "a thermal conductivity", "W/(m K)", "W/(m K)"),
        new(SpecificHeat, "a specific heat", "J/(kg K)", "J/(kg K)"),
        new(Density, "a density", "kg/m3", "kg/m3"),
        new(SpecificEnergy, "an energy for each mass", "kJ/kg", "J/kg"),
        new(VolumetricHeatCapacity, "a heat capacity for each volume", "J/(m3 K)", "J/(m3 K)"),
        new(Diffusivity, "a diffusivity", "mm2/s", "m2/s"),
        new(HeatTransfer, "a heat transfer coefficient", "W/(m2 K)", "W/(m2 K)"),
        new(SurfaceTension, "a surface tension", "N/m", "N/m"),
        new(Viscosity, "a viscosity", "Pa s", "Pa s"),
        new(Frequency, "a frequency", "Hz", "Hz"),
        new(Force, "a force", "N", "N"),
        new(Energy, "an energy", "J", "J"),
        new(Mass, "a mass", "kg", "kg"),
        new(Area, "an area", "mm2", "m2"),
        new(Volume, "a volume", "mm3", "m3"),
        new(CoolingRate, "a cooling rate", "K/s", "K/s"),
        new(Stress, "a stress", "Pa", "Pa"),
        new(SurfaceTension / Temperature, "a slope of surface tension", "N/(m K)", "N/(m K)"),
        new(None / Temperature, "a thermal expansion", "1/K", "1/K"),
        new(Density / Time, "a drag for each volume", "kg/(m3 s)", "kg/(m3 s)"),
        new(MassShare, "a share by mass", "wt%", "kg/kg"),
        new(Hardness, "a Vickers hardness", "HV", "HV"),
    ];

    /// <summary>With its article, for messages: "a speed".</summary>
    public string Name => Named.Name;

    /// <summary>The unit in which a welder would give it.</summary>
    public string UsualUnit => Named.UsualUnit;

    public string SiUnit => Named.SiUnit;

    private Naming Named
    {
        get
        {
            foreach (var naming in Names)
            {
                if (naming.Dimension == this)
                {
                    return naming;
                }
            }

            (string Symbol, int Power)[] powers =
            [
                ("m", Metre), ("kg", Kilogram), ("s", Second), ("K", Kelvin), ("A", Ampere), ("rad", Radian), ("wt%", Share),
                ("HV", Vickers),
            ];
            string si = string.Join(' ', powers.Where(part => part.Power != 0).Select(part => Invariant($"{part.Symbol}^{part.Power}")));
            return new(this, "a quantity in " + si, si, si);
        }
    }

    public static Dimension operator *(Dimension a, Dimension b) => new(
        a.Metre + b.Metre, a.Kilogram + b.Kilogram, a.Second + b.Second, a.Kelvin + b.Kelvin, a.Ampere + b.Ampere, a.Radian + b.Radian,
        a.Share + b.Share, a.Vickers + b.Vickers);

    public static Dimension operator /(Dimension a, Dimension b) => a * b.To(-1);

    public Dimension To(int power) => new(
        Metre * power, Kilogram * power, Second * power, Kelvin * power, Ampere * power, Radian * power, Share * power, Vickers * power);

    public bool Equals(Dimension other) => Metre == other.Metre && Kilogram == other.Kilogram && Second == other.Second
        && Kelvin == other.Kelvin && Ampere == other.Ampere && Radian == other.Radian && Share == other.Share && Vickers == other.Vickers;

    public override int GetHashCode() => HashCode.Combine(Metre, Kilogram, Second, Kelvin, Ampere, Radian, Share, Vickers);

    public override string ToString() => Name;

    private sealed record Naming(Dimension Dimension, string Name, string UsualUnit, string SiUnit);
}
