using System.Diagnostics;

namespace Fspda.Cli.Tests.Serving;

public sealed class ServeCommandTests
{
    [Fact]
    public async Task It_prints_its_address_first_and_leaves_nothing_when_Ctrl_C_stops_it()
    {
        // A shell that runs the tests in the background has them ignore the signal, so Python restores it.
        const string Launcher =
            "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); os.execvp('fspda', sys.argv)";
        using var shell = new Shell();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using Process run = shell.Start("python3", "-c", Launcher, "serve", "--port", "0", "--no-open");
        try
        {
            string address = await run.StandardOutput.ReadLineAsync();
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", address);
            Assert.Contains("Try an example", await client.GetStringAsync(new Uri(address)));
        }
        finally
        {
            shell.Print("bash", "-c", $"kill -INT {run.Id}");
            await run.WaitForExitAsync();
        }

        Assert.Equal((0, ""), (run.ExitCode, await run.StandardOutput.ReadToEndAsync()));
        Assert.Empty(Directory.GetFileSystemEntries(shell.Folder.Root));
    }

    [Fact]
    public void A_port_that_is_taken_or_does_not_exist_is_an_error()
    {
        using var server = new LocalServer();

        Outcome.Of("serve", "--no-open", "--port", $"{server.Address.Port}").Fails(1, "is in use", "--port 0");
        Outcome.Of("serve", "--no-open", "--port", "70000").Fails(2, "from 0 to 65535");
    }
}
