namespace Fspda.Tests.Studies;

public class PlaceboSampleTests
{
    private readonly Panel panel = MadeUp.Panel(MadeUp.Series(5, 40, 60));

    [Fact]
    public void A_sample_holds_the_full_studys_own_placebos_and_ranks_among_them_alone()
    {
        PlaceboResult all = Pda.Placebo(panel, MadeUp.From(30));
        PlaceboResult some = Pda.Placebo(panel, MadeUp.From(30), new() { MaxPlacebos = 19 });

        Assert.Equal((19, 60), (some.InSpace.Count, some.SampledFrom));
        Assert.Subset(Effects(all), Effects(some));
        Assert.Equal((1 + some.InSpace.Count(fit => fit.Ratio >= some.Treated.Ratio)) / 20.0, some.RankPValue);
        Assert.NotEqual(
            Effects(some), Effects(Pda.Placebo(panel, MadeUp.From(30), new() { MaxPlacebos = 19, Seed = 2 })));
        Assert.Null(Pda.Placebo(panel, MadeUp.From(30), new() { MaxPlacebos = 60 }).SampledFrom);

        static HashSet<(string, double)> Effects(PlaceboResult study) =>
            [.. study.InSpace.Select(fit => (fit.Unit, fit.Effect))];
    }

    [Fact]
    public void A_samples_rank_holds_its_level()
    {
        double rejected = Enumerable.Range(0, 400).Average(seed =>
        {
            Panel own = MadeUp.Panel(MadeUp.Series(seed, 26, 30));
            return Pda.Placebo(own, MadeUp.From(20), new() { MaxPlacebos = 9, Seed = seed }).RankPValue <= 0.1 ? 1 : 0;
        });

        // 10%, give or take three standard errors.
        Assert.InRange(rejected, 0.055, 0.145);
    }

    [Fact]
    public void A_model_with_every_control_leaves_out_no_more_than_the_sample() => Assert.Equal(
        7, Pda.Placebo(panel, MadeUp.From(30), new() { Method = Method.Did, MaxPlacebos = 7 }).LeaveOneOut.Count);

    [Fact]
    public void A_long_study_says_so_before_it_starts_and_a_short_one_does_not()
    {
        Panel large = MadeUp.Panel(MadeUp.Series(6, 60, 20_000));
        using var stop = new CancellationTokenSource();
        List<Warning> notices = [];
        var run = new RunOptions { Cancellation = stop.Token, Notify = notices.Add };

        Pda.Placebo(panel, MadeUp.From(30), null, run);
        Pda.Placebo(large, MadeUp.From(50), new() { MaxPlacebos = 5 }, run);
        Assert.Empty(notices);

        stop.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => Pda.Placebo(large, MadeUp.From(50), null, run));
        Assert.Equal("max-placebos", Assert.Single(Assert.Single(notices).Remedies).Option);
    }
}
