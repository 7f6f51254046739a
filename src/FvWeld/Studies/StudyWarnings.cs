namespace FvWeld.Studies;

internal static class StudyWarnings
{
    /// <summary>Each warning once, after the names of the welds that it is about, unless it is about them all.</summary>
    public static IEnumerable<string> Merged(IReadOnlyList<(string Name, IEnumerable<string> Warnings)> welds) => welds
        .SelectMany(weld => weld.Warnings.Select(text => (Text: text, weld.Name)))
        .GroupBy(warning => warning.Text, warning => warning.Name)
        .Select(names => names.Count() == welds.Count ? names.Key : $"{string.Join(", ", names)}: {names.Key}");
}
