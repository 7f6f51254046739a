using FvWeld.Model.Keys;
using FvWeld.Processes;

namespace FvWeld.Model;

/// <summary>
/// The rules for a case that lists passes. Each pass must be a valid weld, so the case's own settings need to be whole only together with
/// each pass's.
/// </summary>
internal static class PassRules
{
    /// <summary>For a pass that gives more than one of <see cref="PassKeys.Starts"/>.</summary>
    public static InputProblem StartsTwice(string member, bool hasWait) => new(
        $"{member}.{(hasWait ? PassKeys.Wait : PassKeys.Interpass)}",
        "another key also says how warm the pass starts",
        "Give one of interpass_temperature, wait and initial_temperature");

    public static List<InputProblem> Check(WeldCase weld)
    {
        var rules = new RuleBook();
        if (!rules.Pass(() => CheckList(rules, weld)))
        {
            return rules.Problems;
        }

        rules.Require(
            weld.Passes.Count == 1 || weld.Path is null,
            "path",
            "several passes are each quasi-steady, so they cannot follow a path",
            "Remove [path], or keep one [[pass]]");
        CheckUnusedSettings(rules, weld);
        var ofCase = CaseRules.Check(weld with { Passes = [], IsOneOfSeveral = weld.Passes.Count > 1 });
        List<InputProblem>[] ofPasses = [.. weld.Passes.Select((_, n) => CaseRules.Check(weld.Pass(n)))];
        for (int n = 0; n < ofPasses.Length; n++)
        {
            CheckOwnKeys(rules, weld, n);
            foreach (var problem in ofPasses[n])
            {
                bool inEvery = Array.TrueForAll(ofPasses, problems => problems.Contains(problem));
                var blamed = Blamed(problem, weld, n, ofCase.Contains(problem), inEvery);
                if (!rules.Problems.Contains(blamed))
                {
                    rules.Problems.Add(blamed);
                }
            }
        }

        if (weld.Passes.Count > 1 && rules.Problems.Count == 0)
        {
            // A probe may lie in any pass's bead.
            double deposit = weld.Passes.Select((_, n) => ProcessModel.Complete(weld.Pass(n)).DepositArea).Sum();
            JointRules.CheckProbes(rules, weld.Probes, weld.Joint.Section(), CaseRules.BeadReach(weld, deposit));
        }

        return rules.Problems;
    }

    private static void CheckList(RuleBook rules, WeldCase weld)
    {
        int count = weld.Passes.Count, most = PassKeys.Table.MostMembers;
        if (count > most)
        {
            rules.Add(PassKeys.Table.Member(most), Invariant($"there are {count} passes, and the limit is {most}"), "Give fewer");
            return;
        }

        for (int n = 0; n < count; n++)
        {
            rules.Present(PassKeys.Table.Member(n), weld.Passes[n]);
        }
    }

    // A slip is a slip, even in a value that every pass replaces.
    private static void CheckUnusedSettings(RuleBook rules, WeldCase weld)
    {
        foreach (var key in PassKeys.Inherited)
        {
            key.Check(rules, PassKeys.InCase(key.Word), PassKeys.Setting(weld, key.Word));
        }
    }

    private static void CheckOwnKeys(RuleBook rules, WeldCase weld, int index)
    {
        var (pass, member) = (weld.Passes[index], PassKeys.Table.Member(index));
        string wait = $"{member}.{PassKeys.Wait}";
        if (pass.Wait is not null && index == 0)
        {
            rules.Add(wait, "the first pass has no pass to wait for", "Remove it; process.initial_temperature sets the preheat");
        }

        if (pass.Wait <= 0)
        {
            rules.Add(wait, "the wait is not above zero", "Give the time from one arc to the next, or an interpass_temperature");
        }
        else
        {
            Array.Find(PassKeys.Table.Keys, key => key.Word == PassKeys.Wait)!.Check(rules, wait, pass.Wait);
        }

        bool hasOwnPreheat = pass.Process is { } own && !own.InitialTemperature.Equals(weld.Process.InitialTemperature);
        if (new[] { pass.InterpassTemperature is not null, pass.Wait is not null, hasOwnPreheat }.Count(given => given) > 1)
        {
            rules.Problems.Add(StartsTwice(member, pass.Wait is not null));
        }
    }

    /// <summary>A problem of one pass as a weld by itself, under the key that is at fault: the pass's, or the case's.</summary>
    private static InputProblem Blamed(InputProblem problem, WeldCase weld, int index, bool inCase, bool inEvery)
    {
        var (pass, alone, member) = (weld.Passes[index], weld.Pass(index), PassKeys.Table.Member(index));
        bool IsOwn(string word) => !Equals(PassKeys.Setting(alone, word), PassKeys.Setting(weld, word));
        InputProblem At(string word) => problem with { Key = $"{member}.{word}" };
        string? start = pass.InterpassTemperature is not null ? PassKeys.Interpass : IsOwn(PassKeys.Preheat) ? PassKeys.Preheat : null;
        switch (problem.Key)
        {
            case "process.offset":
                return pass.Offset is not null || !alone.Process.Offset.Equals(weld.Process.Offset) ? At(PassKeys.Offset) : problem;
            case "process.initial_temperature" when start is not null:
                return problem.Remedy == CaseRules.LowerThePreheat ? At(start) with { Remedy = "Lower it" } : At(start);
            case "output.isotherms" when start is not null && !inCase:
                return At(start) with { Remedy = "Lower it, or give output.isotherms above it" };
        }

        if (Array.Find(PassKeys.Inherited, key => PassKeys.InCase(key.Word) == problem.Key)?.Word is { } setting)
        {
            // What the case leaves out and other passes give is missing from this pass.
            bool isShared = (inEvery && weld.Passes.Count > 1) || (inCase && (inEvery || PassKeys.Setting(weld, setting) is not null));
            return isShared && !IsOwn(setting) ? problem : At(setting);
        }

        return inCase || inEvery
            ? problem
            : problem with { Key = member, Cause = Invariant($"with the settings of pass {index + 1}, {problem.Key}: {problem.Cause}") };
    }
}
