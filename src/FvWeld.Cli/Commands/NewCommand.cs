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
        : base("new", "Write a commented case and its tables (to -o, a .toml file or a folder), or list the examples", takesCase: false) =>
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
            PrintJson(context, new(titles.Select(pair => KeyValuePair.Create<string, JsonNode?>(pair[0], pair[1]))));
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
        var tables = WriteTables(context, chosen, Path.GetDirectoryName(path) ?? "");
        PrintJson(context, new() { ["file"] = path, ["tables"] = new JsonArray([.. tables.Select(table => JsonValue.Create(table))]) });
        return ExitCode.Done;
    }

    private static List<string> WriteTables(CommandContext context, string example, string folder)
    {
        var written = new List<string>();
        foreach (var (name, text) in Examples.Tables(example))
        {
            string path = Path.Combine(folder, name);
            if (Path.Exists(path))
            {
                context.Warn($"{path} is already there, and is left as it is.");
                continue;
            }

            WriteWhole(path, text);
            written.Add(path);
            context.Say($"Wrote {path}, a table that goes with it.");
        }

        return written;
    }

    private static void PrintJson(CommandContext context, JsonObject members)
    {
        if (context.Json)
        {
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
