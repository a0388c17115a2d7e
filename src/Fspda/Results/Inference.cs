namespace Fspda;

/// <summary>The tests of a fit. One that could not be made is null, and a warning says why.</summary>
public sealed class Inference
{
    internal Inference()
    {
    }

    /// <summary>The test to report, whatever its kind.</summary>
    public LeadingTest? Leading { get; internal init; }

    /// <summary>Made with <see cref="FitOptions.PlannedEnd"/>, and then leading. The others are for one look.</summary>
    public SequentialTest? Sequential { get; internal init; }

    /// <summary>Made with <see cref="FitOptions.Calibrate"/> or <see cref="Method.Auto"/>, and then leading.</summary>
    public CalibratedTest? Calibrated { get; internal init; }

    /// <summary>The test that leads otherwise: it counts the model's own error. Null for the blend.</summary>
    public CrossFitTest? CrossFit { get; internal init; }

    /// <summary>The paper's test, which treats the model as exact.</summary>
    public HacTest? Hac { get; internal init; }

    /// <summary>The conformal test, when asked for.</summary>
    public ConformalTest? Conformal { get; internal init; }
}

/// <summary>The test of the average effect that verdicts, totals and bands follow.</summary>
public sealed class LeadingTest
{
    internal LeadingTest(string test, string title, double error, double p, double lower, double upper) =>
        (Test, Title, StandardError, PValue, Lower, Upper) = (test, title, error, p, lower, upper);

    /// <summary>
    /// Its kind, as JSON names it: <c>sequential</c>, <c>calibrated</c> or <c>cross_fit</c>. Releases may add kinds.
    /// </summary>
    public string Test { get; }

    /// <summary>Its kind in a sentence, such as "cross-fitted".</summary>
    public string Title { get; }

    /// <summary>The standard error of the average effect.</summary>
    public double StandardError { get; }

    /// <summary>The two-sided p-value for an average effect of zero.</summary>
    public double PValue { get; }

    /// <summary>The lower end of the interval, at <see cref="FitOptions.Level"/>.</summary>
    public double Lower { get; }

    /// <summary>The upper end of the interval.</summary>
    public double Upper { get; }

    /// <summary>Whether the whole interval lies on one side of zero.</summary>
    public bool ExcludesZero => Lower > 0 || Upper < 0;
}

/// <summary>The test whose width is set by the errors that the same method makes on untreated units.</summary>
public sealed class CalibratedTest
{
    internal CalibratedTest()
    {
    }

    /// <summary>The standard error of the average effect: the 95% interval's half-width over 1.96.</summary>
    public required double StandardError { get; init; }

    /// <summary>The two-sided p-value for an average effect of zero.</summary>
    public required double PValue { get; init; }

    /// <summary>The lower end of the interval, at <see cref="FitOptions.Level"/>.</summary>
    public required double Lower { get; init; }

    /// <summary>The upper end of the interval.</summary>
    public required double Upper { get; init; }

    /// <summary>The number of controls, or groups of controls, that were taken as treated at the real start.</summary>
    public required int Placebos { get; init; }

    /// <summary>The number of fits at earlier starts that were added because controls were few.</summary>
    public required int Rehearsals { get; init; }

    internal LeadingTest AsLeading() => new("calibrated", "calibrated", StandardError, PValue, Lower, Upper);
}

/// <summary>The cross-fitted test, against Student's t.</summary>
public sealed class CrossFitTest
{
    internal CrossFitTest()
    {
    }

    /// <summary>The standard error of the average effect.</summary>
    public required double StandardError { get; init; }

    /// <summary>The average effect over its standard error.</summary>
    public required double T { get; init; }

    /// <summary>The two-sided p-value for an average effect of zero.</summary>
    public required double PValue { get; init; }

    /// <summary>The lower end of the interval, at <see cref="FitOptions.Level"/>.</summary>
    public required double Lower { get; init; }

    /// <summary>The upper end of the interval.</summary>
    public required double Upper { get; init; }

    /// <summary>Satterthwaite's degrees of freedom.</summary>
    public required double DegreesOfFreedom { get; init; }

    internal LeadingTest AsLeading() => new("cross_fit", "cross-fitted", StandardError, PValue, Lower, Upper);
}

/// <summary>Shi and Huang's test, against the standard normal.</summary>
public sealed class HacTest
{
    internal HacTest()
    {
    }

    /// <summary>The standard error of the average effect.</summary>
    public required double StandardError { get; init; }

    /// <summary>The average effect over its standard error.</summary>
    public required double T { get; init; }

    /// <summary>The two-sided p-value for an average effect of zero.</summary>
    public required double PValue { get; init; }

    /// <summary>The lower end of the interval, at <see cref="FitOptions.Level"/>.</summary>
    public required double Lower { get; init; }

    /// <summary>The upper end of the interval.</summary>
    public required double Upper { get; init; }

    /// <summary>The long-run variance used.</summary>
    public required Variance Variance { get; init; }

    /// <summary>The lag used, given or chosen.</summary>
    public required int Lag { get; init; }
}

/// <summary>Chernozhukov, Wüthrich and Zhu's test of no effect in any period.</summary>
public sealed class ConformalTest
{
    internal ConformalTest()
    {
    }

    /// <summary>The share of cyclic shifts whose statistic is at least the observed one.</summary>
    public required double PValue { get; init; }

    /// <summary>
    /// The effects, the same in every period, that the test does not reject at <see cref="FitOptions.Level"/>, in
    /// rising order. Usually that is one interval, but it may be none or several. A missing end is infinite.
    /// </summary>
    public IReadOnlyList<(double Lower, double Upper)> Pieces { get; internal init; } = [];

    /// <summary>The least of those effects; null if there is none, or no limit.</summary>
    public double? Lower => Pieces is [var first, ..] && double.IsFinite(first.Lower) ? first.Lower : null;

    /// <summary>The greatest of those effects; null if there is none, or no limit.</summary>
    public double? Upper => Pieces is [.., var last] && double.IsFinite(last.Upper) ? last.Upper : null;
}
