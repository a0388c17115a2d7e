using System.Diagnostics;

namespace Fspda.Reporting.Tests;

public class LatexTests
{
    [Fact]
    public void Names_stay_text()
    {
        string latex = Render.Latex(MadeUp.Shapes["hostile"].Fit());

        Assert.Contains(@"\textless{}script\textgreater{}alert(1)", latex);
        Assert.Contains(@"50\% \& \$\_\{x\} &", latex);
        Assert.Contains("\n{[}red{]} &", latex);
        Assert.Contains(@"\fspdaletter{北}{5317}", latex);
        Assert.DoesNotMatch(@"[\p{Cc}\u202E-[\n]]", latex);
    }

    [Fact]
    public void A_negative_number_has_a_true_minus()
    {
        Assert.Contains(@"Cross-fitted & $-$1.50 to $-$0.50 & 0.25 & $-$4.000 &", Render.Latex(new MadeUp().Fit()));
    }

    [Theory]
    [InlineData("plain", true)]
    [InlineData("hostile crowded short wordy tiny", false)]
    public void The_tables_compile_with_only_booktabs(string shapes, bool mustFit)
    {
        string pdflatex = Programs.Require("pdflatex");
        using var folder = new ScratchFolder();
        IEnumerable<string> tables = shapes.Split(' ')
            .SelectMany(shape => MadeUp.Shapes[shape].All())
            .Select(result => Render.Latex(result) + "\\clearpage\n");
        folder.Write("tables.tex", string.Concat(tables));
        folder.Write(
            "paper.tex",
            @"\documentclass{article}\usepackage{booktabs}\begin{document}\input{tables}\end{document}");

        var start = new ProcessStartInfo(pdflatex, "-halt-on-error -interaction=nonstopmode paper")
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process run = Process.Start(start);
        run.BeginErrorReadLine();
        string log = run.StandardOutput.ReadToEnd();
        run.WaitForExit();

        Assert.True(run.ExitCode == 0, log);
        Assert.False(mustFit && log.Contains("Overfull"), log);
    }
}
