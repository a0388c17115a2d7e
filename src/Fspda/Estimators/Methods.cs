using Fspda.Estimators.Autoregressive;
using Fspda.Estimators.Blends;
using Fspda.Estimators.Calendars;
using Fspda.Estimators.Differences;
using Fspda.Estimators.Ensembles;
using Fspda.Estimators.Forward;
using Fspda.Estimators.Penalised;
using Fspda.Estimators.Relaxed;
using Fspda.Estimators.Ridges;
using Fspda.Estimators.Subsets;

namespace Fspda.Estimators;

/// <summary>Each method's estimator, and the work of one fit, from timed runs.</summary>
internal static class Methods
{
    /// <summary>The estimator for options that <see cref="MethodRules.Resolve"/> has returned.</summary>
    public static Estimator Create(FitOptions options)
    {
        if (options.Predictors.Count > 0)
        {
            throw new OptionException(
                "conflicting-options", $"{Mention.Of("predictors")} applies only to a fit or a placebo study.");
        }

        Estimator estimator = Of(options.Method).Create(options);
        return options.Errors == ErrorModel.Ar1 ? new Ar1Errors(estimator, options.Intercept) : estimator;
    }

    /// <summary>The work of one fit with these options.</summary>
    public static double Work(FitOptions options, FitShape fit) =>
        Of(options.Method).Work(fit) + Tuning.PredictorTuning.Work(options.Predictors.Count, fit.Columns)
        + (options.Errors == ErrorModel.Ar1
            ? Ar1Errors.Work(fit.Rows, options.Method == Method.Ols ? fit.Rank : fit.Steps / 2)
            : 0);

    private static (Func<FitOptions, Estimator> Create, Func<FitShape, double> Work) Of(Method method) => method switch
    {
        Method.Forward => (o => new ForwardSelection(o), f => f.Pass * f.Steps / 5),
        Method.Ensemble => (o => new Ensemble(o), f => 2.5 * f.Pass * f.Steps),
        Method.BestSubset => (o => new BestSubset(o), BestSubset.Work),
        Method.Ols => (o => new LeastSquares(o.Intercept), f => f.Pass * f.Rank),
        Method.Lasso => (o => new Lasso(o), f => PathWork(f, passes: 15)),
        Method.PostLasso => (o => new PostLasso(o), f => PathWork(f, passes: 15)),
        Method.AdaptiveLasso => (o => new AdaptiveLasso(o), f => PathWork(f, passes: 25)),
        Method.SyntheticControl => (_ => new SyntheticControl(), f => 5 * f.Pass),
        Method.Did => (_ => new DifferenceInDifferences(), f => f.Pass),
        Method.ForwardDid => (o => new ForwardDid(o), ForwardDid.Work),
        Method.SyntheticDid => (_ => new SyntheticDid(), f => f.Pass * (20 + f.Rank)),
        Method.GlsRidge => (_ => new GlsRidge(), f => f.Ridge),
        Method.Auto => (_ => new Blend(), f => 3 * f.Ridge),
        Method.Calendar => (_ => new Calendar(), f => f.Ridge),
        Method.L2Relaxation => (o => new L2Relaxation(o.Lambda), L2Relaxation.Work),
        Method.Backward => (o => new BackwardElimination(o), BackwardElimination.Work),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };

    private static double PathWork(FitShape fit, int passes) => passes * fit.Pass * (1 + (fit.Rank / 100));
}
