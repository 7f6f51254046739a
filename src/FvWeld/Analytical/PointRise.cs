namespace FvWeld.Analytical;

/// <summary>The rise of one point of the flat body, for those who ask at many times. It is safe to share among threads.</summary>
internal sealed class PointRise
{
    /// <summary>Interpolates the old heat to about 1e-8.</summary>
    private const int Order = 10;

    private readonly Evaluator evaluator;
    private readonly double x, y, depth;
    private readonly OldHeat? oldHeat;

    public PointRise(Evaluator evaluator, double x, double y, double depth)
    {
        (this.evaluator, this.x, this.y, this.depth) = (evaluator, x, y, depth);
        var model = evaluator.Model;
        oldHeat = model.Route.HasManyLegs ? new(model.Route, Order, (given, time) => [model.At(x, y, depth, time, given)]) : null;
    }

    /// <summary>The rise at one of a run of times that are about <paramref name="spacing"/> apart.</summary>
    public double At(double time, double spacing)
    {
        if (BlockAt(time, spacing) is not { } old)
        {
            return evaluator.At(x, y, depth, time, Period.Always);
        }

        double rise = evaluator.At(x, y, depth, time, old.Since);
        old.Add(time, new(ref rise));
        return rise;
    }

    private OldHeat.Block? BlockAt(double time, double spacing)
    {
        if (oldHeat is null)
        {
            return null;
        }

        lock (oldHeat)
        {
            return oldHeat.At(time, spacing);
        }
    }
}
