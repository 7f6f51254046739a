using System.CommandLine;
using FvWeld.IO;
using FvWeld.IO.Abaqus;
using FvWeld.IO.ParaView;
using FvWeld.IO.Results;
using FvWeld.Mapping;
using FvWeld.Numerics;

namespace FvWeld.Cli.Commands;

internal sealed class MapCommand : WeldCommand
{
    private const string Summary = "mapped.json";

    private readonly Argument<string> meshFile = new("MESH")
    {
        Description = "An Abaqus or CalculiX .inp file. Without it, a hexahedral mesh of the joint and its bead is made",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly MapOptions options = new();
    private readonly Option<string> solver = StudyOutput.SolverOption();
    private readonly Option<bool> celsius =
        new("--celsius") { Description = "Write the .inp files in degrees Celsius, not kelvins", Arity = ArgumentArity.Zero };
    private readonly Option<bool> addFiller =
        new("--add-filler") { Description = "Let the steps add each filler element as it is born", Arity = ArgumentArity.Zero };

    public MapCommand()
        : base("map", "Put a weld's temperatures on a finite-element mesh, for a stress analysis")
    {
        Arguments.Add(meshFile);
        Array.ForEach([.. options.All, solver, celsius, addFiller], Options.Add);
    }

    public override int Run(CommandContext context)
    {
        var (parsed, loaded) = (context.Parsed, context.LoadCase());
        var (settings, named) = (options.Settings(parsed), StudyOutput.Solver(parsed.GetValue(solver)));
        var given = parsed.GetValue(meshFile) is { } path ? MeshReader.Read(path, context.Cancellation) : null;

        using var folder = context.OpenResults();
        folder.Inputs.AddRange(given?.Files ?? []);
        var (table, warnings) = context.WithProgress(progress =>
        {
            using var map =
                Mapper.Map(loaded.Case, named, given?.Mesh, settings, folder.Workspace, context.Options(progress), context.Cancellation);
            progress.Report(new("Writing the results", Mapper.MappingEnds, folder.Location));
            List<string> all = [.. loaded.Warnings, .. given?.Warnings ?? [], .. map.Warnings];
            all.AddRange(parsed.GetValue(addFiller) ? MapWarnings.OfAddingFiller(map) : []);
            Write(context, folder, map, all);
            return (MapFiles.Table(map), all);
        });
        context.Show(table);
        warnings.ForEach(context.Warn);
        context.Commit(folder);
        context.StudyJson = Path.Combine(folder.Location, Summary);
        return ExitCode.Done;
    }

    private void Write(CommandContext context, ResultsFolder folder, WeldMap map, List<string> warnings)
    {
        string unit = options.LengthUnit(context.Parsed), caseText = CaseFile.Format(map.Solution.Case);
        void WriteLoads()
        {
            var deck = new LoadDeck(map, context.Parsed.GetValue(celsius), context.Parsed.GetValue(addFiller));
            folder.Write(LoadDeck.Initial, deck.WriteInitial);
            folder.Write(LoadDeck.Steps, stream => deck.WriteSteps(stream, context.Cancellation));
        }

        void WriteOthers()
        {
            folder.Write(Summary, stream => MapFiles.WriteJson(stream, map, unit, warnings));
            MapFiles.WriteTables(folder, map);
            if (map.IsMeshMade)
            {
                folder.WriteText("mesh.inp", text => MeshDeck.Write(text, map, unit));
            }

            if (!context.NoFields)
            {
                MappedFiles.Write(folder, map, caseText, unit, context.Cancellation);
            }
        }

        Action[] parts = [WriteLoads, WriteOthers];
        new Pieces(context.Threads, context.Cancellation).ForEach(parts.Length, part => parts[part]());
    }
}
