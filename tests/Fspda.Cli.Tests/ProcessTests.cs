using System.Diagnostics;

namespace Fspda.Cli.Tests;

/// <summary>What only a real process shows: its working folder, its shell and its signals.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void The_demo_finds_its_known_effect_and_prints_a_command_that_does_the_same()
    {
        Outcome demo = shell.Run("fspda", "demo");
        string command = demo.Output.TrimEnd().Split('\n')[^1];
        Outcome again = shell.Run("bash", "-c", $"{command} --json");

        Assert.Contains("True effect", demo.Output);
        Assert.DoesNotContain("warning", demo.Errors);
        Assert.Equal(shell.Print("fspda", "demo", "--json"), again.Output);
        Assert.InRange(
            new Demo.DemoPanel().TrueEffect,
            again.Number("inference.cross_fit.lower"),
            again.Number("inference.cross_fit.upper"));
        Assert.True(File.Exists(shell.Folder["fspda-demo/report.html"]));
    }

    [Fact]
    public void The_demo_keeps_a_file_that_someone_has_changed()
    {
        Directory.CreateDirectory(shell.Folder["fspda-demo"]);
        string own = shell.Folder.Write("fspda-demo/sales.csv", "my own numbers");

        shell.Run("fspda", "demo").Fails(1, "is not the demo's panel");

        Assert.Equal("my own numbers", File.ReadAllText(own));
    }

    [Theory]
    [InlineData("fspda pl", "placebo plan")]
    [InlineData("fspda fit x.csv --treatm", "--treatment")]
    [InlineData("fspda fit x.csv --method forward-", "forward-did")]
    [InlineData("fspda fit sal", "")]
    public void Bash_completes_commands_options_and_values_and_leaves_files_to_itself(string line, string expected)
    {
        const string Script = """
            eval "$(fspda completion bash)"
            COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDS=($1)
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _fspda
            echo "${COMPREPLY[*]}"
            """;

        Assert.Equal(expected, shell.Print("bash", "-c", Script, "bash", line).Trim());
    }

    [Fact]
    public void Zsh_takes_the_completion_script() =>
        Assert.Contains("_fspda", shell.Print("zsh", "-fc", """eval "$(fspda completion zsh)"; echo $_comps[fspda]"""));

    [Fact]
    public async Task Ctrl_C_ends_a_run_with_130_and_writes_nothing()
    {
        // A shell that runs the tests in the background has them ignore the signal, so Python restores it.
        const string Launcher =
            "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_DFL); os.execvp('fspda', sys.argv)";
        using Process run = shell.Start(
            "python3", "-c", Launcher, "placebo", "-", "--treated", "a", "--start", "9", "--csv", "out.csv");

        // This is more than a pipe holds, so when the write ends the command is running.
        await run.StandardInput.WriteAsync(
            "t,a,b\n" + string.Concat(Enumerable.Range(1, 50_000).Select(t => $"{t},1,2\n")));
        shell.Print("bash", "-c", $"kill -INT {run.Id}");
        await run.WaitForExitAsync();

        Assert.Equal(130, run.ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(shell.Folder.Root));
    }

    [Theory]
    [InlineData("demo")]
    [InlineData("serve")]
    [InlineData("fit")]
    [InlineData("placebo")]
    [InlineData("compare")]
    [InlineData("staggered")]
    [InlineData("power")]
    [InlineData("plan")]
    [InlineData("simulate")]
    [InlineData("inspect")]
    public void Every_command_is_listed_and_has_help_with_examples(string command)
    {
        Assert.Contains($"\n  {command} ", Outcome.Of("--help").Output);
        Assert.Contains($"Examples:\n  fspda {command}", Outcome.Of(command, "--help").Output);
    }

    [Theory]
    [InlineData("--csv /dev/stdout >> log")]
    [InlineData("--csv /dev/fd/3 3>> log")]
    [InlineData("--csv >(cat >> log); wait $!")]
    [InlineData("--csv pipe & cat pipe >> log; wait")]
    public void A_descriptor_or_a_pipe_is_written_to_and_not_replaced(string redirection)
    {
        string log = shell.Folder.Write("log", "kept\n");

        shell.Print("bash", ["-c", $"mkfifo pipe; fspda fit \"$@\" --quiet {redirection}", "bash", .. Outcome.Regions]);

        Assert.Equal(("kept", 38), (File.ReadLines(log).First(), File.ReadLines(log).Count()));
    }
}
