namespace FvWeld.FiniteVolume.Flow;

/// <summary>
/// How long the steps in pseudo-time are. They set how fast and how surely the flow settles, not where. If the heat answers the flow faster
/// than the flow answers the heat, the two chase each other; if it answers too slowly, a large pool takes ages to grow. So whenever the
/// error does not fall, the heat's steps are halved if the pool swings, and doubled if it drifts.
/// </summary>
internal sealed class Pace
{
    // The flow's rate, in viscous rates ν/ℓ² and in turnovers ū/ℓ, and the heat's, in turnovers.
    private const double ViscousRates = 6, FlowTurnovers = 1.5, HeatTurnovers = 2;

    // Progress is judged after every so many steps: the greatest error in them should be this share of that before the trail's mark.
    private const int Window = 10, LongestTrail = 20 * Window;
    private const double Progress = 0.3;

    // A pool swings if its trail is less straight than the first number, and its error rises in this share of the steps. It drifts if
    // the trail is straighter than the second.
    private const double Swinging = 0.5, Drifting = 0.75, Rising = 0.25;
    private const double LeastCaution = 1.0 / 32, MostCaution = 16;
    private double caution = 1, last = double.PositiveInfinity, greatest, greatestAtMark = double.PositiveInfinity;
    private int rises;

    /// <summary>One over the flow's step, 1/s.</summary>
    public static double FlowRate(PoolMotion motion, double kinematicViscosity) =>
        (ViscousRates * kinematicViscosity / motion.Depth + FlowTurnovers * motion.MeanSpeed) / motion.Depth;

    /// <summary>One over the heat's step, 1/s. The step is also shorter while the residuals exceed the power itself.</summary>
    public double HeatRate(PoolMotion motion) =>
        (last is > 1 and < double.PositiveInfinity ? Math.Max(caution, 1) * Math.Min(last, MostCaution) : caution)
        * HeatTurnovers * motion.MeanSpeed / motion.Depth;

    /// <summary>Says that the next error will be that of another problem, so that a rise in it means nothing.</summary>
    public void Interrupt() => last = double.PositiveInfinity;

    public void Record(double error, Trail trail)
    {
        trail.Follow();
        (rises, greatest, last) = (trail.Steps == 0 ? 0 : rises + (error > last ? 1 : 0), Math.Max(greatest, error), error);
        if (trail.Steps == 0 || trail.Steps % Window != 0)
        {
            return;
        }

        // Shorter steps make a swing last more of them, so it takes a longer trail to tell a drift.
        double straightness = trail.Straightness;
        bool falls = greatest < Progress * greatestAtMark;
        bool swings = !falls && straightness < Swinging && rises >= Rising * trail.Steps && trail.Steps > Window;
        bool drifts = !falls && straightness > Drifting && trail.Steps >= 2 * caution * Window;
        caution = Math.Clamp(swings ? 2 * caution : drifts ? caution / 2 : caution, LeastCaution, MostCaution);
        if (falls || swings || drifts || trail.Steps >= LongestTrail)
        {
            trail.Mark();
            (greatestAtMark, rises) = (greatest, 0);
        }

        greatest = 0;
    }
}
