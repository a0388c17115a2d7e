using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Fspda.Cli.Parsing;
using Fspda.Cli.Serving;

namespace Fspda.Cli.Commands;

internal sealed class ServeCommand : Verb
{
    private readonly Option port;
    private readonly Option noOpen;

    public ServeCommand()
        : base("serve", "Open a page in your browser: drop a file on it, and get the answer.")
    {
        OptionGroup serving = new("Serving");
        port = serving.One("--port", "N", "The port on 127.0.0.1; by default 0, which picks a free one.");
        noOpen = serving.Switch("--no-open", "Print the page's address, but open no browser.");
        Include(serving);
    }

    public override IReadOnlyList<string> Examples => ["serve", "serve --port 8080 --no-open"];

    public override void Run(Invocation call)
    {
        int number = call.Whole(port) ?? 0;
        if (number is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw UsageErrors.Wrong($"--port must be from 0 to {IPEndPoint.MaxPort}, but is {number}.");
        }

        Terminal terminal = call.Terminal with { Client = null };
        using var server = new PageServer(number, new PageLimits(), terminal);
        terminal.Output.WriteLine(server.Address);
        bool opened = !call.Has(noOpen) && OpenBrowser(server.Address);
        terminal.Errors.WriteLine(
            $"{(opened ? "If no browser opens, paste that address into one" : "Open that address in a browser")}. "
            + "It works on this computer only. Ctrl-C stops it.");
        terminal.Interrupt.WaitHandle.WaitOne();
    }

    private static bool OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }
}
