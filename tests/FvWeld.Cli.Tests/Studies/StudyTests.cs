using System.Text.Json;

namespace FvWeld.Cli.Tests.Studies;

/// <summary>A bead on a plate that the analytical solver gives in milliseconds, and a folder for its results.</summary>
public abstract class StudyTests : IDisposable
{
    private protected const string Bead = """
        title = "Bead"
        [process]
        current = "200 A"
        voltage = "22 V"
        arc_efficiency = 0.7
        travel_speed = "4 mm/s"
        [source]
        type = "gaussian"
        sigma = "2.2 mm"
        [joint]
        type = "plate"
        [material]
        density = "7800 kg/m3"
        specific_heat = "700 J/(kg K)"
        conductivity = "30 W/(m K)"
        solidus = "1745 K"
        liquidus = "1785 K"
        [losses]
        emissivity = 0
        convection = "0 W/(m2 K)"
        [[probe]]
        name = "near"
        y = "6 mm"
        z = "0 mm"
        """;

    private protected StudyTests() => Case = Temp.Write("bead.toml", Bead);

    private protected TempFolder Temp { get; } = new();

    private protected string Case { get; }

    public void Dispose()
    {
        Temp.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static JsonElement Json(Outcome outcome, int exit = 0)
    {
        Assert.True(outcome.Exit == exit, outcome.Error);
        return JsonSerializer.Deserialize<JsonElement>(outcome.Out);
    }

    private protected static void AssertRefused(Outcome outcome, string message)
    {
        Assert.Equal(2, outcome.Exit);
        Assert.Contains(message, outcome.Error);
    }

    /// <summary>The keys that a study says set nothing.</summary>
    private protected static string[] Idle(Outcome outcome) => [.. Json(outcome).GetProperty("warnings").EnumerateArray()
        .Select(warning => warning.GetString()!.Split(" sets nothing")).Where(parts => parts.Length > 1).Select(parts => parts[0])];

    private protected Outcome Study(string command, params string[] arguments) =>
        Cli.Run([command, Case, .. arguments, "--solver", "analytical", "--json", "-o", Temp["out"]]);

    /// <summary>The summary of a case run by itself.</summary>
    private protected JsonElement Alone(string path, params string[] overrides) =>
        Json(Cli.Run(
            ["analytic", path, .. overrides.SelectMany(change => new[] { "--set", change }), "--json", "--no-fields", "-o", Temp["alone"]]));
}
