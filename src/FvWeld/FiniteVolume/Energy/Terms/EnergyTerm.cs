using FvWeld.Grids;
using FvWeld.Numerics;

namespace FvWeld.FiniteVolume.Energy;

/// <summary>A small change in the state: δu at every node, and δH at the nodes of the column in hand.</summary>
internal readonly record struct Change(Lines<float> Potential, Lines<float> Enthalpy);

/// <summary>
/// One way in which control volumes gain heat. A term that does not depend on the temperature needs only <see cref="AddHeat"/>.
/// Columns are worked on at the same time, so a term writes only to the column that it is given.
/// </summary>
internal abstract class EnergyTerm
{
    /// <summary>Whether the heat is linear in u and H. If all terms and the metal are, the Jacobian is built only once.</summary>
    public virtual bool IsLinear => true;

    /// <summary>The heat that it gave to the surroundings at the last evaluation, W, for the energy balance.</summary>
    public virtual double Loss => 0;

    /// <summary>Follows the grid: before the first solve, and whenever the surface has moved.</summary>
    public virtual void Regrid()
    {
    }

    /// <summary>Works out what depends on the whole field, before <see cref="AddHeat"/> goes through the columns.</summary>
    public virtual void PrepareHeat()
    {
    }

    /// <summary>Adds the heat that each node of a column gains, W.</summary>
    public abstract void AddHeat(Column column, Lines<double> gain);

    /// <summary>Likewise, before <see cref="AddChange"/> does.</summary>
    public virtual void PrepareChange(Lines<float> potentialChange)
    {
    }

    /// <summary>Adds the change in that heat, to first order: the exact Jacobian times a change in the state.</summary>
    public virtual void AddChange(Column column, Change change, Lines<float> gain)
    {
    }

    /// <summary>Adds its part of the Jacobian for the multigrid. An approximation will do: it sets the speed, not the result.</summary>
    public virtual void AddSlopes(Column column, RoughJacobian jacobian)
    {
    }
}
