using System.CommandLine;
using System.Text;
using System.Text.Json;
using FvWeld.IO.Cases;
using FvWeld.IO.Units;
using FvWeld.Model;

namespace FvWeld.Cli.Commands;

internal sealed class MaterialsCommand : WeldCommand
{
    private readonly Argument<string> name = new("NAME")
    {
        Description = "The alloy to show; without it, all are listed",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public MaterialsCommand()
        : base("materials", "List the library's alloys, or show one with the source of each value", takesCase: false) => Arguments.Add(name);

    public override int Run(CommandContext context)
    {
        var chosen = context.Parsed.GetValue(name) is not { } typed ? null : MaterialLibrary.Find(typed) ?? throw new InvalidCaseException(
            "", $"the library has no alloy \"{typed}\"", "Give one of " + string.Join(", ", MaterialLibrary.All.Select(alloy => alloy.Name)));
        if (context.Json)
        {
            context.Out.WriteLine(Json(chosen is null ? MaterialLibrary.All : [chosen]));
        }
        else if (chosen is null)
        {
            context.Table("Alloys", ["Name", "Alloy", "Solidus, K", "Liquidus, K"], MaterialLibrary.All.Select(alloy =>
                new[] { alloy.Name, alloy.Description, Invariant($"{alloy.Material.Solidus}"), Invariant($"{alloy.Material.Liquidus}") }));
            context.Say(
                "`fvweld materials NAME` shows each value with its source. A case takes an alloy with name = \"...\" under [material].");
        }
        else
        {
            Show(context, chosen);
        }

        return ExitCode.Done;
    }

    private static IEnumerable<(string Word, object Value, Dimension Dimension, string Source)> Properties(Alloy alloy) =>
        from value in CaseValues.Of(alloy.Material)
        let word = value.Key["material.".Length..]
        where word != "name"
        select (word, value.Value, CaseKeys.Find(value.Key)!.Dimension, alloy.Sources[word]);

    private static string Shown(string word, object value, Dimension dimension) => value is not double si ? "see below"
        : CaseKeys.IsElement("material." + word) ? Invariant($"{100 * si:G6} wt%")
        : Quantity.Format(si, dimension);

    private static void Show(CommandContext context, Alloy alloy)
    {
        context.Table($"{alloy.Name}: {alloy.Description}", ["Key", "Value", "Source"], Properties(alloy).Select(property =>
            new[] { property.Word, Shown(property.Word, property.Value, property.Dimension), property.Source }));
        foreach (var (word, value, dimension, _) in Properties(alloy))
        {
            if (value is PropertyCurve curve)
            {
                context.Table(
                    word + ": straight between the points, constant beyond them",
                    ["Temperature, K", dimension.SiUnit],
                    curve.Temperatures.Zip(
                        curve.Values, (temperature, at) => new[] { Invariant($"{temperature:0.00}"), Invariant($"{at:0.00}") }));
            }
        }
    }

    private static string Json(IReadOnlyList<Alloy> alloys)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new() { Indented = true }))
        {
            void WriteArray(string key, IReadOnlyList<double> numbers)
            {
                json.WritePropertyName(key);
                json.WriteRawValue($"[{string.Join(", ", numbers.Select(number => Invariant($"{number:R}")))}]");
            }

            json.WriteStartObject();
            foreach (var alloy in alloys)
            {
                json.WriteStartObject(alloy.Name);
                json.WriteString("description", alloy.Description);
                foreach (var (word, value, dimension, source) in Properties(alloy))
                {
                    json.WriteStartObject(word);
                    if (value is PropertyCurve curve)
                    {
                        WriteArray("temperatures_K", curve.Temperatures);
                        WriteArray("values", curve.Values);
                    }
                    else
                    {
                        json.WriteNumber("value", (double)value);
                    }

                    json.WriteString("unit", dimension.SiUnit);
                    json.WriteString("source", source);
                    json.WriteEndObject();
                }

                json.WriteEndObject();
            }

            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
