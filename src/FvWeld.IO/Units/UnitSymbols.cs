namespace FvWeld.IO.Units;

/// <summary>The symbols from which units are built. There is no millikelvin: "W/mK" is watts for each metre and kelvin.</summary>
internal static class UnitSymbols
{
    public const double Inch = 0.0254;

    /// <summary>The unit of a symbol in its right letter case.</summary>
    public static Unit? Exact(string symbol) => symbol switch
    {
        "m" => new(Dimension.Length, 1),
        "g" => new(Dimension.Mass, 1e-3),
        "s" => new(Dimension.Time, 1),
        "h" => new(Dimension.Time, 3600),
        "mA" => new(Dimension.Current, 1e-3),
        "mV" => new(Dimension.Voltage, 1e-3),
        "mW" => new(Dimension.Power, 1e-3),
        "MW" => new(Dimension.Power, 1e6),
        "mJ" => new(Dimension.Energy, 1e-3),
        "MJ" => new(Dimension.Energy, 1e6),
        "mN" => new(Dimension.Force, 1e-3),
        "mPa" => new(Dimension.Stress, 1e-3),
        "MPa" => new(Dimension.Stress, 1e6),

        // In any other letter case it is a specific heat.
        "cP" => new(Dimension.Viscosity, 1e-3),
        _ => null,
    };

    /// <summary>The unit of a symbol that means the same in any letter case.</summary>
    public static Unit? AnyCase(string symbol) => symbol.ToLowerInvariant() switch
    {
        "m" or "metre" or "metres" or "meter" or "meters" => new(Dimension.Length, 1),
        "cm" or "centimetre" or "centimetres" or "centimeter" or "centimeters" => new(Dimension.Length, 1e-2),
        "mm" or "millimetre" or "millimetres" or "millimeter" or "millimeters" => new(Dimension.Length, 1e-3),
        "µm" or "μm" or "um" or "micron" or "microns" => new(Dimension.Length, 1e-6),
        "in" or "inch" or "inches" or "\"" or "″" => new(Dimension.Length, Inch),
        "ft" or "foot" or "feet" => new(Dimension.Length, 12 * Inch),
        "ipm" => new(Dimension.Speed, Inch / 60),
        "ips" => new(Dimension.Speed, Inch),
        "g" => new(Dimension.Mass, 1e-3),
        "kg" => new(Dimension.Mass, 1),
        "lb" => new(Dimension.Mass, 0.45359237),
        "s" or "sec" or "secs" or "second" or "seconds" => new(Dimension.Time, 1),
        "ms" or "msec" or "millis" or "millisecond" or "milliseconds" => new(Dimension.Time, 1e-3),
        "µs" or "μs" or "us" or "usec" or "microsecond" or "microseconds" => new(Dimension.Time, 1e-6),
        "min" or "mins" or "minute" or "minutes" => new(Dimension.Time, 60),
        "h" or "hr" or "hrs" or "hour" or "hours" => new(Dimension.Time, 3600),
        "hz" => new(Dimension.Frequency, 1),
        "khz" => new(Dimension.Frequency, 1e3),
        "k" or "°k" or "degk" or "kelvin" or "kelvins" or "°kelvin" => new(Dimension.Temperature, 1),
        "c" or "°c" or "degc" or "oc" or "celsius" or "°celsius" or "centigrade" or "°centigrade" => new(Dimension.Temperature, 1, 273.15),
        "f" or "°f" or "degf" or "fahrenheit" or "°fahrenheit" => new(Dimension.Temperature, 5.0 / 9, 459.67 * 5 / 9),
        "°r" or "degr" or "rankine" or "°rankine" => new(Dimension.Temperature, 5.0 / 9),
        "°" or "deg" or "degree" or "degrees" => new(Dimension.Angle, Math.PI / 180),
        "rad" or "radian" or "radians" => new(Dimension.Angle, 1),
        "a" or "amp" or "amps" or "ampere" or "amperes" => new(Dimension.Current, 1),
        "ka" => new(Dimension.Current, 1e3),
        "v" or "volt" or "volts" => new(Dimension.Voltage, 1),
        "kv" => new(Dimension.Voltage, 1e3),
        "w" or "watt" or "watts" => new(Dimension.Power, 1),
        "kw" => new(Dimension.Power, 1e3),
        "j" or "joule" or "joules" => new(Dimension.Energy, 1),
        "kj" => new(Dimension.Energy, 1e3),
        "cal" => new(Dimension.Energy, 4.184),
        "kcal" => new(Dimension.Energy, 4184),
        "btu" => new(Dimension.Energy, 1055.05585262),
        "n" => new(Dimension.Force, 1),
        "dyn" or "dyne" => new(Dimension.Force, 1e-5),
        "pa" => new(Dimension.Stress, 1),
        "kpa" => new(Dimension.Stress, 1e3),
        "wt%" => new(Dimension.MassShare, 0.01),
        "ppm" => new(Dimension.MassShare, 1e-6),
        "hv" or "vickers" => new(Dimension.Hardness, 1),
        "%" or "percent" => new(Dimension.None, 0.01),
        _ => null,
    };
}
