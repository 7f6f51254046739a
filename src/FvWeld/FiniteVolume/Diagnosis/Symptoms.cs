using System.Numerics;

namespace FvWeld.FiniteVolume.Diagnosis;

/// <summary>The signs, step by step, that a surface has no equilibrium. A passing one is only the iteration's.</summary>
internal sealed class Symptoms
{
    // In steps: a sign that stays this long is lasting, and one that shows this often is common.
    private const int Window = 24, CommonEvery = 8, Remembered = 64;
    private FailureReason? first, latest;

    // A bit for each of the latest steps that showed a sign.
    private ulong signs;
    private int steps;

    /// <summary>Whether a sign has stayed so long that iterating on is pointless.</summary>
    public bool AreLasting => BitOperations.TrailingZeroCount(~signs) >= Window;

    public void Record(bool overhangs, bool pierces)
    {
        latest = overhangs ? FailureReason.Overhang : pierces ? FailureReason.BurnThrough : null;
        first ??= latest;
        signs = signs << 1 | (latest is null ? 0u : 1u);
        steps++;
    }

    /// <summary>
    /// Of a settled surface, the sign that it shows. An unsettled one goes wild once it has failed, and may show both, so it is judged
    /// by the sign that it showed first, if signs were still common at the end.
    /// </summary>
    public FailureReason? Verdict(bool settled) =>
        settled ? latest : CommonEvery * BitOperations.PopCount(signs) >= Math.Min(steps, Remembered) ? first : null;
}
