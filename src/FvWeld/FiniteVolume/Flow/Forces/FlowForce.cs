namespace FvWeld.FiniteVolume.Flow;

/// <summary>One thing that drives the liquid.</summary>
internal abstract class FlowForce
{
    /// <summary>Follows the grid: before the first step, and whenever the surface has moved.</summary>
    public virtual void Regrid()
    {
    }

    /// <summary>Adds itself to the state's body force, or to the stress on its free faces. Both are cleared before every step.</summary>
    public abstract void Add();
}
