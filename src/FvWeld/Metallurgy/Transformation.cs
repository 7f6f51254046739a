using System.Runtime.CompilerServices;
using FvWeld.Numerics;

namespace FvWeld.Metallurgy;

/// <summary>One point of a steel on its way through a thermal cycle, which it is given as a chain of straight ramps.</summary>
internal struct Transformation
{
    // The cooling rate is the mean over this band, K, which noise and a weave's ripple hardly move.
    private const double RateBand = 40;

    // Just under a peak the metal has hardly begun to cool, so the band starts at least this far under it, K.
    private const double UnderPeak = 30;

    // A rise by this much, K, is a new heating, which tempers what has formed; a smaller one may be noise.
    private const double Reheating = 50;

    // A hold is a ramp of this height, K, so that a mean over it exists.
    private const double LeastRamp = 1e-3;

    private readonly Steel steel;

    // Shares of the whole. What the reactions have made since the last Settle is still counted as austenite.
    private double austenite, martensite, bainite, ferrite, pearlite;
    private PhaseHardness hardness;
    private double temperingDose;

    private double earlierGrain, grain, growth;
    private bool isCast;

    private Reaction toFerrite, toPearlite, toBainite, toMartensite;
    private double coldest, valley, bandTop, timeInBand;

    public Transformation(Steel steel, in Microstructure before, double temperature)
    {
        this.steel = steel;
        (martensite, bainite, ferrite, pearlite) = (before.Martensite, before.Bainite, before.Ferrite, before.Pearlite);
        (hardness, earlierGrain, grain) = (before.OfPhases, before.GrainDiameter, before.GrainDiameter);
        Austenitise(temperature);
    }

    /// <summary>Whether there is austenite whose fate is open.</summary>
    public readonly bool HasAustenite => austenite > 0;

    [MethodImpl(Jit.Inline)]
    public void Ramp(double from, double to, double duration)
    {
        double cooler = from < to ? from : to, hotter = (from < to ? to : from) + LeastRamp;
        if (to > valley + Reheating && austenite > 0 && valley < steel.BainiteStart)
        {
            Settle();
            valley = to;
        }

        if (austenite < 1)
        {
            temperingDose += duration * steel.Tempering.Mean(cooler, hotter);
        }

        bool isForming = to > from && to > steel.Ac1 && Austenitise(to);
        if (austenite > 0 && !isCast && steel.Growth is { } growthRate)
        {
            growth += duration * growthRate.Mean(cooler, hotter);
        }

        if (austenite > 0 && !isForming)
        {
            if (hotter > steel.BainiteStart)
            {
                toFerrite.Progress += duration * steel.Kinetics.Ferrite.Mean(cooler, hotter);
                toPearlite.Progress += duration * steel.Kinetics.Pearlite.Mean(cooler, hotter);
            }

            toBainite.Progress += duration * steel.Kinetics.Bainite.Mean(cooler, hotter);
            if (cooler < bandTop && coldest > bandTop - RateBand - Reheating)
            {
                timeInBand += duration * Math.Max(Math.Min(hotter, bandTop) - Math.Max(cooler, bandTop - RateBand), 0) / (hotter - cooler);
            }

            coldest = to < coldest ? to : coldest;
            valley = to < valley ? to : valley;
        }
    }

    /// <summary>Ends the cycle: the austenite that is left counts as martensite.</summary>
    public Microstructure Cold()
    {
        Settle(isCold: true);
        return new()
        {
            Martensite = martensite,
            Bainite = bainite,
            Ferrite = ferrite,
            Pearlite = pearlite,
            GrainDiameter = earlierGrain,
            OfPhases = hardness,
            Hardness = martensite * hardness.Martensite + bainite * hardness.Bainite + (ferrite + pearlite) * hardness.FerritePearlite,
        };
    }

    private static double Mean(double first, double firstShare, double second, double secondShare) =>
        secondShare > 0 ? (first * firstShare + second * secondShare) / (firstShare + secondShare) : first;

    /// <summary>Raises the austenite to its share at a temperature, evenly from Ac1 to Ac3; false if there is as much already.</summary>
    private bool Austenitise(double temperature)
    {
        if (temperature <= steel.Ac1)
        {
            return false;
        }

        double share = temperature >= steel.Ac3 ? 1 : (temperature - steel.Ac1) / (steel.Ac3 - steel.Ac1);
        if (toFerrite.Progress + toPearlite.Progress + toBainite.Progress > 0)
        {
            // On a copy, since a rise that forms no austenite must change nothing.
            var settled = this;
            settled.Settle();
            this = share < settled.austenite ? this : settled;
        }

        if (share < austenite)
        {
            return false;
        }

        if (share > austenite)
        {
            double kept = (1 - share) / (1 - austenite);
            (martensite, bainite, ferrite, pearlite) = (kept * martensite, kept * bainite, kept * ferrite, kept * pearlite);
            isCast &= austenite > share / 2;
            (grain, growth) = (Mean(Grains.Grown(grain, growth), austenite, steel.FreshGrain, share - austenite), 0);
            austenite = share;
        }

        if (temperature >= steel.Liquidus && steel.Growth is not null)
        {
            (grain, growth, isCast) = (Grains.Cast, 0, true);
        }

        toFerrite = toPearlite = toBainite = toMartensite = default;
        (coldest, valley, timeInBand) = (temperature, temperature, 0);
        bandTop = Math.Min(Maynier.RateTemperature + RateBand / 2, temperature - UnderPeak);
        return true;
    }

    /// <summary>Tempers the phases that were there, and then adds those that the austenite has become.</summary>
    private void Settle(bool isCold = false)
    {
        hardness = hardness with
        {
            Martensite = martensite > 0 ? steel.Maynier.Tempered(hardness.Martensite, temperingDose) : hardness.Martensite,
            Bainite = bainite > 0 ? steel.Maynier.Tempered(hardness.Bainite, temperingDose) : hardness.Bainite,
        };
        temperingDose = 0;
        if (austenite <= 0)
        {
            return;
        }

        (grain, growth) = (Grains.Grown(grain, growth), 0);
        double number = Grains.Number(grain), left = austenite;
        double mostFerrite = steel.Chemistry.MostFerrite(coldest);
        double newFerrite = toFerrite.Take(mostFerrite * toFerrite.Fraction(Kinetics.FerriteGrainPower * number), ref left);
        double newPearlite = toPearlite.Take(toPearlite.Fraction(Kinetics.PearliteGrainPower * number), ref left);
        double newBainite = toBainite.Take(toBainite.Fraction(Kinetics.BainiteGrainPower * number), ref left);
        double newMartensite = toMartensite.Take(isCold ? 1 : Kinetics.Martensite(steel.MartensiteStart - coldest), ref left);

        double fall = Math.Clamp(bandTop - coldest, 0, RateBand);
        var fresh = steel.Maynier.Fresh(timeInBand > 0 ? fall / timeInBand : fall > 0 ? double.PositiveInfinity : 0);
        hardness = new(
            Mean(hardness.Martensite, martensite, fresh.Martensite, newMartensite),
            Mean(hardness.Bainite, bainite, fresh.Bainite, newBainite),
            Mean(hardness.FerritePearlite, ferrite + pearlite, fresh.FerritePearlite, newFerrite + newPearlite));
        earlierGrain = Mean(earlierGrain, 1 - austenite, grain, austenite - left);
        (martensite, bainite) = (martensite + newMartensite, bainite + newBainite);
        (ferrite, pearlite, austenite) = (ferrite + newFerrite, pearlite + newPearlite, left);
    }

    private struct Reaction
    {
        /// <summary>Li's S, for the grain number 0.</summary>
        public double Progress;

        private double taken;

        public readonly double Fraction(double doublings) => Progress > 0 ? Kinetics.Fraction(Progress * double.Exp2(doublings)) : 0;

        /// <summary>Takes from the austenite what brings the reaction to a fraction, from where it was when last asked.</summary>
        public double Take(double fraction, ref double austenite)
        {
            if (fraction <= taken)
            {
                return 0;
            }

            double formed = austenite * ((fraction - taken) / (1 - taken));
            (taken, austenite) = (fraction, austenite - formed);
            return formed;
        }
    }
}
