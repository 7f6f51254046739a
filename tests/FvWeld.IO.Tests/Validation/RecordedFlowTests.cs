using FvWeld.FiniteVolume;
using FvWeld.IO.Validation;
using FvWeld.Studies;

namespace FvWeld.IO.Tests.Validation;

public sealed class RecordedFlowTests
{
    // All of them take minutes, so the validation page reads their sizes from a file. Two are solved here, to notice when it is stale.
    [Theory]
    [InlineData("gomes-2012")]
    [InlineData("kim-1996")]
    public void TheRealWeldsSizesWithFlowAreCurrent(string source)
    {
        var survey = new Suite(folder: null).Read(["real-welds"])[0].Survey!;
        var real = survey.Welds.First(weld => weld.Source == source);
        var bead = FiniteVolumeSolver.Solve(real.Document.Read().Case with { Flow = new() }, new() { Threads = 1 }).Summary.Bead;
        Assert.NotEmpty(real.Sizes);
        foreach (BeadSize size in real.Sizes.Keys)
        {
            Assert.Equal(1, size.Of(bead)!.Value / survey.WithFlow[(real.Run, size.Name)], 0.02);
        }
    }
}
