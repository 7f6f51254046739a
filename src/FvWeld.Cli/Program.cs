using System.CommandLine;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using FvWeld.Cli.Commands;
using FvWeld.Cli.Terminal;

namespace FvWeld.Cli;

internal static class Program
{
    /// <summary>Runs one command line, and gives its exit code.</summary>
    public static int Run(string[] arguments, Streams streams, CancellationToken cancellation)
    {
        if (arguments is [Pipe.PipeServer.Command])
        {
            return Pipe.PipeServer.Run(streams, cancellation);
        }

        RootCommand root = new("Temperature field, bead shape and cooling times of an arc weld. Start with `fvweld new`.")
        {
            new NewCommand(),
            new RunCommand(),
            new AnalyticCommand(),
            new ServeCommand(),
            new EstimateCommand(),
            new PhasesCommand(),
            new CompareCommand(),
            new ConvergeCommand(),
            new ValidateCommand(),
            new SweepCommand(),
            new CalibrateCommand(),
            new DesignCommand(),
            new MapCommand(),
            new EquivalentCommand(),
            new MaterialsCommand(),
            new SchemaCommand(),
        };
        return Run(root, arguments, streams, cancellation);
    }

    /// <summary>Runs a command line that names one of the root's commands.</summary>
    public static int Run(RootCommand root, string[] arguments, Streams streams, CancellationToken cancellation)
    {
        var options = new SharedOptions();
        options.AddTo(root);

        // A title or a file's name may start with @, which would otherwise name a file of arguments.
        var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (parsed.GetResult(options.Version) is { Implicit: false })
        {
            streams.Out.WriteLine(IO.BuiltIn.Version);
            return ExitCode.Done;
        }

        if (parsed.Action is System.CommandLine.Help.HelpAction)
        {
            return parsed.Invoke(new() { Output = streams.Out, Error = streams.Error });
        }

        if (Usage.Faults(parsed) is { Count: > 0 } faults)
        {
            // A command line that cannot be parsed may hide the option from the parser.
            return Report(Failure.OfUsage(faults), streams, asJson: arguments.Contains(options.Json.Name));
        }

        var context = new CommandContext(parsed, options, streams, cancellation);
        try
        {
            int exit = ((WeldCommand)parsed.CommandResult.Command).Run(context);
            context.PrintStudyJson(exit);
            return exit;
        }
        catch (Exception error)
        {
            return Report(context.Record(Failure.Of(error, context)), streams, context.Json);
        }
    }

    private static int Report(Failure failure, Streams streams, bool asJson)
    {
        Action<string> print = failure.Exit == ExitCode.Interrupted ? streams.Error.WriteLine : streams.Fail;
        foreach (string message in failure.Messages)
        {
            print(message);
        }

        if (failure.Log is { } log)
        {
            streams.Error.WriteLine(Streams.Printable($"The log is in {log}"));
        }

        if (asJson)
        {
            streams.Out.WriteLine(failure.ToJson());
        }

        return failure.Exit;
    }

    private static int Main(string[] arguments)
    {
        CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var interruption = new CancellationTokenSource();

        // The first signal lets the command tidy up; a second one ends the process at once.
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        }

        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt);

        // Ignoring SIGXFSZ turns a write past `ulimit -f` into an error that can be reported.
        using var fileLimit = OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create((PosixSignal)25, signal => signal.Cancel = true);
        return Run(arguments, Streams.OfConsole(), interruption.Token);
    }
}
