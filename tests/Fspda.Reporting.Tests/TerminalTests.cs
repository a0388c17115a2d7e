using System.Globalization;
using System.Text.RegularExpressions;

namespace Fspda.Reporting.Tests;

public class TerminalTests
{
    [Theory]
    [MemberData(nameof(MadeUp.ShapeNames), MemberType = typeof(MadeUp))]
    public void Every_summary_fits_the_terminal_and_stays_short(string shape)
    {
        foreach (AnalysisResult result in MadeUp.Shapes[shape].All())
        {
            foreach (int width in new[] { 60, 80 })
            {
                string[] lines = Render.Text(result, new() { TerminalWidth = width }).Split('\n');

                Assert.All(lines, line => Assert.True(TerminalText.Width(line) <= width, line));
                Assert.All(lines, line => Assert.DoesNotMatch("NaN|Infinity|−| $", line));
                Assert.InRange(lines.Length, 10, shape == "wordy" ? 900 : 300);
            }
        }
    }

    [Fact]
    public void Names_cannot_reach_the_terminal_as_escapes()
    {
        foreach (AnalysisResult result in MadeUp.Shapes["hostile"].All())
        {
            string text = Render.Text(result, new() { TerminalWidth = 120, Title = "\e]0;title\a" });

            Assert.DoesNotMatch(@"[\p{Cc}\u202E-[\n]]", text);
        }

        string fit = Render.Text(MadeUp.Shapes["hostile"].Fit());
        Assert.All(MadeUp.HostileNames[..5], name => Assert.Contains(name, fit));
        Assert.Contains(@"\u001B[31mred\u202Eder\u000Aline", fit);
    }

    [Fact]
    public void Colour_adds_only_styles()
    {
        FitResult fit = new MadeUp().Fit();
        string coloured = Render.Text(fit, new() { TerminalWidth = 80, Color = true });

        Assert.Contains("\e[1m", coloured);
        Assert.Equal(Render.Text(fit, new() { TerminalWidth = 80 }), Regex.Replace(coloured, "\e\\[\\d+m", ""));
    }

    [Fact]
    public void The_chart_is_drawn_only_on_a_terminal()
    {
        FitResult fit = new MadeUp().Fit();

        Assert.Contains("start 2012-01", Render.Text(fit, new() { TerminalWidth = 80 }));
        Assert.DoesNotContain("─", Render.Text(fit));
    }

    [Fact]
    public void Wide_letters_keep_a_table_aligned()
    {
        string[] lines = Render.Text(new MadeUp { Names = ["A", "北京", "Zürich", "B"] }.Fit()).Split('\n');
        string[] rows = [.. lines.Where(line => Regex.IsMatch(line, @"^  (北京|Zürich) +-?0\."))];

        Assert.Equal(2, rows.Length);
        Assert.Equal(rows[1].Length - 2, rows[0].Length);
    }

    [Fact]
    public void A_cut_list_says_so()
    {
        Assert.Contains("Showing 25 of 10,001 rows", Render.Text(MadeUp.Shapes["crowded"].Placebo()));
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void No_format_depends_on_the_locale(string locale)
    {
        static string[] Everything(CultureInfo culture)
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = culture;
            try
            {
                return [.. new MadeUp { Scale = 1234.5 }.All().SelectMany(result => new[]
                {
                    Render.Text(result), Render.Json(result), Render.Csv(result),
                    Render.Latex(result), Render.Html(result),
                })];
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }

        Assert.Equal(Everything(CultureInfo.InvariantCulture), Everything(new CultureInfo(locale)));
    }
}
