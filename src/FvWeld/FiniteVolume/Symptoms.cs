namespace FvWeld.FiniteVolume;

/// <summary>The signs, step by step, that a surface has no equilibrium. A passing one is only the iteration's.</summary>
internal sealed class Symptoms
{
    private const int Window = 24;
    private readonly List<(bool Overhangs, bool Pierces)> steps = [];

    /// <summary>Whether a sign has stayed so long that iterating on is pointless.</summary>
    public bool AreLasting => steps.Count >= Window && steps.TakeLast(Window).All(step => step.Overhangs || step.Pierces);

    public void Record(bool overhangs, bool pierces) => steps.Add((overhangs, pierces));

    /// <summary>
    /// Of a settled surface, the sign that it shows. An unsettled one goes wild once it has failed, and may show both, so it is judged
    /// by the sign that it showed first, if signs were still common at the end.
    /// </summary>
    public FailureReason? Verdict(bool settled)
    {
        var latest = steps.TakeLast(settled ? 1 : 2 * Window).ToList();
        if (latest.Count == 0 || 8 * latest.Count(step => step.Overhangs || step.Pierces) < latest.Count)
        {
            return null;
        }

        return (settled ? latest[0] : steps.Find(step => step.Overhangs || step.Pierces)).Overhangs ? FailureReason.Overhang : FailureReason.BurnThrough;
    }
}
