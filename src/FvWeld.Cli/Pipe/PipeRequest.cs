using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using FvWeld.Analytical;
using FvWeld.Cli.Commands;
using FvWeld.Cli.Terminal;
using FvWeld.FiniteVolume;
using FvWeld.IO;
using FvWeld.IO.Tables;

namespace FvWeld.Cli.Pipe;

/// <summary>One call from Python. It is a command line, so it has the command's own checks, numbers and messages.</summary>
/// <param name="Arguments">The command line, of `run`, `analytic`, `sweep` or `calibrate`.</param>
/// <param name="Files">Texts that stand in for files, by name.</param>
/// <param name="Folder">The caller's current folder; null to stay in this process's.</param>
/// <param name="Scratch">The temporary folder that the caller made for this request, if any.</param>
internal sealed record PipeRequest(string[] Arguments, Dictionary<string, string> Files, string? Folder, string? Scratch)
{
    public static PipeRequest Parse(string line)
    {
        using var document = JsonDocument.Parse(line);
        var request = document.RootElement;
        return new(
            [.. request.GetProperty("arguments").EnumerateArray().Select(argument => argument.GetString()!)],
            request.GetProperty("files").EnumerateObject().ToDictionary(file => file.Name, file => file.Value.GetString()!),
            request.GetProperty("folder").GetString(),
            request.GetProperty("scratch").GetString());
    }

    /// <summary>Gives the `exit` code, what was printed as `output` and `messages`, the `warnings`, and a weld's stored `case`.</summary>
    public JsonObject Answer(LastWeld last, CancellationToken cancellation)
    {
        using StringWriter output = new(), messages = new();
        var warnings = new JsonArray();
        void Collect(string warning)
        {
            lock (warnings)
            {
                warnings.Add(JsonValue.Create(warning));
            }
        }

        PipedWeldCommand run = new("run", FiniteVolumeSolver.Solve, last), analytic = new("analytic", AnalyticalSolver.Solve, last);
        RootCommand commands = [run, analytic, new SweepCommand(), new CalibrateCommand()];
        var streams = new Streams(output, TextWriter.Synchronized(messages)) { OnWarning = Collect, OpenInput = () => Stream.Null };
        PropertyTable.ForgetAll();
        int exit = InFolder(() => SuppliedFiles.During(Files, () => Program.Run(commands, Arguments, streams, cancellation)));
        return new()
        {
            ["exit"] = exit,
            ["output"] = output.ToString(),
            ["messages"] = messages.ToString(),
            ["warnings"] = warnings,
            ["case"] = run.StoredCase ?? analytic.StoredCase,
        };
    }

    private int InFolder(Func<int> work)
    {
        if (Folder is null)
        {
            return work();
        }

        string home = Directory.GetCurrentDirectory();
        Directory.SetCurrentDirectory(Folder);
        try
        {
            return work();
        }
        finally
        {
            // Windows cannot remove a folder that a process is in.
            Directory.SetCurrentDirectory(home);
        }
    }
}
