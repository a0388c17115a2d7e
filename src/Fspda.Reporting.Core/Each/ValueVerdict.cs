namespace Fspda.Reporting;

/// <summary>What one value's row shows, once the number of values is allowed for.</summary>
internal enum Shows
{
    Increase,

    Decrease,

    /// <summary>The data neither establish an effect nor rule one out.</summary>
    Inconclusive,

    /// <summary>There is an estimate, but no interval.</summary>
    Untested,

    /// <summary>It could not be analysed.</summary>
    Skipped,
}

/// <summary>One value's finding, and how far its own checks let it be trusted.</summary>
/// <param name="Row">The value's result.</param>
/// <param name="Shows">The finding.</param>
/// <param name="Trust">Null if it could not be analysed.</param>
/// <param name="Reason">Why it could not be analysed, or what speaks against it; null if nothing does.</param>
internal sealed record ValueVerdict(ValueEffect Row, Shows Shows, Trust? Trust, string? Reason)
{
    public bool IsFound => Shows is Shows.Increase or Shows.Decrease;

    public static ValueVerdict[] Of(EachResult study, OptionSpelling? spelling) =>
        [.. study.Results.Select(row => Of(row, study, spelling))];

    /// <summary>Those that were analysed, with the strongest evidence first.</summary>
    public static ValueVerdict[] Ranked(IEnumerable<ValueVerdict> verdicts) =>
    [
        .. verdicts.Where(one => one.Shows != Shows.Skipped)
            .OrderBy(one => one.Row.Leading?.PValue ?? 2)
            .ThenBy(one => one.Row.Value, StringComparer.Ordinal),
    ];

    private static ValueVerdict Of(ValueEffect row, EachResult study, OptionSpelling? spelling)
    {
        if (row.Effect is not Effect effect)
        {
            return new(row, Shows.Skipped, null, row.Failure!.Describe(spelling));
        }

        Shows shows = row.QValue is not double q ? Shows.Untested
            : q >= 1 - study.Options.Level ? Shows.Inconclusive
            : effect.Average > 0 ? Shows.Increase
            : Shows.Decrease;
        var checks = new Checks { Warnings = [.. row.WarningCodes.Select(code => new Warning(code, ""))] };
        string? grave = Distrust.Reason(checks) ?? (shows == Shows.Untested ? "no interval could be made" : null);
        string? caution = Distrust.Caution(checks) ?? CalibrationWording.Fallback(checks);
        if (caution is null && shows != Shows.Inconclusive && !study.IsStaggered
            && Distrust.IsTooBold(study.Options.Method, row.Leading))
        {
            caution = "this method's interval is known to be too bold";
        }

        Trust trust = grave is not null ? Reporting.Trust.Low
            : caution is not null ? Reporting.Trust.Guarded
            : Reporting.Trust.Fair;
        return new(row, shows, trust, grave ?? caution);
    }

    /// <summary>A value's warnings, to be judged as any result's are.</summary>
    private sealed class Checks : AnalysisResult;
}
