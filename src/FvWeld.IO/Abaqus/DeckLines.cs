using System.Globalization;
using FvWeld.IO.Units;

namespace FvWeld.IO.Abaqus;

/// <summary>Where a line of an input deck stands.</summary>
internal readonly record struct DeckPlace(string File, int Line)
{
    public InvalidCaseException Fault(string cause, string remedy) => new([new("", cause, remedy) { File = File, Line = Line }]);

    public override string ToString() => Invariant($"{File}:{Line}");
}

/// <summary>A keyword and its parameters. Names are in capitals and without blanks; values are as they were written.</summary>
internal sealed record Keyword(string Name, Dictionary<string, string> Parameters, DeckPlace Place)
{
    public static Keyword Parse(string text, DeckPlace place)
    {
        static string Plain(string name) => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter))).ToUpperInvariant();
        bool quoted = false;
        string[] parts = string.Concat(text[1..].Select(letter => (quoted ^= letter == '"') || letter != ',' ? letter : '\n')).Split('\n');
        var parameters = new Dictionary<string, string>();
        foreach (string[] pair in parts[1..].Select(part => part.Split('=', 2)))
        {
            parameters[Plain(pair[0])] = pair.Length > 1 ? pair[1].Trim().Trim('"') : "";
        }

        return new(Plain(parts[0]), parameters, place);
    }

    public string Require(string parameter) => Parameters.GetValueOrDefault(parameter) is { Length: > 0 } value
        ? value
        : throw Place.Fault($"*{Name} has no {parameter}", $"Add {parameter}=");
}

/// <summary>A line of data: fields between commas.</summary>
internal readonly record struct DataLine(string Text, DeckPlace Place)
{
    /// <summary>Reads the numbers, of which an empty one is zero, and gives their count. Commas at the end add none.</summary>
    public int Numbers(Span<double> numbers, string what)
    {
        int count = 0;
        var text = Text.AsSpan().TrimEnd(", \t");
        foreach (var range in text.Split(','))
        {
            if (count == numbers.Length)
            {
                throw Place.Fault($"the line has too many numbers for {what}", "Check its commas; a decimal mark must be a point");
            }

            numbers[count++] = Number(text[range].Trim(), what);
        }

        return count;
    }

    public int Label(double number, string what) => number is >= 1 and <= int.MaxValue && double.IsInteger(number)
        ? (int)number
        : throw Place.Fault(Invariant($"{number} is not the number of {what}"), "Give a whole number from 1");

    private double Number(ReadOnlySpan<char> field, string what)
    {
        // Fortran writes an exponent with a D.
        var plain = field.ContainsAny('d', 'D') ? field.ToString().Replace('d', 'e').Replace('D', 'e') : field;
        return field.IsEmpty ? 0
            : double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value
            : throw Place.Fault(
                $"{Quantity.Quoted(field.ToString())} in {what} is not a number",
                field[0] == '<' ? "Write the parameter's value out" : "Give numbers with commas between them");
    }
}

/// <summary>The lines of an Abaqus or CalculiX input deck, without its comments and with its includes in place.</summary>
internal sealed class DeckLines(string path, CancellationToken cancellation) : IDisposable
{
    // Links can hide a circle from a comparison of paths.
    private const int DeepestInclude = 100;
    private readonly List<OpenFile> files = [new(path, TextFile.Open(path))];

    /// <summary>The deck, and the files that it has included so far.</summary>
    public List<string> Opened { get; } = [path];

    /// <summary>Reads on. A line is either a keyword or data; false at the deck's end.</summary>
    public bool Next(out Keyword? keyword, out DataLine data)
    {
        while (files.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var file = files[^1];
            if (file.Next() is not { } text)
            {
                file.Reader.Dispose();
                files.RemoveAt(files.Count - 1);
                continue;
            }

            data = new(text, new(file.Name, file.Line));
            keyword = text[0] == '*' ? Keyword.Parse(file.Continued(text), data.Place) : null;
            if (keyword?.Name == "INCLUDE")
            {
                Include(keyword);
                continue;
            }

            return true;
        }

        (keyword, data) = (null, default);
        return false;
    }

    /// <summary>Goes on in the file that a keyword names as its INPUT.</summary>
    public void Include(Keyword keyword)
    {
        string name = keyword.Require("INPUT").Replace('\\', '/');

        // The programs look in the folder in which they run, which is mostly that of the deck.
        string[] folders = [Path.GetDirectoryName(path) ?? "", Path.GetDirectoryName(keyword.Place.File) ?? "", ""];
        if (folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists) is not { } found)
        {
            // A model that is ready to run includes what is about to be written.
            if (Path.GetFileName(name) is LoadDeck.Steps or LoadDeck.Initial)
            {
                return;
            }

            throw keyword.Place.Fault($"there is no file {Quantity.Quoted(name)}", "Check its name and its letter case");
        }

        if (files.Exists(file => Path.GetFullPath(file.Name) == Path.GetFullPath(found)) || files.Count > DeepestInclude)
        {
            throw keyword.Place.Fault($"{Quantity.Quoted(name)} includes itself", "Remove the line");
        }

        files.Add(new(found, TextFile.Open(found)));
        Opened.Add(found);
    }

    public void Dispose() => files.ForEach(file => file.Reader.Dispose());

    private sealed record OpenFile(string Name, StreamReader Reader)
    {
        private string? ahead;

        public int Line { get; private set; }

        /// <summary>The next line that is neither blank nor a comment, trimmed.</summary>
        public string? Next()
        {
            (string? text, ahead) = (ahead, null);
            while ((text is null or "" or ['*', '*', ..]) && !Reader.EndOfStream)
            {
                text = Reader.ReadLine()!.Trim();
                Line++;
            }

            return text is "" or ['*', '*', ..] ? null : text;
        }

        /// <summary>A keyword that ends in a comma goes on in the next line, unless that is plainly data.</summary>
        public string Continued(string text)
        {
            while (text[^1] == ',' && (ahead = Next()) is { } next && char.IsAsciiLetter(next[0]))
            {
                (text, ahead) = (text + next, null);
            }

            return text;
        }
    }
}
