using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json.Nodes;
using FvWeld.Cli.Serve;
using FvWeld.IO;
using FvWeld.IO.Cases;

namespace FvWeld.Cli.Tests;

/// <summary>What the page's server refuses. Each test has a server and files of its own.</summary>
public sealed class GuardTests : IDisposable
{
    private const string Section = "y [mm],top [mm],bottom [mm]\n-50,0,-7.25\n0,0,-7.25\n50,0,-7.25\n";

    private readonly PageClient page = new("everyday");
    private readonly TempFolder folder = new();

    private string Get => $"GET {page.Address.AbsolutePath} HTTP/1.1\r\nHost: {page.Address.Authority}\r\n\r\n";

    public void Dispose()
    {
        page.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void ThePageComesWithAStrictPolicyAndNoCors()
    {
        string answer = Answer(Get);
        Assert.StartsWith("HTTP/1.1 200", answer);
        Assert.Contains("Content-Security-Policy: default-src 'none'; script-src 'self';", answer);
        Assert.Contains("Referrer-Policy: no-referrer", answer);
        Assert.DoesNotContain("unsafe-", answer);
        Assert.DoesNotContain("Access-Control", answer);
    }

    [Fact]
    public void ItListensOnLoopbackOnly()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == page.Address.Port);
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);
    }

    [Theory]
    [InlineData("Host: 127.0.0.1", "Host: weld.example", 403)]
    [InlineData("Host: 127.0.0.1:", "Host: 127.0.0.1:1", 403)]
    [InlineData("Host:", "Guest:", 403)]
    [InlineData("Origin: http://127.0.0.1", "Origin: http://weld.example", 403)]
    [InlineData("Origin: http://127.0.0.1:", "Origin: http://127.0.0.1:1", 403)]
    [InlineData("Origin:", "Origin: null\r\nWas:", 403)]
    [InlineData("Origin:", "Host: weld.example\r\nOrigin:", 400)]
    [InlineData("Content-Length: 2", "Transfer-Encoding: chunked", 411)]
    [InlineData("Content-Length: 2", "Content-Length: -2", 400)]
    [InlineData("POST", "OPTIONS", 404)]
    [InlineData("{}", "{]", 400)]
    public void ARequestThatThePageWouldNotSendIsRefused(string part, string other, int status)
    {
        string request = page.Post("start", "{}");
        Assert.StartsWith("HTTP/1.1 200", Answer(request));
        Assert.StartsWith($"HTTP/1.1 {status}", Answer(request.Replace(part, other)));
    }

    [Fact]
    public void AMissingOrWrongTokenIsRefusedAndNotTold()
    {
        string token = page.Address.AbsolutePath.Trim('/');
        foreach (string path in (string[])["/", "/main.js", $"/{token[..^1]}/", $"/{token[..^1]}x/", $"/x/{token}/"])
        {
            string answer = Answer(Get.Replace(page.Address.AbsolutePath, path));
            Assert.StartsWith("HTTP/1.1 403", answer);
            Assert.DoesNotContain(token[..^1], answer);
        }

        Assert.StartsWith("HTTP/1.1 403", Answer(page.Post("solve", "{}").Replace(token + "/", "")));
    }

    [Theory]
    [InlineData("solve", Site.MostRequestBytes)]
    [InlineData("picture", Site.MostBytesWithPicture)]
    public void AnOversizedBodyIsRefusedUnread(string path, int limit) =>
        Assert.StartsWith("HTTP/1.1 413", Answer(page.Post(path, "").Replace("Length: 0", $"Length: {limit + 1}")));

    [Theory]
    [InlineData("""{"edits": [null]}""")]
    [InlineData("""{"edits": [{"key": "title"}]}""")]
    [InlineData("""{"tracing": {"placement": null, "lines": [[[1]]]}}""")]
    [InlineData("null")]
    public void AMalformedBodyIsRefused(string body) => Assert.StartsWith("HTTP/1.1 400", Answer(page.Post("solve", body)));

    [Theory]
    [InlineData("joint.type=profile", "joint.file=FILE")]
    [InlineData("material.conductivity=FILE")]
    [InlineData("material.specific_heat.file=FILE")]
    [InlineData("material.conductivity={ file = 'FILE' }")]
    [InlineData("material={ name = 'a36', conductivity = 'FILE' }")]
    [InlineData("macrograph.outline=FILE")]
    [InlineData("macrograph.picture=FILE")]
    public void AFileNameInACaseIsRefusedWhetherOrNotTheFileExists(params string[] edits)
    {
        string path = folder["table.csv"];
        string Refusal() => Problems(page.Solve(Array.ConvertAll(edits, edit => edit.Replace("FILE", path))));
        string without = Refusal();
        folder.Write("table.csv", Section);
        Assert.Contains("the page cannot name a file", without);
        Assert.Equal(without, Refusal());
    }

    [Fact]
    public void AGridFileIsNotFound()
    {
        string path = folder.Write("own.toml", "[grid]\nresolution = \"coarse\"\n");
        Assert.Equal(Model.Resolution.Coarse, CaseFile.Parse(Examples.Text("everyday")!, $"grid.file={path}").Case.Grid.Resolution);
        Assert.Contains("there is no grid", Problems(page.Solve($"grid.file={path}")));
    }

    /// <summary>So a key that is added later is covered as soon as it is declared.</summary>
    [Fact]
    public void EveryKeyThatIsCalledAFileIsRefused()
    {
        string path = folder.Write("table.csv", Section);
        string[] keys = [.. CaseKeys.All.Select(key => key.Name.Replace('#', '0')).Where(name => name.Split('.')[^1] == "file")];
        Assert.Contains("joint.file", keys);
        string Refusal(string key) => Problems(page.Solve("joint.type=profile", $"{key}={path}"));
        Assert.All(keys, key => Assert.Matches("cannot name a file|there is no grid", Refusal(key)));
    }

    [Fact]
    public void AGridAboveTheLimitIsRefused() =>
        Assert.Contains("the limit here is 2 million", Problems(page.Solve("grid.cells=[300, 300, 100]")));

    [Fact]
    public void APictureMustBeAPngOrJpegOfAModestSize()
    {
        static string Png(int side)
        {
            byte[] size = [0, 0, (byte)(side >> 8), (byte)side], sum = new byte[4];
            byte[] bytes =
            [
                0x89, .. "PNG\r\n\u001a\n"u8, 0, 0, 0, 13, .. "IHDR"u8, .. size, .. size, 8, 0, 0, 0, 0, .. sum,
                0, 0, 0, 0, .. "IDAT"u8, .. sum, 0, 0, 0, 0, .. "IEND"u8, .. sum,
            ];
            return "data:image/png;base64," + Convert.ToBase64String(bytes);
        }

        List<JsonNode> Check(string picture) => [.. page.Ask("picture", new { picture })];
        Assert.Equal(900, (int)Check(Png(900))[0]["width"]!);
        Assert.Contains("million pixels", Problems(Check(Png(60_000))));
        Assert.Contains("an SVG", Problems(Check("data:image/png;base64," + Convert.ToBase64String("<svg/>"u8))));
        Assert.Contains("not in base64", Problems(Check(folder.Write("picture.png", ""))));
    }

    [Fact]
    public void APortInUseIsNamed()
    {
        var outcome = Cli.Run("serve", "everyday", "--port", $"{page.Address.Port}");
        Assert.Equal((ExitCode.BadInput, ""), (outcome.Exit, outcome.Out));
        Assert.Contains($"port {page.Address.Port} is in use", outcome.Error);
    }

    private static string Problems(List<JsonNode> events)
    {
        Assert.Equal("failure", (string?)events[^1]["event"]);
        return string.Join('\n', events[^1]["problems"]!.AsArray().Select(problem => (string?)problem!["text"]));
    }

    private string Answer(string request)
    {
        using var answer = page.Send(request);
        return answer.ReadToEnd();
    }
}
