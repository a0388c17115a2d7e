using System.Xml.Linq;

namespace Fspda.Cli.Tests;

public class AwkwardNameTests
{
    [Theory]
    [InlineData("fit")]
    [InlineData("placebo")]
    [InlineData("compare")]
    [InlineData("staggered")]
    [InlineData("power")]
    [InlineData("plan")]
    public void Names_stay_text_in_every_format(string command)
    {
        using var folder = new ScratchFolder();
        string[] files =
        [
            "--csv", folder["a.csv"], "--latex", folder["a.tex"],
            "--report", folder["a.html"], "--figures", folder["f"],
        ];

        Outcome run = Outcome.Of([.. AwkwardPanel.Arguments(command, folder), .. files]);

        Assert.True(run.Code == 0, run.Errors);
        string[] figures = [.. Directory.GetFiles(folder["f"]).Select(File.ReadAllText)];
        string csv = File.ReadAllText(folder["a.csv"]);
        string latex = File.ReadAllText(folder["a.tex"]);
        string html = File.ReadAllText(folder["a.html"]);
        Assert.Contains(AwkwardPanel.Names[0], run.Output);
        Assert.All([run.Output, run.Errors, csv, latex, html, .. figures], text => Assert.DoesNotContain('\e', text));
        Assert.All([html, .. figures], markup => Assert.DoesNotMatch("<script>alert|<img|<b>", markup));
        Assert.Contains(figures, svg => XElement.Parse(svg).Value.Contains(AwkwardPanel.Names[0]));
        Assert.DoesNotMatch("(?m)(^|,)\"?=", csv);
        Assert.DoesNotMatch(@"<script|50% |\[red", latex);
    }
}
