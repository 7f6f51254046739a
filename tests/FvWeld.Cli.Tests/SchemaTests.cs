using System.Text.Json.Nodes;
using FvWeld.IO.Cases;

namespace FvWeld.Cli.Tests;

/// <summary>What the schema says. .ci/checks/schema gives it to a validator, with every case of the checkout.</summary>
public class SchemaTests
{
    private static readonly JsonNode Schema = JsonNode.Parse(Cli.Run("schema").Out)!;

    [Fact]
    public void TheSchemaIsAllThatIsPrinted()
    {
        var (exit, output, error) = Cli.Run("schema");
        Assert.Equal((0, ""), (exit, error));
        Assert.Equal("http://json-schema.org/draft-07/schema#", (string?)Schema["$schema"]);
        Assert.Equal(output, Cli.Run("schema", "--json", "--quiet").Out);
    }

    [Theory]
    [InlineData("-o", "schema.json")]
    [InlineData("--set", "process.voltage=29 V")]
    public void AnOptionThatWouldDoNothingIsRefused(string option, string value)
    {
        var (exit, output, error) = Cli.Run("schema", option, value);
        Assert.Equal((2, ""), (exit, output));
        Assert.Contains(option, error, StringComparison.Ordinal);
    }

    [Fact]
    public void EveryKeyIsDescribed() => Assert.All(CaseKeys.All, key => Assert.NotEmpty((string)Of(key.Name)["description"]!));

    [Theory]
    [InlineData("", "required", """["process","joint","material"]""")]
    [InlineData("", "if", """{"required":["pass"]}""")]
    [InlineData("", "else", """{"properties":{"process":{"required":["travel_speed"]}}}""")]
    [InlineData("pass", "maxItems", "100")]
    [InlineData("process", "additionalProperties", "false")]
    [InlineData("process.toe_share", "maximum", "0.9")]
    [InlineData("process.initial_temperature", "default", "\"298 K\"")]
    [InlineData("joint.thickness", "type", "\"string\"")]
    [InlineData("source.type", "default", "\"gaussian\"")]
    [InlineData("grid.resolution", "enum", """["coarse","medium","fine"]""")]
    [InlineData("grid.symmetry", "default", "true")]
    [InlineData("grid.refinement", "default", "1")]
    [InlineData("probe", "maxItems", "1000")]
    public void ADeclarationGivesItsKeywords(string key, string keyword, string json) =>
        Assert.Equal(json, Of(key)[keyword]!.ToJsonString());

    [Fact]
    public void TheRangeOfAQuantityIsInItsDescription() => Assert.EndsWith(
        "Range: -80 to 80 deg. Default: 0 deg.", (string)Of("process.work_angle")["description"]!, StringComparison.Ordinal);

    private static JsonNode Of(string key) => key.Split('.', StringSplitOptions.RemoveEmptyEntries).Aggregate(Schema, (table, word) =>
        word == "#" ? table["items"]! : (table["anyOf"]?.AsArray()[^1] ?? table)["properties"]![word]!);
}
