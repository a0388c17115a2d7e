using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using Fspda.Cli.Serving;

namespace Fspda.Cli;

internal static class ServeCommand
{
    public static void Run(Call call)
    {
        int number = call["port"]?.Whole ?? 0;
        if (number is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new OptionException(
                "usage", $"{Mention.Of("port")} must be from 0 to {IPEndPoint.MaxPort}, but is {number}.");
        }

        Terminal terminal = call.Terminal with { Client = null };
        using var server = new PageServer(number, new PageLimits(), terminal);
        if (call.Terminal.Client is null)
        {
            terminal.Output.WriteLine(server.Address);
        }
        else
        {
            terminal.Tell("address", server.Address);
        }

        bool opened = !call.Has("no-open") && OpenBrowser(server.Address);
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
