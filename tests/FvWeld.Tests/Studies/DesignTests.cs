using FvWeld.Analytical;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.Tests.Studies;

public sealed class DesignTests
{
    private static readonly FreeInput[] Inputs = [new("current", 120, 350, 150), new("speed", 2e-3, 10e-3, 3e-3)];

    [Fact]
    public void TwoTargetsFromAKnownWeldLeadBackToIt()
    {
        var known = AnalyticalSolver.Solve(Case([270, 6e-3])).Summary;
        var result =
            Search(Width(known.Bead.Width), new("t85", summary => summary.Cooling.Centre, known.Cooling.Centre, known.Cooling.Centre));
        Assert.True(result.IsReachable);
        Assert.All(result.Answers, answer =>
        {
            var run = AnalyticalSolver.Solve(Case(answer.Settings)).Summary;
            Assert.Equal(1, run.Bead.Width / known.Bead.Width, 0.01);
            Assert.Equal(1, run.Cooling.Centre / known.Cooling.Centre, 0.01);
        });
        Assert.InRange(result.Solves, 1, 30);
    }

    [Fact]
    public void OneTargetHasSeveralDistinctAnswers()
    {
        var result = Search(Width(9e-3));
        Assert.Equal(3, result.Answers.Count);
        Assert.All(result.Answers, answer => Assert.Equal(1, AnalyticalSolver.Solve(Case(answer.Settings)).Summary.Bead.Width / 9e-3, 0.01));
        double[] speeds = [.. result.Answers.Select(answer => answer.Settings[1]).Order()];
        Assert.All(speeds.Zip(speeds.Skip(1)), pair => Assert.True(pair.Second > 1.15 * pair.First));
    }

    [Fact]
    public void ALimitIsKeptStrictly() => Assert.All(
        Search(Width(9e-3), new("t85", summary => summary.Cooling.Centre, double.NegativeInfinity, 4)).Answers,
        answer => Assert.InRange(answer.Solution.Summary.Cooling.Centre, 0, 4));

    [Fact]
    public void ATargetOutOfReachGivesTheNearestWeld()
    {
        var result = Search(Width(40e-3));
        Assert.False(result.IsReachable);
        Assert.Equal([350, 2e-3], Assert.Single(result.Answers).Settings);
    }

    private static WeldCase Case(IReadOnlyList<double> values) => SyntheticWelds.Bead(SyntheticWelds.Truth, values[0], values[1]);

    private static DesignTarget Width(double width) => new("width", summary => summary.Bead.Width, width, width);

    private static DesignResult Search(params DesignTarget[] targets) =>
        new Design(Inputs, Case, targets).Search(AnalyticalSolver.Solve, new() { Threads = 1 });
}
