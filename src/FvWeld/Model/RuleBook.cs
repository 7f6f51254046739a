using System.Diagnostics.CodeAnalysis;
using FvWeld.Model.Keys;

namespace FvWeld.Model;

/// <summary>Collects the problems that a case's rules find.</summary>
internal sealed class RuleBook
{
    public List<InputProblem> Problems { get; } = [];

    public void Add(string key, string cause, string remedy) => Problems.Add(new(key, cause, remedy));

    public bool Require(bool holds, string key, string cause, string remedy)
    {
        if (!holds)
        {
            Add(key, cause, remedy);
        }

        return holds;
    }

    /// <summary>Callers without nullable types can leave anything out.</summary>
    public bool Present(string key, [NotNullWhen(true)] object? value) => Require(value is not null, key, "it is null", "Give it a value");

    /// <summary>Whether some rules find nothing.</summary>
    public bool Pass(Action check)
    {
        int before = Problems.Count;
        check();
        return Problems.Count == before;
    }

    /// <summary>Whether nothing has been found wrong with any of some keys.</summary>
    public bool Passed(params string[] keys) => Problems.Count == 0 || !Problems.Exists(problem => Array.IndexOf(keys, problem.Key) >= 0);

    /// <summary>Whether a value is in a range, its ends included.</summary>
    public bool Within(string key, double given, double least, double most, KeyUnit unit)
    {
        if (given >= least && given <= most)
        {
            return true;
        }

        string cause = !double.IsFinite(given) ? "it is not a finite number"
            : given < 0 && least >= 0 ? $"{unit.Of(given)} is negative"
            : $"{unit.Of(given)} is too {(given < least ? "small" : "large")}";
        string percent = unit == KeyUnit.Fraction && given is > 1 and <= 100 ? Invariant($", or write \"{given:G6} %\"") : "";
        Add(key, cause, $"Give a value from {unit.Of(least)} to {unit.Of(most)}{percent}");
        return false;
    }

    /// <summary>Names the first value of a list that is out of range.</summary>
    public bool AllWithin(string key, IReadOnlyList<double> values, int mostValues, double least, double most, KeyUnit unit)
    {
        if (values.Count > mostValues)
        {
            Add(key, Invariant($"there are {values.Count} values, and the limit is {mostValues}"), "Give fewer");
            return false;
        }

        for (int n = 0; n < values.Count; n++)
        {
            if (!Within(key, values[n], least, most, unit))
            {
                return false;
            }
        }

        return true;
    }
}
