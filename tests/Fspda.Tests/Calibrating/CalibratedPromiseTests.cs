using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Tests.EveryMethod;

namespace Fspda.Tests.Calibrating;

/// <summary>What the manual promises of <c>auto</c> and <c>--calibrate</c> on any data.</summary>
public class CalibratedPromiseTests
{
    private const int Start = 18;
    private const int Periods = 24;

    private static readonly FitOptions Auto = new() { Method = Method.Auto };

    [Theory]
    [InlineData(Method.Auto, 1, 22)]
    [InlineData(Method.Auto, 1, 4)]
    [InlineData(Method.Auto, 3, 12)]
    [InlineData(Method.Forward, 1, 10)]
    [InlineData(Method.SyntheticDid, 3, 12)]
    [InlineData(Method.GlsRidge, 1, 10)]
    public void An_added_effect_moves_the_estimate_by_itself_and_nothing_else(Method method, int treated, int controls)
    {
        double[][] series = MadeUp.Series(1, Periods, controls);
        var options = new FitOptions { Method = method, Calibrate = true };
        Intervention intervention = Group(treated);
        FitResult before = Pda.Fit(MadeUp.Panel(series), intervention, options);
        foreach (double[] effect in new double[][] { [3, 3, 3, 3, 3, 3], [0, -1, -8, -27, -64, -125] })
        {
            double[][] moved = Array.ConvertAll(series, own => own.ToArray());
            Array.ForEach(moved[..treated], own => Vectors.AddScaled(own.AsSpan(Start), 1, effect));

            FitResult after = Pda.Fit(MadeUp.Panel(moved), intervention, options);

            Near.Equal(before.Effect.Average + effect.Average(), after.Effect.Average, 1e-12);
            Near.Equal(before.Inference.Calibrated.Lower + effect.Average(), after.Inference.Calibrated.Lower, 1e-12);
            Assert.Equal(before.Inference.Calibrated.StandardError, after.Inference.Calibrated.StandardError);
            Assert.Equal(Weights(before), Weights(after));
            Assert.Equal(Counterfactual(before), Counterfactual(after));
            Near.Equal(BandWidths(before), BandWidths(after), 1e-12);
        }
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(3, 12)]
    [InlineData(1, 70)]
    public void A_placebo_is_not_in_its_own_pool_and_the_treated_unit_is_only_rehearsed(int units, int columns)
    {
        var made = new MadeUpTask(2, Periods, columns) { Rows = new(Start), Predicted = new(Start, Periods) };
        PanelMatrix controls = made.Matrix;
        FitTask task = made.Task with { Units = units };

        Placebo[] placebos = new PlaceboDraws(Methods.Create(MethodRules.Resolve(Auto)), controls).For(task);

        Assert.Equal(Math.Min(columns, 60), placebos.Count(own => own.Task.Predicted == task.Predicted));
        Assert.All(placebos.Select(placebo => placebo.Task), own =>
        {
            if (own.Target.Equals(task.Target))
            {
                Assert.True(own.Predicted.End <= Start);
                return;
            }

            Assert.Equal(1, own.Units);
            Assert.Equal(controls.Column(Assert.Single(made.Candidates.Except(own.Candidates))), own.Target);
        });
    }

    [Fact]
    public void The_treated_unit_is_in_no_placebos_pool()
    {
        // With fewer controls, rehearsals of the treated unit's past would help to weight the members.
        double[][] series = MadeUp.Series(3, Periods, 20);
        PlaceboResult before = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(Start), Auto);
        series[0] = [.. series[1].Zip(series[0], (control, own) => control + (0.01 * own))];

        PlaceboResult after = Pda.Placebo(MadeUp.Panel(series), MadeUp.From(Start), Auto);

        Assert.Equal(20, after.InSpace.Count);
        Assert.Equal(before.InSpace.SelectMany(own => own.Gaps), after.InSpace.SelectMany(own => own.Gaps));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void One_thread_and_two_give_the_same_bits(int treated)
    {
        Panel panel = MadeUp.Panel(MadeUp.Series(4, Periods, 12));

        FitResult one = Pda.Fit(panel, Group(treated), Auto, new RunOptions { Threads = 1 });
        FitResult two = Pda.Fit(panel, Group(treated), Auto, new RunOptions { Threads = 2 });

        Assert.Equal(Weights(one), Weights(two));
        Assert.Equal(Counterfactual(one), Counterfactual(two));
        Assert.Equal(BandWidths(one), BandWidths(two));
        Assert.Equal(one.Inference.Calibrated.PValue, two.Inference.Calibrated.PValue);
    }

    [Theory]
    [InlineData(1, 1e4)]
    [InlineData(-2, 0)]
    [InlineData(1e-30, 0)]
    [InlineData(1e30, 0)]
    public void The_outcomes_unit_and_origin_change_only_the_answers_unit(double scale, double shift)
    {
        double[][] series = MadeUp.Series(5, Periods, 10);
        FitResult before = MadeUp.Fit(series, Start, Auto);
        Array.ForEach(series, own => Vectors.Rescale(own, scale, shift));

        FitResult after = MadeUp.Fit(series, Start, Auto);

        Near.Equal(before.Effect.Average, after.Effect.Average / scale, 1e-7);
        Near.Equal(before.Inference.Calibrated.PValue, after.Inference.Calibrated.PValue, 1e-7);
        Near.Equal(Weights(before), Weights(after), 1e-7);
        Near.Equal(BandWidths(before), BandWidths(after).Select(width => width / Math.Abs(scale)), 1e-7);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(21)]
    public void The_members_weights_sum_to_one_and_blend_their_effects(int controls)
    {
        FitResult fit = MadeUp.Fit(MadeUp.Series(6, Periods, controls), Start, Auto);

        IReadOnlyList<ModelMember> members = fit.Model.Members;
        Assert.Equal(6, members.Select(member => member.Name).Distinct().Count());
        Assert.All(members, member => Assert.InRange(member.Weight, 0, 1));
        Near.Equal(1, members.Sum(member => member.Weight));
        Near.Equal(fit.Effect.Average, members.Sum(member => member.Weight * member.Effect));
        Near.Equal(1, fit.Model.Controls.Sum(control => control.Importance));
    }

    [Fact]
    public void The_interval_the_p_value_and_the_standard_error_agree()
    {
        double[][] series = MadeUp.Series(7, Periods, 10);
        FitResult fit = MadeUp.Fit(series, Start, Auto);
        CalibratedTest test = fit.Inference.Calibrated;
        Vectors.Rescale(series[0].AsSpan(Start), 1, -test.Lower);

        FitResult onTheEdge = MadeUp.Fit(series, Start, Auto);

        Near.Equal(0.05, onTheEdge.Inference.Calibrated.PValue, 1e-7);
        Near.Equal(test.Upper - fit.Effect.Average, 1.96 * test.StandardError, 1e-4);
        Assert.True(BandWidths(fit).Average() >= test.Upper - test.Lower - 1e-12);
    }

    private static Intervention Group(int size) => new(new[] { "y", "x1", "x2" }[..size], $"{Start}");

    private static double[] Weights(FitResult fit) =>
        [.. fit.Model.Members.Select(own => own.Weight), .. fit.Model.Controls.Select(own => own.Coefficient)];

    private static double[] Counterfactual(FitResult fit) => [.. fit.Series.Select(point => point.Counterfactual)];

    private static double[] BandWidths(FitResult fit) =>
        [.. fit.Series.Skip(Start).Select(point => point.Upper.Value - point.Lower.Value)];
}
