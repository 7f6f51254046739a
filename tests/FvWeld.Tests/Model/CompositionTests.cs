using FvWeld.Model;

namespace FvWeld.Tests.Model;

public class CompositionTests
{
    private static readonly Composition Analysis = Composition.Empty.With("S", 1.5e-4).With("C", 1.8e-3);

    [Fact]
    public void AnalysesWithTheSameFractionsAreEqual()
    {
        var reordered = Composition.Empty.With("C", 1.8e-3).With("Mn", 0.01).With("S", 1.5e-4).With("Mn", null);
        Assert.True(Analysis == reordered);
        Assert.Equal(Analysis.GetHashCode(), reordered.GetHashCode());
        Assert.Equal("C 0.18 %, S 0.015 %", reordered.ToString());
    }

    [Fact]
    public void NoneOfAnElementIsNotTheSameAsNotKnowing()
    {
        Assert.NotEqual(Analysis, Analysis.With("B", 0));
        Assert.Null(Analysis["B"]);
    }

    [Fact]
    public void AnUnknownSymbolIsRefused() => Assert.Throws<ArgumentException>(() => Analysis.With("mn", 0.01));
}
