using System.Diagnostics;
using Fspda.Cli.Output;

namespace Fspda.Cli.Tests;

/// <summary>A run that meets a limit of the system ends with an ordinary error, and changes no file.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Shell shell = new();
    private readonly string kept;

    public LimitTests() => kept = shell.Folder.Write("keep.csv", "mine");

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("", "--latex /dev/full", "No space left")]
    [InlineData("", "--json > /dev/full", "standard output")]
    [InlineData("ulimit -f 8;", "--report big.html", "larger than this system allows")]
    public void Outputs_land_together_or_not_at_all(string limit, string failing, string reason)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has /dev/full.");

        // Without the setting, .NET itself needs a file beyond the limit.
        string script =
            $"{limit} DOTNET_EnableWriteXorExecute=0 fspda fit \"$@\" --csv keep.csv --figures a/b {failing}";

        shell.Run("bash", ["-c", script, "bash", .. Outcome.Regions]).Fails(1, reason);

        AssertUntouched();
    }

    [Theory]
    [InlineData("2> /dev/full")]
    [InlineData("2>&-")]
    public void Messages_that_cannot_be_written_change_neither_the_exit_code_nor_the_files(string errors)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has /dev/full.");

        Assert.Equal(2, Fit($"--csv keep.csv --size many --json {errors}").Code);
        Assert.Equal(1, Fit($"--csv keep.csv --exclude nobody {errors}").Code);
        AssertUntouched();
        Assert.Equal(0, Fit($"--csv keep.csv {errors}").Code);
        Assert.NotEqual("mine", File.ReadAllText(kept));
    }

    [Fact]
    public void A_closed_stream_is_an_error()
    {
        shell.Run("bash", "-c", "fspda fit - --treated a --start 9 <&-").Fails(1, "standard input is closed");
        Fit("--csv keep.csv >&-").Fails(1, "standard output: it is closed");

        AssertUntouched();
    }

    [Fact]
    public void A_thread_that_cannot_start_gives_the_error_and_no_crash()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux counts stacks as data.");

        // Each stack takes a gigabyte of the limit, so each run has room for one more thread than the last.
        Outcome[] runs =
        [
            .. Enumerable.Range(4, 6).Select(threads => Fit(
                "--json --method auto --threads 4", $"ulimit -s 1000000 -d {threads}500000;")),
        ];

        // Below some limit .NET itself cannot start.
        Assert.All(
            runs.SkipWhile(run => run.Code > 1 && !run.Errors.Contains("Fspda")),
            run => Assert.True(run.Code == 0 || run.Code == 1, $"{run.Code}: {run.Errors}"));
        Assert.Contains(runs, run => run.Errors.Contains("not enough memory"));
    }

    [Fact]
    public void A_move_that_fails_takes_back_those_before_it()
    {
        string blocked = shell.Folder["blocked"];
        PendingFile[] files = [new(kept, [1]), new(shell.Folder["new.csv"], [2]), new(blocked, [3])];

        using (var landing = new Landing(files))
        {
            Assert.Throws<PanelException>(() => landing.Write([], () => Directory.CreateDirectory(blocked), default));
        }

        Directory.Delete(blocked);
        AssertUntouched();
    }

    [Fact]
    public async Task Termination_while_files_are_staged_leaves_none()
    {
        // The result is more than a pipe holds, and nobody reads it.
        using Process run = shell.Start(
            "fspda", "fit", "-", "--treated", "a", "--start", "2900", "--json", "--csv", "keep.csv");
        await run.StandardInput.WriteAsync(
            "t,a,b\n" + string.Concat(Enumerable.Range(1, 3000).Select(t => $"{t},{t % 7},{t % 5}\n")));
        run.StandardInput.Close();
        run.StandardOutput.Peek();
        Assert.Single(Directory.GetFiles(shell.Folder.Root, ".fspda-*"));

        shell.Print("bash", "-c", $"kill -TERM {run.Id}");
        await run.WaitForExitAsync();

        Assert.Equal(143, run.ExitCode);
        AssertUntouched();
    }

    [Theory]
    [InlineData("placebo")]
    [InlineData("compare")]
    public void A_small_heap_gives_an_answer_or_the_error_but_no_crash(string command)
    {
        var random = new Random(1);
        string file = shell.Folder.Write("big.csv", string.Concat(Enumerable.Range(0, 2001).Select(t =>
            $"{(t == 0 ? "t" : t)},"
            + string.Join(',', Enumerable.Range(0, 500).Select(unit => t == 0 ? $"u{unit}" : $"{random.Next(99)}"))
            + "\n")));

        Outcome run = shell.Run(
            "env", "DOTNET_GCHeapHardLimit=1600000", "fspda", command, file, "--treated", "u0", "--start", "1901");

        Assert.True(
            run.Code == 0 || (run.Code == 1 && run.Errors.Contains("not enough memory")), $"{run.Code}: {run.Errors}");
    }

    private Outcome Fit(string rest, string limit = "") =>
        shell.Run("bash", ["-c", $"{limit} fspda fit \"$@\" {rest}", "bash", .. Outcome.Regions]);

    private void AssertUntouched()
    {
        Assert.Equal([kept], Directory.GetFileSystemEntries(shell.Folder.Root));
        Assert.Equal("mine", File.ReadAllText(kept));
    }
}
