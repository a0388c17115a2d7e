using System.Diagnostics;

namespace Fspda.Cli.Tests;

/// <summary>An empty folder in which programs run with the built command on their path, as <c>fspda</c>.</summary>
internal sealed class Shell : IDisposable
{
    private readonly ScratchFolder tools = new();

    public Shell()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("This test needs a POSIX shell.");
            return;
        }

        string program = Path.Combine(AppContext.BaseDirectory, "Fspda.Cli.dll");
        string script = tools.Write("fspda", $"#!/bin/sh\nexec dotnet '{program}' \"$@\"\n");
        File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    public ScratchFolder Folder { get; } = new();

    public Process Start(string program, params string[] arguments)
    {
        string path = $"{tools.Root}:{Environment.GetEnvironmentVariable("PATH")}";
        string found = path.Split(':').Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{program} is not installed.");
        var start = new ProcessStartInfo(found, arguments)
        {
            WorkingDirectory = Folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PATH"] = path;
        start.Environment["ZDOTDIR"] = Folder.Root;
        return Process.Start(start);
    }

    public Outcome Run(string program, params string[] arguments)
    {
        using Process process = Start(program, arguments);
        process.StandardInput.Close();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Outcome(process.ExitCode, output, errors.Result);
    }

    /// <summary>What a program that must succeed prints.</summary>
    public string Print(string program, params string[] arguments)
    {
        Outcome outcome = Run(program, arguments);
        Assert.True(outcome.Code == 0, outcome.Errors);
        return outcome.Output;
    }

    public void Dispose()
    {
        tools.Dispose();
        Folder.Dispose();
    }
}
