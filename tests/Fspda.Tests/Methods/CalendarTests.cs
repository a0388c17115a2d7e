using Fspda.Estimators.Calendars;
using Fspda.Estimators.Ridges;
using Fspda.Numerics;

namespace Fspda.Tests.EveryMethod;

/// <summary>The calendar model on made-up series whose parts are known.</summary>
public class CalendarTests
{
    private static readonly DateTime First = new(2022, 1, 3);

    public static TheoryData<Method> Both => [Method.Calendar, Method.Auto];

    [Theory]
    [MemberData(nameof(Both))]
    public void With_no_control_it_finds_the_planted_parts_and_the_effect(Method method)
    {
        double[] series =
            Noisy(1, 758, t => 100 + (t % 7 >= 5 ? 20 : 0) + (15 * Math.Sin(t / 58.13)) + (t >= 730 ? 8 : 0));

        FitResult fit = Fit([series], 730, new() { Method = method });

        Assert.Equal(["level", "weekday", "time-of-year"], Found(fit));
        Assert.Equal(["own-past-only"], fit.Codes());
        Assert.Equal((0, 12), (fit.Inference.Calibrated.Placebos, fit.Inference.Calibrated.Rehearsals));

        // The mean of 28 errors of standard deviation 2 has one of 0.38.
        Assert.InRange(8, fit.Inference.Leading.Lower, fit.Inference.Leading.Upper);
        Assert.InRange(fit.Inference.Leading.StandardError, 0.3, 1.5);
        Near.Equal(
            fit.Series.Select(point => point.Counterfactual),
            fit.Series.Select((_, t) => fit.Model.Parts.Sum(part => part.Values[t])));
    }

    [Fact]
    public void A_trend_is_carried_on_and_under_a_year_has_no_yearly_season()
    {
        FitResult fit = Fit([Noisy(2, 114, t => 50 + (0.5 * t))], 100, new() { Method = Method.Calendar });

        Assert.Equal(["level", "trend"], Found(fit));
        Assert.Contains("no-yearly-season", fit.Codes());
        Assert.InRange(0, fit.Inference.Leading.Lower, fit.Inference.Leading.Upper);

        // Nearer the 6.5 that the line rises than either no rise or twice that.
        Assert.InRange(fit.Series[113].Counterfactual - fit.Series[100].Counterfactual, 3.25, 9.75);
    }

    [Fact]
    public void Hours_have_their_own_part()
    {
        double[] series = Noisy(3, 360, t => t % 24 is >= 9 and < 18 ? 60 : 20);
        Period[] hours = [.. series.Select((_, t) => Period.FromDate(First.AddHours(t), Frequency.Time))];

        FitResult fit = Pda.Fit(
            new Panel(["y"], hours, [series]), new("y", $"{hours[336]}"), new() { Method = Method.Calendar });

        Assert.Equal(["level", "hour"], Found(fit));
        Assert.All(fit.Series.Skip(336), point => Assert.InRange(point.Effect, -8, 8));
    }

    [Theory]
    [MemberData(nameof(Both))]
    public void A_holiday_after_the_start_is_no_effect_once_it_is_listed(Method method)
    {
        int[] days = [20, 57, 95, 131, 166];
        double[] own = Noisy(4, 170, t => 100 + (days.Contains(t) ? 60 : 0) + (days.Contains(t + 1) ? -30 : 0));
        double[][] series = [own, Noisy(5, 170, _ => 90), Noisy(6, 170, _ => 110)];
        Holiday[] fairs =
            [.. days.Select(t => new Holiday(DateOnly.FromDateTime(First.AddDays(t)), "Fair", Before: 1))];

        FitResult with = Fit(series, 160, new() { Method = method, Holidays = fairs });
        FitResult without = Fit(series, 160, new() { Method = method });

        Assert.Contains("holidays", Found(with));
        Assert.All(with.Series.Skip(160), point => Assert.InRange(point.Effect, -8, 8));
        Assert.InRange(without.Series[166].Effect, 50, 70);
    }

    [Fact]
    public void Holidays_need_dates_a_method_that_takes_them_and_a_past()
    {
        double[][] series = MadeUp.Series(7, 40, 2);
        var options = new FitOptions { Method = Method.Calendar, Holidays = [new(new(2030, 1, 1))] };

        Assert.Equal("no-dates", Assert.Throws<PanelException>(() => MadeUp.Fit(series, 30, options)).Code);
        Assert.Throws<OptionException>(() => Fit(series, 30, options with { Method = Method.Forward }));
        Assert.Throws<OptionException>(() => Fit(series, 30, options with { Holidays = [new(default, After: -1)] }));
        Assert.Contains("unseen-holidays", Fit(series, 30, options).Codes());
    }

    [Fact]
    public void Every_other_method_refuses_no_control_and_names_these_two()
    {
        PanelException refusal = Assert.Throws<PanelException>(() => Fit([Noisy(8, 30, _ => 9)], 20, new()));

        Assert.Equal("no-controls", refusal.Code);
        Assert.Equal(
            ["auto", "calendar"],
            refusal.Remedies.Where(remedy => remedy.Option == "method").SelectMany(remedy => remedy.Values));
    }

    [Theory]
    [InlineData(Method.Auto, 0, Transform.None)]
    [InlineData(Method.Auto, 3, Transform.None)]
    [InlineData(Method.Calendar, 3, Transform.None)]
    [InlineData(Method.Auto, 3, Transform.Diff)]
    public void Rare_counts_have_no_negative_counterfactual_or_end(Method method, int controls, Transform transform)
    {
        var random = new RandomStream(9);
        double Count() => Enumerable.Range(0, 6).Count(_ => random.Uniform(0, 1) < 0.07);
        double[][] series =
            [.. Enumerable.Range(0, controls + 1).Select(_ => new double[60].Select(_ => Count()).ToArray())];

        FitResult fit = Fit(series, 54, new() { Method = method, Transform = transform });

        Assert.DoesNotContain("not-a-unit", fit.Codes());
        Assert.Equal(0, fit.Effect.Counterfactual.AverageLower);
        Assert.All(fit.Levels, point => Assert.False(point.Counterfactual < 0 || point.Upper > point.Observed));
        Assert.All(transform == Transform.None ? fit.Series : [], point => Assert.False(
            point.Counterfactual < 0 || point.Upper > point.Observed || point.JointUpper > point.Observed));
        Assert.True(transform != Transform.None || fit.Inference.Leading.Upper <= fit.Effect.Observed.Average + 1e-12);
    }

    [Theory]
    [InlineData(Method.Auto, 0)]
    [InlineData(Method.Auto, 1)]
    [InlineData(Method.Auto, 3)]
    [InlineData(Method.Calendar, 3)]
    public void Nothing_depends_on_the_later_outcomes_the_controls_order_or_the_unit(Method method, int controls)
    {
        double[][] series = MadeUp.Series(10, 56, controls);
        FitResult before = Fit(series, 49, new() { Method = method });
        Vectors.Rescale(series[0].AsSpan(49), -3, 7);
        Array.Reverse(series, 1, controls);
        Array.ForEach(series, own => Vectors.Rescale(own, 1e6));

        FitResult after = Fit(series, 49, new() { Method = method });

        Near.Equal(
            before.Series.Select(point => point.Counterfactual),
            after.Series.Select(point => point.Counterfactual / 1e6),
            1e-7);
        Near.Equal(before.Inference.Leading.StandardError, after.Inference.Leading.StandardError / 1e6, 1e-7);
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Forward)]
    public void Dummies_trends_and_waves_predict_but_are_no_placebos(Method method)
    {
        double[] Each(Func<int, double> value) => [.. Enumerable.Range(0, 48).Select(value)];
        double[][] others =
        [
            Each(t => t % 12 == 3 ? 1 : 0), Each(t => t), Each(t => Math.Sin(t / 5.0)), Each(t => t is 7 or 30 ? 1 : 0),
        ];
        double[][] series = [.. MadeUp.Series(11, 48, 3), .. others];
        Vectors.AddScaled(series[0], 20, others[0]);

        PlaceboResult study = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(38), new() { Method = method });

        Assert.Equal(["x1", "x2", "x3"], study.InSpace.Select(placebo => placebo.Unit));
        Assert.Equal(
            ["x4", "x5", "x6", "x7"], study.Warnings.Single(own => own.Code == "not-a-unit").Remedies[0].Values);
        Assert.InRange(study.Fit.Series[39].Effect, -4, 4);
    }

    [Fact]
    public void The_filter_run_backwards_gives_the_products_of_surprises()
    {
        var made = new MadeUpTask(12, 30, 1) { Rows = new(26, 9, 13), Predicted = new(26, 30) };
        Assert.All(ErrorShape.All, shape =>
        {
            var filter = new ErrorFilter(shape, made.Task);
            double[][] surprises = [new double[21], new double[21]];
            filter.Run(made.Target, surprises[0], new double[30]);
            filter.Run(made.Columns[0], surprises[1], new double[30]);

            Near.Equal(
                Vectors.Dot(surprises[0], surprises[1]), Vectors.Dot(filter.Transposed(surprises[0]), made.Columns[0]));
        });
    }

    [Fact]
    public void The_grouped_ridge_has_the_evidence_of_its_dense_covariance_and_steps_uphill()
    {
        var made = new MadeUpTask(13, 20, 5);
        Term[] terms =
            [.. made.Columns.Select((own, j) => new Term(Part.Controls, own, ($"{j / 2}", 1), ("all", 0.5)))];
        double[] cross = [.. made.Columns.Select(own => Vectors.Dot(own, made.Target))];
        var ridge = new GroupedRidge(
            new(Cholesky.Products(made.Columns), cross, Vectors.Dot(made.Target, made.Target), 20, 0), terms);
        var dense =
            new LiteralMatrix(20, (s, t) => (s == t ? 1 : 0) + (1.5 * made.Columns.Sum(own => own[s] * own[t])));
        double[] solved = dense.Solve(made.Target);
        double first = ridge.Evidence;

        Near.Equal(-((20 * Math.Log(Vectors.Dot(solved, made.Target))) + dense.LogDeterminant()) / 2, first);
        Near.Equal(made.Columns.Select(own => 1.5 * Vectors.Dot(own, solved)), ridge.Coefficients);
        ridge.Update();
        Assert.True(ridge.Evidence > first);
    }

    private static double[] Noisy(long seed, int periods, Func<int, double> mean) =>
        [.. MadeUp.Noise(new RandomStream(seed), periods).Select((noise, t) => mean(t) + (2 * noise))];

    private static FitResult Fit(double[][] series, int start, FitOptions options)
    {
        Period[] days = [.. series[0].Select((_, t) => Period.FromDate(First.AddDays(t), Frequency.Day))];
        return Pda.Fit(new Panel(MadeUp.Panel(series).Units, days, series), new("y", $"{days[start]}"), options);
    }

    private static string[] Found(FitResult fit) =>
        [.. fit.Model.Parts.Where(part => part.IsFound).Select(part => part.Name)];
}
