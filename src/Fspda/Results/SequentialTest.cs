namespace Fspda;

/// <summary>The test that holds for a look after every period up to <see cref="FitOptions.PlannedEnd"/>.</summary>
public sealed class SequentialTest
{
    internal SequentialTest(LeadingTest test) =>
        (StandardError, PValue, Lower, Upper) = (test.StandardError, test.PValue, test.Lower, test.Upper);

    /// <summary>A single look's standard error, widened as the interval is.</summary>
    public double StandardError { get; }

    /// <summary>One less the level at which this look's interval would just reach zero.</summary>
    public double PValue { get; }

    /// <summary>The lower end of the interval, at <see cref="FitOptions.Level"/>.</summary>
    public double Lower { get; }

    /// <summary>The upper end of the interval.</summary>
    public double Upper { get; }

    /// <summary>The last period of the experiment.</summary>
    public required Period PlannedEnd { get; init; }

    /// <summary>The number of periods from the start through that one.</summary>
    public required int PlannedPeriods { get; init; }

    /// <summary>What this look says about going on.</summary>
    public required LookStatus Status { get; init; }

    /// <summary>A rough forecast of the half-width that the last of the looks will have at the planned end.</summary>
    public double? ExpectedMargin { get; internal init; }

    /// <summary>
    /// One for each period so far, as the present fit sees them: a fit on fewer periods may have differed a little.
    /// Under a transform to changes they are of the level; otherwise the last is this test.
    /// </summary>
    public required IReadOnlyList<Look> Looks { get; init; }
}

/// <summary>What a look at a running experiment says.</summary>
public enum LookStatus
{
    /// <summary>The interval includes zero, and the experiment has periods to come.</summary>
    NotYet,

    /// <summary>The interval excludes zero before the planned end, so the experiment may stop.</summary>
    Found,

    /// <summary>The planned end is reached, whatever the interval shows.</summary>
    Ended,
}

/// <summary>The average effect from the start through one period, with its sequential interval.</summary>
public sealed class Look
{
    internal Look(Period period, double effect, double? lower, double? upper) =>
        (Period, Effect, Lower, Upper) = (period, effect, Amounts.Finite(lower), Amounts.Finite(upper));

    /// <summary>The last period that counts.</summary>
    public Period Period { get; }

    /// <summary>The estimate.</summary>
    public double Effect { get; }

    /// <summary>The lower end of its interval; null if there is no limit on this side.</summary>
    public double? Lower { get; }

    /// <summary>The upper end, likewise.</summary>
    public double? Upper { get; }

    /// <summary>Whether the whole interval lies on one side of zero.</summary>
    public bool ExcludesZero => Lower > 0 || Upper < 0;
}
