using System.CommandLine;
using FvWeld.Cli.Commands;
using FvWeld.Cli.Terminal;
using FvWeld.FiniteVolume.Diagnosis;
using FvWeld.IO;
using FvWeld.IO.Cases;
using FvWeld.IO.Results;
using FvWeld.IO.Settings;
using FvWeld.Model;
using Serilog;

namespace FvWeld.Cli;

/// <summary>What a command works with: its options, its case, its results folder, the log and the terminal.</summary>
internal sealed class CommandContext(ParseResult parsed, SharedOptions options, Streams streams, CancellationToken cancellation)
{
    private const string StandardInput = "-";

    private readonly RunLog log = new(
        string.Join(' ', parsed.Tokens.Select(token => token.Value.Contains(' ') ? $"\"{token.Value}\"" : token.Value)),
        parsed.GetValue(options.Verbose) ? streams : null);
    private readonly List<string> warnings = [];
    private readonly HashSet<string> accounts = [];
    private CaseDocument? document;
    private LoadedCase? loaded;
    private bool hasOpenedResults;

    public ParseResult Parsed => parsed;

    public CancellationToken Cancellation => cancellation;

    public int Threads => SharedOptions.ThreadCount(parsed.GetValue(options.Threads)) ?? Environment.ProcessorCount;

    public bool Json => parsed.GetValue(options.Json);

    public bool Quiet => parsed.GetValue(options.Quiet);

    public bool Verbose => parsed.GetValue(options.Verbose);

    public bool NoFields => parsed.GetValue(options.NoFields);

    /// <summary>Each --set, as "key=value".</summary>
    public IReadOnlyList<string> Overrides => parsed.GetValue(options.Set) ?? [];

    public TextWriter Out => streams.Out;

    public TextWriter Error => streams.Error;

    /// <summary>Goes to run.log, and with --verbose to standard error.</summary>
    public ILogger Log => log.Logger;

    /// <summary>The CASE argument; null for a command without one.</summary>
    public string? CasePath => Command.Case is { } argument ? parsed.GetValue(argument) : null;

    /// <summary>The case with every --set applied. CASE may also be the name of a built-in example, or "-".</summary>
    public CaseDocument Document => document ??= Opened.Telling(ShowAccount).With(Overrides);

    /// <summary>The JSON file that a study has written.</summary>
    public string? StudyJson { get; set; }

    /// <summary>The value of -o, if it was given.</summary>
    public string? GivenOutput => parsed.GetValue(options.Output);

    public string OutputPath => GivenOutput ?? Path.Combine("results", CaseName);

    private string CaseName => CasePath == StandardInput ? "stdin"
        : Path.GetFileNameWithoutExtension(CasePath) is { } name && name.Trim('.').Length > 0 ? name
        : Command.Name;

    private CaseDocument Opened => field ??= OpenCase();

    private WeldCommand Command => (WeldCommand)parsed.CommandResult.Command;

    /// <summary>Reads the case. Its warnings are the caller's to pass on.</summary>
    public LoadedCase LoadCase()
    {
        if (loaded is null)
        {
            var read = Document.Read();
            loaded = FeedTie.LeftBehind(Opened, Document) is { } warning ? read with { Warnings = [.. read.Warnings, warning] } : read;
        }

        return loaded;
    }

    /// <summary>Opens the results folder. Do it before long work, so that a folder that cannot be written is found at once.</summary>
    public ResultsFolder OpenResults()
    {
        bool solvesOneWeld = Command.Name is "run" or "analytic" or "compare" or "converge";
        var folder = new ResultsFolder(OutputPath, solvesOneWeld ? ResultsFolder.OneWeld : Command.Name);
        folder.Inputs.AddRange(CasePath is null ? [] : [CasePath]);
        hasOpenedResults = true;
        return folder;
    }

    /// <summary>Adds run.log, puts the files in place, and says where they are.</summary>
    public void Commit(ResultsFolder folder)
    {
        Log.Information("Finished");
        folder.WriteText("run.log", log.Text);
        cancellation.ThrowIfCancellationRequested();
        folder.Commit().ForEach(Warn);
        Say($"Results are in {folder.Location}");
    }

    /// <summary>Prints a warning on standard error, once, and logs it.</summary>
    public void Warn(string text)
    {
        lock (warnings)
        {
            if (warnings.Contains(text))
            {
                return;
            }

            warnings.Add(text);
        }

        Log.Warning("{Warning:l}", text);
        streams.Warn(text);
    }

    /// <summary>Prints a line for people on standard output, unless --json or --quiet is given.</summary>
    public void Say(string text = "")
    {
        if (!Json && !Quiet)
        {
            Out.WriteLine(Streams.Printable(text));
        }
    }

    /// <summary>Prints plain texts as a table, unless --json or --quiet is given. Columns of numbers are set to the right.</summary>
    public void Table(string title, IReadOnlyList<string> headers, IEnumerable<IReadOnlyList<string>> rows)
    {
        if (!Json && !Quiet)
        {
            new TextTable(title, headers, rows).Print(streams);
        }
    }

    /// <summary>Does some work, whose steps go to the log, and its time left to a bar or a line. Any thread may report.</summary>
    public T WithProgress<T>(Func<IProgress<SolveProgress>, T> work) =>
        Quiet ? work(log)
        : streams.ErrorIsTerminal && !Verbose ? ProgressBar.Show(streams, log, work)
        : work(new TimeNotice(streams, log));

    /// <summary>Adds the case file's lines to problems that name its keys.</summary>
    public InvalidCaseException Locate(InvalidCaseException error) => document?.Locate(error) ?? error;

    /// <summary>With --json, prints a study's file. If its exit code is above zero, an "error" stands before its other members.</summary>
    public void PrintStudyJson(int exit)
    {
        if (!Json || StudyJson is null)
        {
            return;
        }

        // The file may be too large to hold, and its first line is its opening brace.
        var lines = File.ReadLines(StudyJson);
        if (exit != ExitCode.Done)
        {
            string error = (Failure.OfResults(exit) with { Warnings = warnings }).ToJson();
            lines = lines.Skip(1).Prepend(error[..error.LastIndexOf('\n')] + ",");
        }

        foreach (string line in lines)
        {
            Out.WriteLine(line);
        }
    }

    /// <summary>Gives the warnings that the results would have held, which may explain a failure, and keeps the log if work had begun.</summary>
    public Failure Record(Failure failure)
    {
        if (failure.DeservesLog && loaded is not null)
        {
            bool solvesOnGrid = Command.Name is "run" or "compare" or "converge" or "equivalent" && failure.Exit == ExitCode.NoSolution;
            var ofPasses = loaded.Case.EachPass().SelectMany(pass => CaseWarnings.OfCase(pass, pass.ReadyToSolve())).Distinct();
            List<string> unsaid = [.. loaded.Warnings, .. solvesOnGrid ? ofPasses : []];
            unsaid.ForEach(Warn);
        }

        if (!failure.DeservesLog || !hasOpenedResults)
        {
            return failure with { Warnings = warnings };
        }

        Log.Error("{Failure:l}", string.Join(' ', failure.Messages));
        return failure with { Warnings = warnings, Log = FailureLog.Write(OutputPath, log.Text) };
    }

    private CaseDocument OpenCase()
    {
        if (CasePath != StandardInput)
        {
            return Examples.Open(CasePath!);
        }

        const string Name = "standard input";
        using var input = streams.OpenInput();
        return CaseDocument.Parse(TextFile.ReadBytes(input, Name, CaseDocument.MaxBytesWithPicture), Name);
    }

    /// <summary>Logs how a table was read and, unless --quiet is given, prints it on standard error; once.</summary>
    private void ShowAccount(string account)
    {
        lock (accounts)
        {
            if (!accounts.Add(account))
            {
                return;
            }
        }

        Log.Information("Read {Account:l}", account);
        if (!Quiet && !Verbose)
        {
            streams.Note(account);
        }
    }
}
