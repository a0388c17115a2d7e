using System.Globalization;
using System.Security.Cryptography;

namespace Fspda.Cli.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_output_is_written_and_nothing_else()
    {
        folder.Write("fit.csv", "an earlier result");

        var outcome = Outcome.Of(
        [
            "fit", .. Outcome.Regions, "--quiet", "--csv", folder["fit.csv"], "--figures", folder["out"],
            "--latex", folder["out/fit.tex"], "--report", folder["fit.html"],
        ]);

        Assert.Equal(new Outcome(0, "", ""), outcome);
        Assert.Equal(
            ["fit.csv", "fit.html", "out"],
            Directory.GetFileSystemEntries(folder.Root).Select(Path.GetFileName).Order());
        Assert.Equal(37, File.ReadAllLines(folder["fit.csv"]).Length);
        Assert.Equal([".svg", ".tex"], Directory.GetFiles(folder["out"]).Select(Path.GetExtension).Distinct().Order());
    }

    [Theory]
    [InlineData("in.csv")]
    [InlineData("sub/../in.csv")]
    [InlineData("link.csv")]
    [InlineData("here/in.csv")]
    public void The_input_is_never_overwritten_under_any_name(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Symbolic links need a privilege on Windows.");
        File.Copy(Outcome.Regions[0], folder["in.csv"]);
        File.CreateSymbolicLink(folder["link.csv"], "in.csv");
        Directory.CreateSymbolicLink(folder["here"], ".");

        Outcome.Of(["fit", folder["in.csv"], .. Outcome.Regions[1..], "--csv", folder[name]])
            .Fails(2, "that is the input");

        Assert.Equal(File.ReadAllBytes(Outcome.Regions[0]), File.ReadAllBytes(folder["in.csv"]));
    }

    [Theory]
    [InlineData("fit.csv", "another output")]
    [InlineData("absent/fit.tex", "folder does not exist")]
    [InlineData(".", "that is a folder")]
    public void One_output_that_cannot_be_written_stops_them_all(string latex, string message)
    {
        Outcome.Of(["fit", .. Outcome.Regions, "--csv", folder["fit.csv"], "--latex", folder[latex]]).Fails(2, message);

        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_report_holds_the_inputs_checksum(bool piped)
    {
        string file = Outcome.Regions[0];

        var outcome = Outcome.Piped(
            File.ReadAllText(file), ["fit", piped ? "-" : file, .. Outcome.Regions[1..], "--report", "-"]);

        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file))), outcome.Output);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_locale_changes_no_output(string locale)
    {
        string[][] commands =
        [
            ["fit", .. Outcome.Regions, "--level", "0.9", "--json"],
            ["placebo", .. Outcome.Regions],
            ["power", Outcome.Regions[0], "--horizon", "4", "--csv", "-"],
            ["fit", .. Outcome.Regions, "--size", "-1"],
        ];
        Outcome[] expected = [.. commands.Select(Outcome.Of)];

        CultureInfo.CurrentCulture = new CultureInfo(locale);

        Assert.Equal(expected, commands.Select(Outcome.Of));
    }

    [Fact]
    public void The_placebo_command_for_a_report_drops_the_outputs_and_quotes_names()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The quotes are those of a POSIX shell.");

        // With this many shops, the report leaves the placebos to a command of their own.
        string[] lines = ShopsFile.Text.TrimEnd().Split('\n');
        IEnumerable<string> copies =
            Enumerable.Range(0, 30).SelectMany(copy => lines.Skip(61).Select(line => $"{copy}{line}"));
        string file = string.Join('\n', lines.Take(61).Concat(copies)).Replace("s0,", "O'Hare East,");
        string[] options = ["--outcome", "sales", "--method", "auto", "--start", "49", "--treated", "O'Hare East"];

        Outcome run = Outcome.Piped(
            file, ["fit", "-", .. ShopsFile.Columns, .. options, "--spend=5", "--quiet", "--report", "-"]);

        Assert.Contains(
            @"fspda placebo - --treated 'O'\''Hare East' --start 49 --method auto --unit shop --time week "
            + "--outcome sales --report placebo.html",
            run.Output.Replace("<span class=\"whole\">", "").Replace("</span>", ""));
    }

    [Theory]
    [InlineData("")]
    [InlineData("an earlier result")]
    public void A_private_file_stays_private_when_it_is_replaced(string earlier)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no file modes.");
            return;
        }

        string file = folder.Write("fit.csv", earlier);
        File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);

        Outcome.Of(["fit", .. Outcome.Regions, "--csv", file]);

        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(file));
        Assert.Equal(37, File.ReadAllLines(file).Length);
    }

    [Fact]
    public void A_file_cannot_have_the_name_of_the_figures_folder() =>
        Outcome.Of(["fit", .. Outcome.Regions, "--report", folder["out"], "--figures", folder["out"]])
            .Fails(2, "a folder");
}
