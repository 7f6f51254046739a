using FvWeld.Grids;

namespace FvWeld.Mapping;

/// <summary>The potential after every step of a finite-volume transient.</summary>
internal sealed class StepStore(string folder) : IDisposable
{
    private readonly Spool values = new(folder);
    private readonly List<WeldGrid> grids = [];

    public List<double> Times { get; } = [];

    public void Add(double time, NodalField potential)
    {
        Times.Add(time);
        grids.Add(potential.Grid);
        values.Add(potential.Values);
    }

    public NodalField Read(int step)
    {
        float[] potentials = GC.AllocateUninitializedArray<float>(values.LengthOf(step));
        values.Read(step, potentials);
        return new(grids[step], potentials);
    }

    public void Dispose() => values.Dispose();
}
