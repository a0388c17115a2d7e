namespace Fspda.Tests.Studies;

public class LookTests
{
    private static readonly FitOptions Watched = new() { PlannedEnd = "59" };

    [Theory]
    [InlineData(Method.Forward)]
    [InlineData(Method.Auto)]
    public void The_interval_is_a_single_looks_widened_by_the_share_still_to_come(Method method)
    {
        double[][] series = MadeUp.Series(1, 45, 8);

        FitResult once = MadeUp.Fit(series, 40, new() { Method = method });
        FitResult fit = MadeUp.Fit(series, 40, Watched with { Method = method });

        SequentialTest test = fit.Inference.Sequential;
        Assert.Equal(("sequential", 20, 5), (fit.Inference.Leading.Test, test.PlannedPeriods, test.Looks.Count));
        Near.Equal(once.Effect.Average, fit.Effect.Average);
        Near.Equal(1.15 * 2 * (once.Inference.Leading.Upper - once.Effect.Average), test.Upper - fit.Effect.Average);
        Near.Equal(5 * test.Lower, fit.Effect.Absolute.TotalLower);
        Near.Equal(5 * test.Lower, fit.Series[^1].CumulativeLower);
        Near.Equal(test.Lower, test.Looks[^1].Lower);
        LeadingTest atItsP =
            MadeUp.Fit(series, 40, Watched with { Method = method, Level = 1 - test.PValue }).Inference.Leading;
        Near.Equal(0, Math.Min(Math.Abs(atItsP.Lower), Math.Abs(atItsP.Upper)), 1e-6);
    }

    [Fact]
    public void Looking_after_every_period_raises_few_false_alarms_where_the_usual_interval_raises_many()
    {
        const int Panels = 200;
        Inference[][] looks =
        [
            .. from seed in Enumerable.Range(0, Panels)
               let series = MadeUp.Series(seed, 60, 6)
               select Enumerable.Range(40, 20)
                   .Select(last => MadeUp.Fit(series, 40, Watched with { To = $"{last}" }).Inference).ToArray(),
        ];

        Assert.InRange(looks.Count(own => own.Any(look => look.Leading.ExcludesZero)), 1, 0.07 * Panels);
        Assert.InRange(looks.Count(own => own.Any(look => look.CrossFit.PValue < 0.05)), 0.12 * Panels, Panels);
    }

    [Theory]
    [InlineData(Transform.None)]
    [InlineData(Transform.Log)]
    [InlineData(Transform.LogDiff)]
    public void An_effect_is_found_before_the_end_and_the_status_follows_the_interval_shown(Transform transform)
    {
        double[][] series = MadeUp.Series(2, 60, 8, noise: 0.05);
        FitResult Look(int last) => MadeUp.Fit(series, 40, Watched with { Transform = transform, To = $"{last}" });
        LookStatus untreated = Look(49).Inference.Sequential.Status;
        series[0] = [.. series[0].Select((value, t) => t < 40 ? value : value + 20)];

        FitResult early = Look(49);

        Assert.Equal(
            (LookStatus.NotYet, LookStatus.Found, LookStatus.Ended),
            (untreated, early.Inference.Sequential.Status, Look(59).Inference.Sequential.Status));
        Near.Equal(
            transform == Transform.LogDiff ? early.Effect.Absolute.AverageLower.Value : early.Inference.Leading.Lower,
            early.Inference.Sequential.Looks[^1].Lower);
    }

    [Fact]
    public void The_forecast_of_the_last_margin_comes_true_on_average()
    {
        double[] logRatios =
        [
            .. from seed in Enumerable.Range(0, 30)
               let series = MadeUp.Series(seed, 60, 6)
               let early = MadeUp.Fit(series, 40, Watched with { To = "43" }).Inference.Sequential
               let last = MadeUp.Fit(series, 40, Watched).Inference.Sequential
               select Math.Log(early.ExpectedMargin.Value / ((last.Upper - last.Lower) / 2)),
        ];

        Assert.InRange(Math.Exp(logRatios.Average()), 0.8, 1.25);
    }

    [Fact]
    public void Periods_after_the_planned_end_are_left_out_unless_the_treatment_has_stopped()
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(3, 70, 6));

        FitResult cut = Pda.Fit(panel, MadeUp.From(40), Watched);
        FitResult stopped = Pda.Fit(panel, MadeUp.From(40).Until("59"), Watched);

        Assert.Equal((20, null), (cut.Data.PostPeriods, cut.After));
        Assert.Contains("past-planned-end", cut.Codes());
        Assert.DoesNotContain("past-planned-end", stopped.Codes());
        Assert.Equal(cut.Inference.Leading.Lower, stopped.Inference.Leading.Lower);
        Assert.Equal((10, "cross_fit"), (stopped.After.Data.PostPeriods, stopped.After.Inference.Leading.Test));
    }

    [Theory]
    [InlineData(1, true, "2025-03-16", 10, "2025-03-14")]
    [InlineData(1, false, "2025-03", 29, "2025-03-31")]
    [InlineData(7, false, "2025-03-26", 4, "2025-03-24")]
    public void Future_periods_are_counted_on_the_panels_own_calendar(
        int step, bool weekdaysOnly, string given, int periods, string end)
    {
        var monday = new DateTime(2025, 3, 3);
        Period[] axis =
        [
            .. from t in Enumerable.Range(-40, 42)
               let day = monday.AddDays(step * t)
               where !weekdaysOnly || day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday)
               select Period.FromDate(day, Frequency.Day),
        ];
        var panel = new Panel(["y", "a", "b"], axis, MadeUp.Series(4, axis.Length, 2));

        SequentialTest test = Pda.Fit(panel, new("y", "2025-03-03"), new() { PlannedEnd = given }).Inference.Sequential;

        Assert.Equal((periods, end), (test.PlannedPeriods, $"{test.PlannedEnd}"));
    }

    [Fact]
    public void What_does_not_go_with_a_planned_end_is_refused_by_name()
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(5, 45, 6));
        Action[] wrong =
        [
            () => Pda.Fit(panel, MadeUp.From(40), new() { PlannedEnd = "39" }),
            () => Pda.Fit(panel, MadeUp.From(40), new() { PlannedEnd = "100000" }),
            () => Pda.Fit(panel, MadeUp.From(40), Watched with { Conformal = true }),
            () => Pda.Compare(panel, MadeUp.From(40), Watched),
            () => Pda.Staggered(panel, [MadeUp.From(40)], Watched),
            () => Pda.Power(panel, new() { Horizons = [3] }, Watched),
        ];

        Assert.All(wrong, call => Assert.Contains("PlannedEnd", Assert.Throws<OptionException>(call).Message));
    }
}
