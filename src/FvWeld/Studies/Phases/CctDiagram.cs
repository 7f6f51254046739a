using FvWeld.Metallurgy;
using FvWeld.Model;

namespace FvWeld.Studies;

/// <summary>Where a cooling curve crosses a line of the diagram.</summary>
/// <param name="Time">Since the metal fell through <see cref="CctDiagram.Start"/>, s.</param>
/// <param name="Temperature">K.</param>
internal readonly record struct CctPoint(double Time, double Temperature)
{
    public static CctPoint None => new(double.NaN, double.NaN);
}

/// <summary>One cooling curve of the diagram, and what it leaves.</summary>
/// <param name="CoolingTime">t8/5, s.</param>
/// <param name="Cold">The steel after it.</param>
/// <param name="Yurioka">His hardness for the same t8/5.</param>
/// <param name="Crossings">One for each of <see cref="CctDiagram.Lines"/>; NaN for a line that it misses.</param>
internal sealed record CctCurve(double CoolingTime, Microstructure Cold, double Yurioka, CctPoint[] Crossings);

/// <summary>A steel's continuous-cooling diagram for welding: the cycles of the fusion line in a thick plate, from fast to slow.</summary>
internal sealed class CctDiagram
{
    // A phase starts with this share of the whole, and the austenite is gone when this share is left.
    private const double Trace = 0.01;

    // Rykalin's cycles start from the room's temperature, K, and are followed in steps of this ratio of times, about 1 to 2 K.
    private const double Room = Chemistry.ZeroCelsius + 20, TimeRatio = 1.002, FirstAge = 0.1;

    // Round numbers, nearly even in their logarithm, from 1 to 1000 s.
    private const int Decades = 3;
    private static readonly double[] InDecade = [1, 1.1, 1.2, 1.35, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9];

    public CctDiagram(Steel steel, double peak)
    {
        (Steel, Peak, Start) = (steel, peak, Math.Max(steel.Ac3, steel.Chemistry.Ae3));
        for (int n = 0; n <= Decades * InDecade.Length; n++)
        {
            Curves.Add(Follow(Math.Round(InDecade[n % InDecade.Length] * Math.Pow(10, n / InDecade.Length), 6)));
        }
    }

    /// <summary>The start of each phase, and the end of the austenite above Ms.</summary>
    public static string[] Lines { get; } = ["ferrite_start", "pearlite_start", "bainite_start", "martensite_start", "finish"];

    public Steel Steel { get; }

    /// <summary>Of every cycle, K.</summary>
    public double Peak { get; }

    /// <summary>Where the diagram's clock starts, K.</summary>
    public double Start { get; }

    public List<CctCurve> Curves { get; } = [];

    /// <summary>When the cycle of a t8/5 falls through a temperature, on the diagram's clock.</summary>
    public double TimeAt(double coolingTime, double temperature) => PeakTime(coolingTime) * (AgeAt(temperature) - AgeAt(Start));

    private double PeakTime(double coolingTime) => coolingTime / (AgeAt(CoolingRange.Lower) - AgeAt(CoolingRange.Upper));

    /// <summary>An age is the time since the arc passed, over that of the peak.</summary>
    private double TemperatureAt(double age) => Room + (Peak - Room) / age * Math.Exp(1 - 1 / age);

    private double AgeAt(double temperature)
    {
        double young = 1, old = Math.E * (Peak - Room) / (temperature - Room);
        while (old - young > 1e-9 * old)
        {
            double middle = (young + old) / 2;
            (young, old) = TemperatureAt(middle) > temperature ? (middle, old) : (young, middle);
        }

        return old;
    }

    private CctCurve Follow(double coolingTime)
    {
        double peakTime = PeakTime(coolingTime), startAge = AgeAt(Start), temperature = TemperatureAt(FirstAge);
        var point = new Transformation(Steel, Steel.AsDelivered, temperature);
        var crossings = Array.ConvertAll(Lines, _ => CctPoint.None);
        for (double age = FirstAge; age < startAge || temperature > Steel.MartensiteStart; age *= TimeRatio)
        {
            double next = TemperatureAt(age * TimeRatio);
            point.Ramp(temperature, next, peakTime * age * (TimeRatio - 1));
            temperature = next;
            if (age < startAge)
            {
                continue;
            }

            // A copy that is quenched shows what has formed so far.
            var copy = point;
            var soFar = copy.Cold();
            bool isLeft = soFar.Martensite > Trace;
            ReadOnlySpan<bool> isPast =
                [soFar.Ferrite > Trace, soFar.Pearlite > Trace, soFar.Bainite > Trace, isLeft && next <= Steel.MartensiteStart, !isLeft];
            for (int line = 0; line < crossings.Length; line++)
            {
                if (isPast[line] && double.IsNaN(crossings[line].Time))
                {
                    crossings[line] = new(peakTime * (age * TimeRatio - startAge), Math.Max(next, Steel.MartensiteStart));
                }
            }
        }

        return new(coolingTime, point.Cold(), Steel.Yurioka(coolingTime), crossings);
    }
}
