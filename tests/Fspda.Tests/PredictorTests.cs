using Fspda.Estimators.Differences;
using Fspda.Numerics;

namespace Fspda.Tests;

/// <summary>Periods 0 to 11 come before the start. Columns "a", "b" and "c" are noise about each unit's level.</summary>
public class PredictorTests
{
    private const int Start = 12;
    private const int Units = 7;
    private static readonly string[] Names = ["a", "b@2..5", "c@1,7"];
    private static readonly int[][] Periods = [[.. Enumerable.Range(0, Start)], [2, 3, 4, 5], [1, 7]];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_weights_on_a_grid_do_better_and_the_reported_ones_give_the_model(int seed)
    {
        double[][][] data = Data(seed);
        FitResult fit = Fit(data, Names);
        double[] shares = [.. Enumerable.Range(0, 13).Select(step => Math.Pow(10, -step / 3.0))];
        double best = (
            from one in shares
            from other in shares
            from v in (double[][])[[1, one, other], [one, 1, other], [one, other, 1]]
            select Loss(data, Weights(data, v))).Min();

        Assert.InRange(Loss(data, Weights(fit)), Loss(data, Weights(Fit(data))) * (1 - 1e-9), best * (1 + 1e-6));

        // Several weights of the controls may match equally well, but all of them give the same predictors.
        double[] weights = Weights(data, [.. fit.Predictors.Select(row => row.Weight)]);
        Near.Equal(
            Names.Select((_, i) => Vectors.Dot(weights, Means(data, i).AsSpan(1))),
            fit.Predictors.Select(row => row.Synthetic),
            1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_order_of_units_and_predictors_does_not_matter(int seed)
    {
        double[][][] data = Data(seed);
        double[][][] turned = Array.ConvertAll<double[][], double[][]>(data, all => [all[0], .. all.Skip(1).Reverse()]);
        FitResult fit = Fit(data, Names);
        FitResult other = Fit(turned, [.. Names.Reverse()]);

        Assert.Equal(Weights(fit), Weights(other).Reverse());
        Near.Equal(fit.Predictors.Select(row => row.Weight), other.Predictors.Reverse().Select(row => row.Weight));
        Near.Equal(fit.Inference.CrossFit.Lower, other.Inference.CrossFit.Lower);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_every_outcome_for_a_predictor_it_is_the_plain_synthetic_control(int seed)
    {
        double[][][] data = Data(seed);
        FitResult fit = Fit(data, [.. Enumerable.Range(0, Start).Select(period => $"@{period}")]);

        Near.Equal(Weights(Fit(data)), Weights(fit), 1e-6);
    }

    [Fact]
    public void Where_many_weights_match_the_predictors_the_outcomes_decide()
    {
        double[][][] data = Data(1);
        data[1] = [.. Enumerable.Range(0, Units).Select(unit => Array.ConvertAll(data[0][0], _ => unit % 2 * 1.0))];
        var alike = new FitOptions { Method = Method.SyntheticControl, Controls = ["x2", "x4", "x6"] };

        Near.Equal(Weights(MadeUp.Fit(data[0], Start, alike)), Weights(Fit(data, "a")), 1e-6);
    }

    [Fact]
    public void The_table_has_means_on_the_original_scale()
    {
        double[][][] data = Data(2);
        FitResult fit = Pda.Fit(Panel(data), MadeUp.From(Start), Options(Names) with { Transform = Transform.LogDiff });

        for (int i = 0; i < Names.Length; i++)
        {
            double[] means = Means(data, i);
            PredictorBalance row = fit.Predictors[i];
            Near.Equal(
                [means[0], Vectors.Dot(Weights(fit), means.AsSpan(1)), means[1..].Average()],
                [row.Treated, row.Synthetic, row.Controls]);
        }
    }

    [Fact]
    public void A_placebo_is_that_units_own_fit_and_an_earlier_start_sees_no_later_predictor()
    {
        double[][][] data = Data(3);
        Panel panel = Panel(data);
        PlaceboResult study = Pda.Placebo(panel, MadeUp.From(Start), Options(Names) with { Calibrate = true });
        FitResult own = Pda.Fit(panel, new("x2", $"{Start}"), Options(Names) with { Exclude = ["y"] });
        FitResult without =
            Pda.Fit(panel, MadeUp.From(Start), Options(Names) with { Exclude = [study.LeaveOneOut[0].Unit] });
        FitResult early = Pda.Fit(panel, MadeUp.From(6), Options("a", "b@2..5", "c@1") with { To = "9" });

        Near.Equal(own.Effect.Average, study.InSpace[1].Effect);
        Near.Equal(without.Effect.Average, study.LeaveOneOut[0].Effect);
        Near.Equal(early.Effect.Average, study.InTime[0].Effect);
        Assert.NotNull(study.Fit.Inference.Calibrated);
    }

    [Fact]
    public void Calibration_rests_on_placebos_that_match_their_own_predictors()
    {
        // The treated unit's predictors change, but not so as to change its fit: it lies beyond the same control.
        double Error(double level)
        {
            double[][][] data = Data(4);
            Array.Fill(data[1][0], level);
            Array.Fill(data[1][1], 20);
            FitOptions options = Options("a") with { Calibrate = true };
            FitResult fit = Pda.Fit(Panel(data), MadeUp.From(Start), options);
            Assert.Equal(["x1"], fit.Chosen());
            return fit.Inference.Calibrated.StandardError;
        }

        Near.Equal(Error(20), Error(30));
    }

    [Fact]
    public void A_group_is_matched_and_calibrated_on_its_mean_predictors()
    {
        // Units y and x1 are treated together. In the twin, y has their mean in every column and x1 is left out.
        double[][][] data = Data(5);
        double[][][] twin = Array.ConvertAll<double[][], double[][]>(
            data, all => [Vectors.Combine(all.AsSpan(0, 2), [0.5, 0.5]), .. all.Skip(1)]);
        FitOptions options = Options(Names) with { Calibrate = true };

        FitResult group = Pda.Fit(Panel(data), new Intervention(["y", "x1"], $"{Start}"), options);
        FitResult mean = Pda.Fit(Panel(twin), MadeUp.From(Start), options with { Exclude = ["x1"] });

        Near.Equal(mean.Predictors.Select(row => row.Treated), group.Predictors.Select(row => row.Treated));
        Near.Equal(Weights(mean), Weights(group), 1e-6);
        Near.Equal(mean.Inference.Calibrated.Lower, group.Inference.Calibrated.Lower, 1e-6);
    }

    [Theory]
    [InlineData("a@")]
    [InlineData("a@1,")]
    [InlineData("a@1..2..3")]
    public void Periods_that_cannot_be_read_are_refused(string predictor) =>
        Assert.Contains("cannot read", Assert.Throws<OptionException>(() => Fit(Data(1), predictor)).Message);

    [Theory]
    [InlineData("a@3..12", "bad-predictor", "reaches the start")]
    [InlineData("a@40", "bad-predictor", "from 0 to 11")]
    [InlineData("a@5..3", "bad-predictor", "backwards")]
    [InlineData("a@0..11", "bad-predictor", "the same as \"a\"")]
    [InlineData("b@0", "bad-predictor", "same for every unit")]
    [InlineData("c", "missing-values", "\"x3\" in 4")]
    [InlineData("b@1", "missing-values", "any unit")]
    public void A_predictor_that_cannot_serve_is_refused(string predictor, string code, string words)
    {
        double[][][] data = Data(1);
        Array.ForEach(data[2], series => (series[0], series[1]) = (0.1, double.NaN));
        data[3][3][4] = double.NaN;

        PanelException refusal = Assert.Throws<PanelException>(() => Fit(data, "a", "b", predictor));

        Assert.Equal(code, refusal.Code);
        Assert.Contains(words, refusal.Message);
    }

    [Fact]
    public void Other_methods_and_studies_refuse_predictors()
    {
        Panel panel = Panel(Data(1));
        FitOptions options = Options("a");

        Assert.Throws<OptionException>(() => Pda.Fit(panel, MadeUp.From(Start), options with { Method = default }));
        Assert.Throws<OptionException>(() => Pda.Compare(panel, MadeUp.From(Start), options));
        Assert.Throws<OptionException>(() => Pda.Power(panel, new Experiment { Horizons = [2] }, options));
    }

    private static double[][][] Data(int seed) =>
        [.. Enumerable.Range(0, 4).Select(column => MadeUp.Series((10 * seed) + column, Start + 4, Units - 1))];

    private static Panel Panel(double[][][] data)
    {
        Panel plain = MadeUp.Panel(data[0]);
        PanelColumn[] columns =
            [.. "abc".Select((name, i) => new PanelColumn($"{name}", [.. data[i + 1].SelectMany(one => one)]))];
        return Fspda.Panel.Wrap(plain.Units, plain.Periods, plain.Values, new() { Columns = columns });
    }

    private static FitOptions Options(params string[] names) =>
        new() { Method = Method.SyntheticControl, Predictors = names };

    private static FitResult Fit(double[][][] data, params string[] names) =>
        Pda.Fit(Panel(data), MadeUp.From(Start), Options(names));

    private static double[] Means(double[][][] data, int predictor) =>
        Array.ConvertAll(data[predictor + 1], series => Periods[predictor].Average(period => series[period]));

    private static double[] Weights(FitResult fit) =>
    [
        .. Enumerable.Range(1, Units - 1)
            .Select(j => fit.Model.Controls.Where(one => one.Unit == $"x{j}").Sum(one => one.Coefficient)),
    ];

    /// <summary>The definition, by the solver of synthetic DiD.</summary>
    private static double[] Weights(double[][][] data, double[] v)
    {
        double Gap(int unit, int predictor)
        {
            double[] means = Means(data, predictor);
            return (means[unit] - means[0]) * Math.Sqrt(v[predictor] / Vectors.MeanSquare(Vectors.Centred(means)));
        }

        double[][] gaps = [.. Enumerable.Range(1, Units - 1).Select(j => (double[])[Gap(j, 0), Gap(j, 1), Gap(j, 2)])];
        return ShortestMix.Of(gaps, 0, new RunOptions());
    }

    private static double Loss(double[][][] data, double[] weights) =>
        Vectors.MeanSquare(Vectors.Less(data[0][0], Vectors.Combine(data[0].AsSpan(1), weights)).AsSpan(0, Start));
}
