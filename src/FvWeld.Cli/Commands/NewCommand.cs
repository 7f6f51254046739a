using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using FvWeld.IO.Cases;

namespace FvWeld.Cli.Commands;

internal sealed class NewCommand : WeldCommand
{
    private readonly Argument<string> example = new("EXAMPLE")
    {
        Description = "The example to start from; without it, they are listed",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public NewCommand()
        : base("new", "Write a commented case to edit (to -o, a .toml file or a folder), or list the examples", takesCase: false) =>
        Arguments.Add(example);

    public override int Run(CommandContext context)
    {
        if (context.Overrides.Count > 0)
        {
            throw new InvalidCaseException(
                "--set", "an example is written as it stands", "Edit the file, or give --set to the command that runs it");
        }

        if (context.Parsed.GetValue(example) is not { } typed)
        {
            var titles = Examples.Names
                .Select(name => new[] { name, CaseDocument.Parse(Examples.Text(name)!).Entries["title"].Text! }).ToList();
            context.Table("Examples", ["", ""], titles);
            PrintJson(context, titles);
            context.Say("Write one to edit with `fvweld new fillet`, or run it as it stands with `fvweld run fillet`.");
            return ExitCode.Done;
        }

        string chosen = Path.GetFileNameWithoutExtension(typed).ToLowerInvariant();
        string text = Examples.Text(chosen)
            ?? throw new InvalidCaseException("", $"there is no example \"{typed}\"", "Give one of " + string.Join(", ", Examples.Names));
        string output = context.GivenOutput ?? "";
        string path = output.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? output : Path.Combine(output, chosen + ".toml");
        if (Path.Exists(path))
        {
            throw new InvalidCaseException("", $"{path} is already there, and is left as it is", "Name another file with -o NAME.toml");
        }

        WriteWhole(path, text);
        string command = text.Contains("fvweld run", StringComparison.Ordinal) ? "run" : "analytic";
        context.Say($"Wrote {path}. Edit it, then: fvweld {command} {(path.Contains(' ') ? $"\"{path}\"" : path)}");
        PrintJson(context, [["file", path]]);
        return ExitCode.Done;
    }

    private static void PrintJson(CommandContext context, List<string[]> pairs)
    {
        if (context.Json)
        {
            var members = new JsonObject(pairs.Select(pair => KeyValuePair.Create<string, JsonNode?>(pair[0], pair[1])));
            context.Out.WriteLine(members.ToString());
        }
    }

    private static void WriteWhole(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        try
        {
            file.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (IOException)
        {
            file.Dispose();
            File.Delete(path);
            throw;
        }
    }
}
