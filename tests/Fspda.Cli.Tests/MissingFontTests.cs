using System.Diagnostics;

namespace Fspda.Cli.Tests;

public class MissingFontTests
{
    /// <summary>A process reads its fonts once, so this runs the command in one of its own.</summary>
    [Theory]
    [InlineData("svg", 0, "^$")]
    [InlineData("png", 1, @"^error: PNG and PDF figures need .* use --figure-format svg[^\n]*\n$")]
    public void Without_fonts_only_svg_is_drawn(string format, int code, string message)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Fonts can be hidden from a process only on Linux.");
        using var folder = new ScratchFolder();
        string[] fit = ["fit", .. Outcome.Regions, "--quiet", "--figures", folder["figures"]];
        string program = Path.Combine(AppContext.BaseDirectory, "Fspda.Cli.dll");
        var start = new ProcessStartInfo(Programs.Require("dotnet"), [program, .. fit, "--figure-format", format])
        {
            RedirectStandardError = true,
            Environment = { ["FONTCONFIG_FILE"] = folder.Write("fonts.conf", "<fontconfig></fontconfig>") },
        };

        using Process run = Process.Start(start);
        string errors = run.StandardError.ReadToEnd();
        run.WaitForExit();

        Assert.Equal(code, run.ExitCode);
        Assert.Matches("(?i)" + message, errors);
        Assert.Equal(code == 0, File.Exists(Path.Combine(folder["figures"], $"counterfactual.{format}")));
    }
}
