namespace FvWeld.Model.Keys;

/// <summary>A key of numbers. Its range is in SI, and includes its ends.</summary>
internal abstract class QuantityKey(string word, double least, double most, KeyUnit unit, string help) : Key(word, help)
{
    public double Least => least;

    public double Most => most;

    public override KeyUnit Unit => unit;
}

/// <summary>One quantity, or a plain number.</summary>
internal sealed class NumberKey(string word, double least, double most, KeyUnit unit, string help)
    : QuantityKey(word, least, most, unit, help)
{
    public override bool IsNumeric => true;

    public NumberKey In<T>(Func<T, double?> get, Func<T, double, T> set)
        where T : class
    {
        Get = part => get((T)part);
        Set = (part, value) => set((T)part, (double)value);
        return this;
    }

    public override void Check(RuleBook rules, string name, object? value)
    {
        if (value is double number)
        {
            rules.Within(name, number, Least, Most, Unit);
        }
    }
}

/// <summary>A list of quantities.</summary>
internal sealed class ListKey(string word, int mostValues, double least, double most, KeyUnit unit, string help)
    : QuantityKey(word, least, most, unit, help)
{
    public int MostValues => mostValues;

    public ListKey In<T>(Func<T, IReadOnlyList<double>?> get, Func<T, double[], T> set)
        where T : class
    {
        Get = part => get((T)part);
        Set = (part, value) => set((T)part, (double[])value);
        return this;
    }

    public override void Check(RuleBook rules, string name, object? value) =>
        rules.AllWithin(name, value as IReadOnlyList<double> ?? [], MostValues, Least, Most, Unit);
}

/// <summary>A <see cref="PropertyCurve"/>: one quantity, pairs of a temperature and a quantity, or a file of them.</summary>
internal sealed class CurveKey(string word, double least, double most, KeyUnit unit, string help)
    : QuantityKey(word, least, most, unit, help)
{
    public const int MostPoints = 10_000;

    private const double Hottest = 1e5;

    public override bool IsNumeric => true;

    public override Key[] Inner { get; } =
    [
        new TextKey(word + ".file", "A table of the property against the temperature."),
        new TextKey(word + ".column", "The header of the property's column, where the file leaves a doubt."),
        new TextKey(word + ".sheet", "The workbook's sheet, where the file leaves a doubt."),
    ];

    public override void Check(RuleBook rules, string name, object? value)
    {
        var curve = value as PropertyCurve;
        if (rules.Present(name, curve) && rules.AllWithin(name, curve.Temperatures, MostPoints, 0, Hottest, KeyUnit.Kelvin))
        {
            rules.AllWithin(name, curve.Values, MostPoints, Least, Most, Unit);
        }
    }
}

/// <summary>A <see cref="Profile"/>, as pairs of y and z that lie within a reach of the origin.</summary>
internal sealed class ProfileKey(string word, double reach, string help) : QuantityKey(word, -reach, reach, KeyUnit.Millimetres, help)
{
    public const int MostPoints = 2000;

    public override void Check(RuleBook rules, string name, object? value)
    {
        var profile = value as Profile;
        if (!rules.Present(name, profile))
        {
            return;
        }

        double[] distances = [.. profile.Points.Select(point => Math.Max(Math.Abs(point.Y), Math.Abs(point.Z)))];
        if (rules.AllWithin(name, distances, MostPoints, 0, Most, Unit))
        {
            bool spansRoot = profile.Points[0].Y < 0 && profile.Points[^1].Y > 0;
            rules.Require(spansRoot, name, "the profile does not reach both sides of y = 0", "Measure y from the joint's root");
        }
    }
}

/// <summary>Traced lines, as pairs of y and z that lie within a reach of the origin, or a file of them.</summary>
internal sealed class OutlineKey(string word, double reach, string help) : QuantityKey(word, -reach, reach, KeyUnit.Millimetres, help)
{
    public const int MostPoints = 5000;

    public override void Check(RuleBook rules, string name, object? value)
    {
        var lines = value as IReadOnlyList<IReadOnlyList<(double Y, double Z)>> ?? [];
        double[] farthest = [.. lines.SelectMany(line => line).Select(point => Math.Abs(point.Y) < Math.Abs(point.Z) ? point.Z : point.Y)];
        if (rules.AllWithin(name, farthest, MostPoints, Least, Most, Unit))
        {
            bool hasLength = lines.All(line => line.Any(point => point != line[0]));
            rules.Require(hasLength, name, "a line has fewer than two points", "Give each line two or more, in order");
        }
    }
}

/// <summary><see cref="CellCounts"/>, as a list of three whole numbers.</summary>
internal sealed class CellsKey(string word, int fewest, int most, string help) : QuantityKey(word, fewest, most, KeyUnit.Plain, help)
{
    public override void Check(RuleBook rules, string name, object? value)
    {
        if (value is CellCounts(var x, var y, var z) && (Math.Min(x, Math.Min(y, z)) < Least || Math.Max(x, Math.Max(y, z)) > Most))
        {
            rules.Add(name, Invariant($"{x} × {y} × {z} cells are beyond the limits"), Invariant($"Give from {Least} to {Most} each way"));
        }
    }
}
