using FvWeld.Model;

namespace FvWeld.Metallurgy;

/// <summary>How fast austenite decomposes: Li, Niebuhr, Meekisho and Atteridge (1998), Metall. Mater. Trans. B 29, 661.</summary>
/// <remarks>Each rate is dS/dt for the ASTM grain number 0. <see cref="Fraction"/> turns the progress S into a fraction.</remarks>
internal sealed class Kinetics
{
    /// <summary>The grain number G speeds a reaction by 2^(n G).</summary>
    public const double FerriteGrainPower = 0.41, PearliteGrainPower = 0.32, BainiteGrainPower = 0.29;

    private const double Activation = 27500 / 1.987;
    private const int SigmoidCells = 64;

    // S at even steps of X^0.6, in which it is nearly straight, up to X = 1/2. The other half is its mirror image.
    private static readonly double RootStep = Math.Pow(0.5, 0.6) / SigmoidCells;
    private static readonly double[] Sigmoid = IntegrateSigmoid();

    public Kinetics(Chemistry x)
    {
        double ferrite = 1.00 + 6.31 * x.C + 1.78 * x.Mn + 0.31 * x.Si + 1.12 * x.Ni + 2.70 * x.Cr + 4.06 * x.Mo;
        double pearlite = -4.25 + 4.12 * x.C + 4.36 * x.Mn + 0.44 * x.Si + 1.71 * x.Ni + 3.33 * x.Cr + 5.19 * Math.Sqrt(x.Mo);
        double bainite = -10.23 + 10.18 * x.C + 0.85 * x.Mn + 0.55 * x.Ni + 0.90 * x.Cr + 0.36 * x.Mo;
        Ferrite = Reaction(x.BainiteStart, x.Ae3, cubic: true, ferrite);
        Pearlite = Reaction(x.BainiteStart, x.Ae1, cubic: true, pearlite);
        Bainite = Reaction(x.MartensiteStart, x.BainiteStart, cubic: false, bainite);
    }

    public RateTable Ferrite { get; }

    public RateTable Pearlite { get; }

    public RateTable Bainite { get; }

    /// <summary>The inverse of S(X) = ∫dx / (x^(0.4 (1 − x)) (1 − x)^(0.4 x)).</summary>
    public static double Fraction(double progress)
    {
        double half = Sigmoid[SigmoidCells], fromEnd = Math.Min(progress, 2 * half - progress), part = 0;
        if (fromEnd > 0)
        {
            int cell = Math.Min((int)(fromEnd / half * SigmoidCells), SigmoidCells - 1);
            while (cell > 0 && Sigmoid[cell] > fromEnd)
            {
                cell--;
            }

            while (cell < SigmoidCells - 1 && Sigmoid[cell + 1] < fromEnd)
            {
                cell++;
            }

            part = Math.Pow(RootStep * (cell + (fromEnd - Sigmoid[cell]) / (Sigmoid[cell + 1] - Sigmoid[cell])), 1 / 0.6);
        }

        return progress > half ? 1 - part : part;
    }

    /// <summary>Koistinen and Marburger: the share of the austenite that is martensite, so many kelvins under Ms.</summary>
    public static double Martensite(double undercooling) => undercooling > 0 ? 1 - Math.Exp(-0.011 * undercooling) : 0;

    private static RateTable Reaction(double end, double start, bool cubic, double logDelay) => new(end, start, temperature =>
    {
        double undercooling = start - temperature;
        return undercooling * undercooling * (cubic ? undercooling : 1) * Math.Exp(-Activation / temperature - logDelay);
    });

    private static double[] IntegrateSigmoid()
    {
        var sums = new double[SigmoidCells + 1];
        for (int n = 0; n < SigmoidCells; n++)
        {
            double x = Math.Pow((n + 0.5) * RootStep, 1 / 0.6);
            sums[n + 1] = sums[n] + RootStep / 0.6 * Math.Pow(x / (1 - x), 0.4 * x);
        }

        return sums;
    }
}
