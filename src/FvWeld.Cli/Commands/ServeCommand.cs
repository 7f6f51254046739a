using System.CommandLine;
using System.Globalization;
using System.Net;
using FvWeld.Cli.Serve;
using FvWeld.Cli.Serve.Http;

namespace FvWeld.Cli.Commands;

internal sealed class ServeCommand : WeldCommand
{
    private readonly Option<string> port = new("--port") { Description = "The port on 127.0.0.1 [default: 0, a free one]", HelpName = "N" };

    public ServeCommand()
        : base("serve", "Show a case on a live page, and fit it to a macrograph") => Options.Add(port);

    public override int Run(CommandContext context)
    {
        int number = PortOf(context.Parsed.GetValue(port) ?? "0");
        using var site = new Site(context);
        using var server = new LoopbackServer(number);
        context.Out.WriteLine(server.Address);
        context.Say("Open this address in a browser, and keep it to yourself: it holds the page's key. Ctrl+C stops the page.");
        context.Out.Flush();
        server.Run(site.Answer, context.Cancellation);
        return ExitCode.Done;
    }

    private int PortOf(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) && number <= IPEndPoint.MaxPort
            ? number
            : throw new InvalidCaseException(port.Name, $"\"{text}\" is not a port", "Give a whole number up to 65535, or 0 for any");
}
