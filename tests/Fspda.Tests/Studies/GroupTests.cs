using Fspda.Numerics;

namespace Fspda.Tests.Studies;

public class GroupTests
{
    private static readonly Intervention Three = new(["y", "x1", "x2"], "40");
    private static readonly FitOptions Cells = new() { Groups = ["a=y", "x1", "b=x2"] };

    [Theory]
    [InlineData(Method.Forward)]
    [InlineData(Method.Auto)]
    public void A_group_gets_the_fit_of_its_own_run_without_the_other_treated_units(Method method)
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(1, 50, 10));
        FitOptions plain = new() { Method = method, PlannedEnd = "55" };

        FitResult fit = Pda.Fit(panel, Three, plain with { Groups = Cells.Groups });

        FitResult alone = Pda.Fit(panel, new(["y", "x1"], "40"), plain with { Exclude = ["x2"] });
        Assert.Equal([("a", 2), ("b", 1)], fit.Groups.Select(group => (group.Name, group.Units)));
        Near.Equal(alone.Inference.Sequential.Lower, fit.Groups[0].Lower);
        Near.Equal(Pda.Fit(panel, Three, plain).Inference.Leading.Lower, fit.Inference.Leading.Lower);
        GroupContrast pair = Assert.Single(fit.Contrasts);
        Near.Equal(fit.Groups[0].Effect - fit.Groups[1].Effect, pair.Effect);
        GroupContrast once = Pda.Fit(panel, Three, Cells with { Method = method }).Contrasts[0];
        Near.Equal(1.15 * Math.Sqrt(16.0 / 10) * (once.Upper - once.Effect).Value, pair.Upper - pair.Effect);
    }

    /// <summary>A shock that no control has moves the groups together, or apart.</summary>
    [Theory]
    [InlineData(false, 1, 0.0, 0.7)]
    [InlineData(true, 1, 0.0, 0.7)]
    [InlineData(false, -1, 1.2, 1.5)]
    [InlineData(true, -1, 1.2, 1.5)]
    public void A_contrast_allows_for_a_shock_that_the_groups_share(bool calibrate, int sign, double least, double most)
    {
        FitResult[] fits = [.. Enumerable.Range(0, 60).Select(Fit)];

        Assert.InRange(fits.Average(OverIndependent), least, most);
        Assert.InRange(fits.Count(fit => fit.Contrasts[0].PValue < 0.05), 0, 6);

        FitResult Fit(int seed)
        {
            double[][] series = MadeUp.Series(seed, 50, 8, noise: 0.3);
            double[] shock = MadeUp.Noise(new RandomStream(seed, 1), 50);
            Vectors.AddScaled(series[0], 2, shock);
            Vectors.AddScaled(series[1], 2, shock);
            Vectors.AddScaled(series[2], 2 * sign, shock);
            return Pda.Fit(MadeUp.Panel(series), Three, Cells with { Calibrate = calibrate });
        }

        static double OverIndependent(FitResult fit) =>
            Width(fit.Contrasts[0]) / double.Hypot(Width(fit.Groups[0]), Width(fit.Groups[1]));

        static double Width(EffectEstimate one) => (one.Upper - one.Lower).Value;
    }

    [Fact]
    public void Every_group_has_the_periods_of_the_whole()
    {
        double[][] series = MadeUp.Series(2, 50, 8);
        (series[2][0], series[2][49]) = (double.NaN, double.NaN);

        FitResult fit = Pda.Fit(MadeUp.Panel(series), Three, Cells);

        Assert.All(fit.Groups, group => Assert.Equal((39, 9), (group.Fit.Data.PrePeriods, group.Fit.Data.PostPeriods)));
    }

    [Fact]
    public void Money_withheld_returns_what_its_absence_lost()
    {
        double[][] series = MadeUp.Series(3, 50, 8, noise: 0.1);
        series[0] = [.. series[0].Select((value, t) => t < 40 ? value : value - 3)];

        FitResult fit = MadeUp.Fit(series, 40, new() { Spend = -15 });

        Assert.InRange(2, fit.Spend.ReturnLower.Value, fit.Spend.ReturnUpper.Value);
        Near.Equal(fit.Effect.Absolute.TotalUpper.Value / -15, fit.Spend.ReturnLower);
        Assert.InRange(0.5, fit.Spend.CostPerUnitLower.Value, fit.Spend.CostPerUnitUpper.Value);
    }

    [Fact]
    public void A_spend_column_counts_only_the_treated_units_and_periods_for_each_group()
    {
        FitResult fit = Priced((unit, t) => t < 40 ? 0 : unit == 2 ? -4 : unit + 1, Three.Until("44"));

        Assert.Equal([-5, 15, -20], fit.Groups.Select(group => group.Spend.Amount).Prepend(fit.Spend.Amount));
        Near.Equal(fit.Groups[1].Fit.Effect.Total.Value / -20, fit.Groups[1].Spend.Return);
        Assert.Null(fit.After.Spend);
        Assert.DoesNotContain(fit.Codes(), code => code.Contains("spend"));
    }

    [Fact]
    public void A_column_that_may_not_hold_the_extra_spend_is_not_taken_in_silence()
    {
        FitResult total = Priced((_, t) => t < 40 ? 2 : 3, Three);
        FitResult blank = Priced((unit, t) => t < 40 || unit == 2 ? double.NaN : 1, Three);
        PanelException off = Assert.Throws<PanelException>(() => Priced((_, t) => t < 40 ? 2 : 0, Three));

        Assert.Contains("30", Assert.Single(total.Warnings, one => one.Code == "spend-before-start").Message);
        Assert.Contains("10 of its 30", Assert.Single(blank.Warnings, one => one.Code == "blank-spend").Message);
        Assert.Equal((0, null), (blank.Groups[1].Spend.Amount, blank.Groups[1].Spend.Return));
        Assert.Equal("no-spend", off.Code);
        Assert.Contains("-60", off.Message);
    }

    private static FitResult Priced(Func<int, int, double> spend, Intervention intervention)
    {
        double[][] series = MadeUp.Series(4, 50, 8);
        double[][] column = [.. series.Select((own, unit) => own.Select((_, t) => spend(unit, t)).ToArray())];
        return Pda.Fit(MadeUp.Panel(series).With("cost", column), intervention, Cells with { SpendColumn = "cost" });
    }
}
