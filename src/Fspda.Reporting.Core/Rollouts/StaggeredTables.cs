namespace Fspda.Reporting;

/// <summary>A rollout's tables: its test, its averages, its event study and its units.</summary>
internal sealed class StaggeredTables(StaggeredResult study, Digits digits)
{
    /// <summary>
    /// Earlier leads would push the effects out of a table that is cut, so they get one of their own.
    /// </summary>
    private const int NearLeads = 10;

    /// <summary>With more cohorts or units than this, a terminal lists them only on request.</summary>
    private const int MostListed = 25;

    private readonly string step = study.Units[0].Data.Step;
    private readonly FitOptions options = study.Options;

    private int FarLeads => Math.Max(0, study.EventTime.Count(point => point.Time < 0) - NearLeads);

    public Section[] Test()
    {
        List<TestRow> rows = study.Pooled is PooledTest test
            ? [new("Pooled", test.Lower, test.Upper, test.StandardError, test.T, test.PValue)]
            : TestRow.Of(study.Calibrated, study.CrossFit);
        var section = new Section("Test of no effect on average")
        {
            Lead = $"The average effect is {digits.Write(study.AverageEffect)}.",
            Table = TestRow.Tabulate(rows, options, digits),
            Remarks = study is { IsPooled: true, Calibrated: CalibratedTest own }
                ?
                [
                    $"The interval comes from the errors on {Phrase.Count(own.Placebos, "control")}, each held out in "
                    + "turn, and from the spread of the treated units.",
                ]
                : CalibrationWording.Basis(study.Calibrated),
        };
        return rows.Count == 0 ? [] : [section];
    }

    public Section[] Groups()
    {
        Line[] lines =
        [
            .. study.Groups.Select(group => new Line(group.Name, group, group.Units)),
            .. study.Contrasts.Select(pair => new Line($"{pair.First} less {pair.Second}", pair, null, "Differences")),
        ];
        return lines.Length == 0 ? [] : [new Section("By group") { Table = Means("Group", lines) }];
    }

    public Section[] Cohorts()
    {
        Line[] lines =
        [
            .. study.Cohorts.Select(cohort => new Line($"{cohort.Start}", cohort, cohort.Units)),
            new($"All unit-{step}s", study.PerObservation, study.Units.Count),
        ];
        bool isBold = study.Pooled is not null && study.Cohorts.Any(cohort => cohort.Units < 10);
        var section = new Section("By start")
        {
            Table = Means("Start", lines),
            Remarks =
            [
                $"In the last row each treated {step} counts once, so units that were treated longer count for more."
                + (isBold ? " This method's interval for a cohort of few units is too narrow." : ""),
            ],
            Figures = [FigureNames.Schedule],
            IsExtra = study.Cohorts.Count == study.Units.Count || study.Cohorts.Count >= MostListed,
        };
        return study.Cohorts.Count == 0 ? [] : [section];
    }

    public Section[] EventStudy()
    {
        string test = study.PreTrend.PValue is double p
            ? $" A joint test of no gap at {Phrase.Count(study.PreTrend.Leads, "such time")} gives {Digits.P(p)}."
            : "";
        var near = new Section("By time since the start")
        {
            Table = ByTime(study.EventTime.Skip(FarLeads)),
            Remarks =
            [
                $"Each unit's first treated {step} is numbered 0. {StaggeredCharts.Leads(study)}{test}",
                "The joint band holds for all times at once. Where the number of units falls, a change in the effect "
                    + "may only reflect which units are left.",
            ],
        };
        var far =
            new Section("Long before the start") { Table = ByTime(study.EventTime.Take(FarLeads)), IsDetail = true };
        return FarLeads == 0 ? [near] : [near, far];
    }

    public Section Units() => new("Each treated unit")
    {
        Table = new Table<FitResult>(study.Units)
            .Text("Unit", fit => fit.Treated[0])
            .Text("Start", fit => fit.Start.ToString())
            .Number("Effect", fit => digits.Write(fit.Effect.Average))
            .Number(Names.Interval(options), fit =>
                digits.Range(fit.Inference.Leading?.Lower, fit.Inference.Leading?.Upper))
            .Number("Controls", fit => study.IsPooled ? null : Phrase.Count(fit.Model.Controls.Count))
            .Number("R²", fit => study.IsPooled ? null : Digits.Fixed(fit.Model.RSquared, 3)),
        Figures = [FigureNames.Units],
        IsExtra = study.IsPooled && study.Units.Count > MostListed,
    };

    private Table<Line> Means(string heading, Line[] lines) => new Table<Line>(lines) { Group = line => line.Group }
        .Text(heading, line => line.Name)
        .Number("Effect", line => digits.Write(line.Estimate.Effect))
        .Number("Std. error", line => digits.Write(line.Estimate.StandardError))
        .Number(Names.Interval(options), line => digits.Range(line.Estimate.Lower, line.Estimate.Upper))
        .Number("Units", line => line.Units is int units ? Phrase.Count(units) : null);

    private Table<EventTimeEffect> ByTime(IEnumerable<EventTimeEffect> points) =>
        new Table<EventTimeEffect>([.. points])
        .Number(Names.Capitalised(step), point => Digits.Fixed(point.Time, 0))
        .Number("Effect", point => digits.Write(point.Effect))
        .Number("Std. error", point => digits.Write(point.StandardError))
        .Number(Names.Band(options), point => digits.Range(point.Lower, point.Upper))
        .Number("Joint band", point => digits.Range(point.JointLower, point.JointUpper))
        .Number("Units", point => Phrase.Count(point.Units));

    private sealed record Line(string Name, EffectEstimate Estimate, int? Units, string? Group = null);
}
