namespace Fspda.Reporting;

/// <summary>One test in a table of tests.</summary>
internal sealed record TestRow(string Name, double? Lower, double? Upper, double? Error, double? T, double P)
{
    public static TestRow Of(CalibratedTest test) =>
        new("Calibrated", test.Lower, test.Upper, test.StandardError, null, test.PValue);

    public static TestRow Of(CrossFitTest test) =>
        new("Cross-fitted", test.Lower, test.Upper, test.StandardError, test.T, test.PValue);

    /// <summary>Those of the two that were made, the leading one first.</summary>
    public static List<TestRow> Of(CalibratedTest? calibrated, CrossFitTest? crossFit)
    {
        TestRow?[] rows = [calibrated is null ? null : Of(calibrated), crossFit is null ? null : Of(crossFit)];
        return [.. rows.OfType<TestRow>()];
    }

    /// <summary>Puts the sequential test, if there is one, before those that hold for one look.</summary>
    public static List<TestRow> After(SequentialTest? test, List<TestRow> rows) => test is null ? rows :
    [
        new("Sequential", test.Lower, test.Upper, test.StandardError, null, test.PValue),
        .. rows.Select(row => row with { Name = $"{row.Name}, one look" }),
    ];

    public static Table Tabulate(IReadOnlyList<TestRow> rows, FitOptions options, Digits digits) =>
        new Table<TestRow>(rows)
            .Text("Test", row => row.Name)
            .Number(Names.Interval(options), row => digits.Range(row.Lower, row.Upper))
            .Number("Std. error", row => digits.Write(row.Error))
            .Statistic("t", row => Digits.Fixed(row.T, 3))
            .Statistic("p", row => Digits.PValue(row.P));
}
