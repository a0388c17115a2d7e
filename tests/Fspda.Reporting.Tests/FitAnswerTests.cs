using static Fspda.Reporting.Tests.WordingTests;

namespace Fspda.Reporting.Tests;

public class FitAnswerTests
{
    [Theory]
    [InlineData("made-up", "No check speaks against this result.")]
    [InlineData("wide-interval", "No check speaks against this result.")]
    [InlineData("overfit", "Treat this result with caution.")]
    [InlineData("poor-fit", "Do not rely on this result.")]
    public void The_verdict_follows_the_warning_and_links_to_it(string code, string verdict)
    {
        FitResult fit = new MadeUp { Codes = [code] }.Fit();

        Assert.Contains(verdict, Prose(fit));
        Assert.Matches($"(?s){verdict}.*href=\"#warning-1\">{code}<.*id=\"warning-1\"", Render.Html(fit));
    }

    [Fact]
    public void A_fit_without_an_interval_is_not_to_be_relied_on()
    {
        Assert.Contains("Do not rely on this result.", Prose(new MadeUp { HasTests = false }.Fit()));
    }

    [Fact]
    public void The_tiles_show_the_held_out_error_and_never_the_share_explained()
    {
        Highlight[] tiles = FitHighlights.Of(new MadeUp().Fit());

        Assert.Contains(tiles, tile => tile is { Label: "Held-out error", Value: "0.300" });
        Assert.DoesNotContain("R²", string.Concat(tiles.Select(tile => tile.ToString())));
    }
}
