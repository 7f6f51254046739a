using System.Text.Json;

namespace FvWeld.Cli.Tests.Studies;

/// <summary>A MAG fillet from its machine settings, on a coarse grid.</summary>
public abstract class TypedWeldTests : StudyTests
{
    private const string Fillet = """
        title = "Tee at 240 A"
        [process]
        type = "MAG"
        current = "240 A"
        voltage = "26 V"
        travel_speed = "6 mm/s"
        [wire]
        diameter = "1.2 mm"
        [joint]
        type = "tee"
        thickness = "10 mm"
        position = "PB"
        [material]
        name = "carbon-steel"
        [grid]
        resolution = "coarse"
        """;

    private protected TypedWeldTests() => Tee = Temp.Write("tee.toml", Fillet);

    private protected string Tee { get; }

    private protected static string[] Set(params string[] overrides) => [.. overrides.SelectMany(change => new[] { "--set", change })];

    private protected static double Number(JsonElement summary, string key) =>
        key.Split('.').Aggregate(summary, (parent, step) => int.TryParse(step, out int n) ? parent[n] : parent.GetProperty(step)).GetDouble();

    private protected static string Warnings(JsonElement result) => string.Join('\n', result.GetProperty("warnings").EnumerateArray());

    private protected string Written(string file) => File.ReadAllText(Temp["out/" + file]);

    private protected Outcome OnTee(string command, params string[] arguments) => Cli.Run([command, Tee, .. arguments, "-o", Temp["out"]]);

    /// <summary>The same wire on a plate, by the analytical solver.</summary>
    private protected Outcome OnPlate(string command, params string[] arguments) =>
        OnTee(command, [.. arguments, .. Set("joint.type=plate", "joint.position="), "--solver", "analytical", "--json"]);
}
