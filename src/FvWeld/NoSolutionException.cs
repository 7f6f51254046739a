namespace FvWeld;

/// <summary>Why a valid case has no solution.</summary>
public enum FailureReason
{
    /// <summary>The iteration did not settle, for no physical reason that the solver could name.</summary>
    NotConverged,

    /// <summary>The joint never melts, so the filler has no pool to enter.</summary>
    NoFusion,

    /// <summary>The pool cannot hold the filler under a face that is a height above the joint.</summary>
    Overhang,

    /// <summary>The pool breaks through the underside.</summary>
    BurnThrough,
}

/// <summary>The case is valid but has no converged, physical solution.</summary>
/// <param name="reason">The kind of failure.</param>
/// <param name="message">What happened, and the setting to change.</param>
public sealed class NoSolutionException(FailureReason reason, string message) : Exception(message)
{
    /// <summary>The kind of failure.</summary>
    public FailureReason Reason { get; } = reason;
}
