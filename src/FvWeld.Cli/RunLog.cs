using System.Globalization;
using FvWeld.Cli.Terminal;
using FvWeld.IO;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace FvWeld.Cli;

/// <summary>A command's log. It is kept in memory, so that run.log enters the results folder with the other files or not at all.</summary>
/// <param name="commandLine">For the first line.</param>
/// <param name="echo">Where to print each line too.</param>
internal sealed class RunLog(string commandLine, Streams? echo) : ILogEventSink, IProgress<SolveProgress>
{
    /// <summary>Beyond this many lines, steps are left out, so that a long study's memory does not grow.</summary>
    private const int MostLines = 20_000;

    private readonly List<string> lines = [];

    /// <summary>Serilog is loaded on first use.</summary>
    public ILogger Logger
    {
        get
        {
            lock (lines)
            {
                if (field is null)
                {
                    field = new LoggerConfiguration().MinimumLevel.Debug().WriteTo.Sink(this).CreateLogger();
                    field.Information(
                        "FvWeld {Version:l} on .NET {Runtime:l}: fvweld {Arguments:l}",
                        BuiltIn.Version,
                        Environment.Version.ToString(),
                        commandLine);
                }

                return field;
            }
        }
    }

    public string Text
    {
        get
        {
            lock (lines)
            {
                return string.Join('\n', lines) + '\n';
            }
        }
    }

    public void Report(SolveProgress value) => Logger.Debug("{Stage:l}: {Detail:l}", value.Stage, value.Detail);

    public void Emit(LogEvent logEvent)
    {
        string level = logEvent.Level switch
        {
            <= LogEventLevel.Debug => "step",
            LogEventLevel.Information => "info",
            LogEventLevel.Warning => "warn",
            _ => "fail",
        };
        string line = Invariant(
            $"{logEvent.Timestamp:yyyy-MM-dd HH:mm:ss.fff} {level} {logEvent.RenderMessage(CultureInfo.InvariantCulture)}");
        lock (lines)
        {
            if (lines.Count < MostLines || logEvent.Level > LogEventLevel.Debug)
            {
                lines.Add(line);
            }

            // Warnings and errors are printed anyway.
            if (logEvent.Level < LogEventLevel.Warning)
            {
                echo?.Error.WriteLine(Streams.Printable(line));
            }
        }
    }
}
