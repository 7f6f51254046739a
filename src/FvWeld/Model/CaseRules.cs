namespace FvWeld.Model;

/// <summary>What makes a case valid for any solver.</summary>
internal static class CaseRules
{
    public static List<InputProblem> Check(WeldCase weld)
    {
        var problems = new List<InputProblem>();
        if (weld.Process.TravelSpeed is not > 0)
        {
            problems.Add(new("process.travel_speed", "the speed is not positive", "Give a speed above zero"));
        }

        return problems;
    }
}
