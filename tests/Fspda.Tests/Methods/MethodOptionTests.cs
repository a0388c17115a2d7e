using Fspda.Estimators;
using Fspda.Studies.Comparisons;

namespace Fspda.Tests.EveryMethod;

public class MethodOptionTests
{
    private const string Selection = "criterion size max-size penalty no-intercept allow-runaway";
    private const string Shrinkage = "criterion max-size penalty lambda no-intercept allow-runaway";

    private static readonly Dictionary<string, FitOptions> Given = new()
    {
        ["criterion"] = new() { Criterion = Criterion.Bic },
        ["size"] = new() { Size = 2 },
        ["max-size"] = new() { MaxSize = 2 },
        ["penalty"] = new() { Penalty = 3 },
        ["lambda"] = new() { Lambda = 0.1 },
        ["no-intercept"] = new() { Intercept = false },
        ["allow-runaway"] = new() { AllowRunaway = true },
        ["errors"] = new() { Errors = ErrorModel.Ar1 },
    };

    [Theory]
    [InlineData(Method.Forward, Selection + " errors")]
    [InlineData(Method.Ensemble, Selection)]
    [InlineData(Method.BestSubset, "criterion size max-size no-intercept errors")]
    [InlineData(Method.Backward, "criterion size max-size no-intercept errors")]
    [InlineData(Method.L2Relaxation, "lambda")]
    [InlineData(Method.Ols, "no-intercept errors")]
    [InlineData(Method.Lasso, Shrinkage)]
    [InlineData(Method.PostLasso, Shrinkage + " errors")]
    [InlineData(Method.AdaptiveLasso, Shrinkage)]
    [InlineData(Method.SyntheticControl, "no-intercept")]
    [InlineData(Method.Did, "")]
    [InlineData(Method.ForwardDid, "size max-size")]
    [InlineData(Method.SyntheticDid, "")]
    [InlineData(Method.GlsRidge, "")]
    [InlineData(Method.Auto, "")]
    public void A_method_takes_its_own_options_and_refuses_the_others_by_name(Method method, string taken)
    {
        foreach ((string name, FitOptions given) in Given)
        {
            FitOptions options = given with { Method = method };
            if (taken.Split(' ').Contains(name))
            {
                FitOptions resolved = MethodRules.Resolve(options);
                Assert.Equal(resolved, MethodRules.Resolve(resolved));
            }
            else
            {
                Assert.StartsWith($"--{name} does not apply", Refusal(options));
            }
        }
    }

    [Theory]
    [InlineData(Method.Forward, Criterion.Mbic, 1.0, true)]
    [InlineData(Method.Ensemble, Criterion.Mbic, 1.0, true)]
    [InlineData(Method.BestSubset, Criterion.Aicc, null, true)]
    [InlineData(Method.PostLasso, Criterion.Mbic, 2.0, true)]
    [InlineData(Method.SyntheticControl, null, null, false)]
    [InlineData(Method.ForwardDid, null, null, true)]
    public void Defaults_are_filled_in(Method method, Criterion? criterion, double? penalty, bool intercept)
    {
        FitOptions resolved = MethodRules.Resolve(new FitOptions { Method = method });

        Assert.Equal((criterion, penalty, intercept), (resolved.Criterion, resolved.Penalty, resolved.Intercept));
    }

    [Fact]
    public void Every_method_has_a_row_and_a_title_of_its_own()
    {
        Method[] all = RolloutRules.ForOneSeries;

        Assert.Distinct(all.Select(method => method.Title()));
        Assert.All(all, method => Assert.True(Methods.Work(new() { Method = method }, new FitShape(30, 10, null)) > 0));
    }

    [Fact]
    public void Options_that_would_override_each_other_are_refused()
    {
        FitOptions lasso = new() { Method = Method.Lasso, Lambda = 1 };

        Assert.Contains("--max-size does not apply to a fixed --lambda", Refusal(lasso with { MaxSize = 2 }));
        Assert.Contains("--penalty does not apply to a fixed --size", Refusal(new() { Size = 2, Penalty = 2 }));
        Assert.Contains("--criterion aic", Refusal(new() { Criterion = Criterion.Aic, Penalty = 2 }));
        Assert.Contains("at least 1", Refusal(new() { Method = Method.ForwardDid, Size = 0 }));
    }

    [Fact]
    public void Compare_refuses_every_option_that_shapes_a_model()
    {
        foreach ((string name, FitOptions given) in Given.Append(new("method", new() { Method = Method.Did })))
        {
            OptionException refusal = Assert.Throws<OptionException>(() => CompareStudy.Check(given));
            Assert.StartsWith($"--{name} does not apply to compare", refusal.Describe(AsFlag));
        }
    }

    private static string Refusal(FitOptions options) =>
        Assert.Throws<OptionException>(() => MethodRules.Resolve(options)).Describe(AsFlag);

    private static string AsFlag(string option, IReadOnlyList<string> values) =>
        string.Join(' ', values.Prepend($"--{option}"));
}
