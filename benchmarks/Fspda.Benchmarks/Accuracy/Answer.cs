using Fspda.Designs;
using Fspda.Estimators.Differences;
using Fspda.Numerics;
using Fspda.Uncertainty;
using MathNet.Numerics.Statistics;

namespace Fspda.Benchmarks.Accuracy;

/// <summary>What a method said of a <see cref="Case"/>, whose true effect is zero.</summary>
/// <param name="Effect">The estimated average effect.</param>
/// <param name="Rmspe">The post-period's root mean squared gap.</param>
/// <param name="Margin">The leading 95% interval's half-width.</param>
/// <param name="Covered">The share of the periods' bands that hold zero.</param>
internal sealed record Answer(double Effect, double Rmspe, double Margin, double Covered)
{
    /// <summary>1 if the joint band holds zero throughout, else 0; NaN without such a band.</summary>
    public double Whole { get; private init; } = double.NaN;

    /// <summary>How far the interval reaches above the effect, where zero as a counterfactual cuts it short.</summary>
    public double? Above { get; private init; }

    public double Width => Margin + (Above ?? Margin);

    /// <summary>Enough placebos for a standard deviation that is good to a tenth.</summary>
    private const int MostPlacebos = 50;

    private static readonly RunOptions OneThread = new() { Threads = 1 };

    /// <summary>The unit's own full fit. Null where the method refuses it or gives no interval.</summary>
    public static Answer? Of(Case one, FitOptions options)
    {
        FitResult fit;
        try
        {
            fit = Pda.Fit(one.Panel, one.Intervention, options, OneThread);
        }
        catch (PanelException)
        {
            return null;
        }

        SeriesPoint[] post = [.. fit.Series.Skip(one.Pre)];
        return fit.Inference.Leading is not LeadingTest test ? null : new(
            fit.Effect.Average,
            Math.Sqrt(post.Average(point => point.Effect * point.Effect)),
            fit.Effect.Average - test.Lower,
            post.Average(point => point.Lower <= 0 && point.Upper >= 0 ? 1.0 : 0))
        {
            Above = test.Upper - fit.Effect.Average,
            Whole = post[0].JointLower is null ? double.NaN
                : post.All(point => point.JointLower <= 0 && point.JointUpper >= 0) ? 1 : 0,
        };
    }

    /// <summary>Synthetic DiD with its authors' interval: 1.96 standard deviations of the placebos' effects.</summary>
    public static Answer OfAuthors(Case one)
    {
        Design design = DesignBuilder.Build(one.Panel, one.Intervention, new FitOptions());
        Estimate real = Fit(Problem.Of(design));
        int[] placebos = new RandomStream(1, one.Unit).Sample(design.Controls.AllColumns(), MostPlacebos);
        double deviation = placebos.Select(unit => Fit(Problem.Of(design, unit)).Average).PopulationStandardDeviation();
        return new Answer(real.Average, real.PostRmspe, 1.96 * deviation, double.NaN);

        Estimate Fit(Problem problem) =>
            new(design.Controls, problem, new SyntheticDid().Fit(design.Controls, problem.Task, OneThread));
    }
}
