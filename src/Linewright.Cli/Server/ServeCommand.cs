using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;

namespace Linewright.Cli;

internal sealed class ServeCommand : ToolCommand
{
    private readonly Func<ParseResult, string?> file;
    private readonly Func<ParseResult, int?> port;
    private readonly Func<ParseResult, bool> noOpen;

    public ServeCommand(Screen screen)
        : base(screen, "serve", "Explore a line on a local page.", "serve", "serve line.yaml --port 8080 --no-open")
    {
        file = Positional("FILE", "A line file or an OpenDSS script to start from. It is read, and never written.", isOptional: true);
        port = Integer("--port", $"The port on 127.0.0.1; by default {PageServer.UsualPort}, or a free one if that is taken.");
        noOpen = Flag("--no-open", "Do not open the browser.");
    }

    public override int Run(ParseResult arguments) => Serve(arguments).GetAwaiter().GetResult();

    private async Task<int> Serve(ParseResult arguments)
    {
        await using var server = await PageServer.Start(new ServerOptions { File = file(arguments), Port = port(arguments) });
        Screen.Write($"{server.Address}\n");
        Screen.Tell("Linewright's page is at that address. Ctrl+C stops it.");
        try
        {
            if (!noOpen(arguments))
                Process.Start(new ProcessStartInfo(server.Address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Screen.Tell("No browser could be opened; open the address yourself.");
        }

        await server.WaitForShutdown();
        return ExitStatus.Done;
    }
}
