namespace Fspda.Reporting.Tests;

internal sealed partial record MadeUp
{
    public PlaceboResult Placebo() => new()
    {
        Fit = Fit(),
        Treated = PlaceboFit(0),
        InSpace = [.. Enumerable.Range(1, Units).Select(PlaceboFit)],
        RankPValue = HasTests ? 1.0 / (Units + 1) : null,
        PeriodPValues = [.. Enumerable.Range(Pre, Post).Select(t => new PeriodPValue { Period = At(t), PValue = 0.1 })],
        FalseAlarms = HasTests && !IsBlend ? new() { Hac = 0.3, CrossFit = 0.05 } : new(),
        InTime = HasTests ? [PlaceboFit(1), PlaceboFit(0), PlaceboFit(2)] : [],
        LeaveOneOut = [.. Enumerable.Range(1, Controls).Select(PlaceboFit)],
        Skipped = Skipped,
        Warnings = Warnings,
    };

    public CompareResult Compare() => new()
    {
        Methods =
        [
            .. Enum.GetValues<Method>().Where(method => method != Method.Ols).Select(method => new ComparedMethod
            {
                Fit = Fit(0, method),
                BacktestRmspe = HasTests ? Scale * (method == Method.Lasso ? 0.3 : 0.4) : null,
            }),
        ],
        Best = HasTests ? Method.Lasso : null,
        Skipped = [new() { Method = Method.Ols, Reason = "It needs more periods than candidates." }],
        BacktestOrigins = HasTests ? [At(Pre / 2)] : [],
        FitBySize =
        [
            .. Enumerable.Range(1, Controls).Select(k =>
                new FitAtSize { Size = k, Forward = 1 - (0.5 / k), Lasso = k == 2 ? null : 1 - (0.9 / k) }),
        ],
        Warnings = Warnings,
    };

    public StaggeredResult Staggered() => new()
    {
        Units = [.. Enumerable.Range(0, Math.Min(Units, 60)).Select(unit => Fit(unit))],
        Skipped = Skipped,
        AverageEffect = Effect * Scale,
        Effect = Fit().Effect,
        Calibrated = Calibrated(-1),
        Leading = Leading(-1),
        CrossFit = CrossFit(-1),
        EventTime =
        [
            .. Enumerable.Range(0, Pre + Post).Select(t => new EventTimeEffect
            {
                Time = t - Pre,
                Effect = Gap(t, 0),
                Lower = Point(t).Lower,
                Upper = Point(t).Upper,
                Units = Units,
            }),
        ],
        Warnings = Warnings,
    };

    public PowerResult Power() => new()
    {
        Options = new FitOptions { Transform = Transform, Calibrate = CalibratedError is not null },
        Data = Fit().Data,
        Power = 0.8,
        Candidates =
        [
            .. Enumerable.Range(0, Units).Select(unit =>
                new PowerCandidate { Units = [Name(unit)], Horizons = [Horizon(unit, 4), Horizon(unit, 16)] }),
        ],
        Skipped = Skipped,
        Warnings = Warnings,
    };

    public SimulationResult Simulation() => new()
    {
        Options = new SimulationOptions { Design = HasTests ? SimulationDesign.Table1 : SimulationDesign.Dense },
        Cells =
        [
            .. from method in new[] { "forward", "lasso" }
               from factors in new[] { "iid", "dynamic" }
               from periods in new[] { 50, 100 }
               select Cell(method, factors, periods),
        ],
        Warnings = [],
    };

    private PlaceboFit PlaceboFit(int unit) => new()
    {
        Unit = Name(unit),
        Start = At(Pre),
        Effect = Scale * (unit == 0 ? -1 : 0.1 * Math.Sin(unit)),
        PreRmspe = 0.2 * Scale,
        PostRmspe = Scale * (unit == 0 ? 1 : 0.3 + (0.1 * Math.Cos(unit))),
        Hac = Hac(),
        CrossFit = CrossFit(unit == 0 ? -1 : 0.1 * Math.Sin(unit)),
        Calibrated = Calibrated(unit == 0 ? -1 : 0.1 * Math.Sin(unit)),
        Leading = Leading(unit == 0 ? -1 : 0.1 * Math.Sin(unit)),
        Gaps = [.. Enumerable.Range(0, Pre + Post).Select(t => Gap(t, unit))],
    };

    private HorizonPower Horizon(int unit, int periods)
    {
        double effect = Scale * (1 + (0.1 * unit)) / Math.Sqrt(periods);
        return new HorizonPower
        {
            Horizon = periods,
            MinimumDetectableEffect = effect,
            Relative = HasTests ? effect / Scale / 10 : null,
            Curve = [new() { Effect = 0, Power = 0.05 }, new() { Effect = effect, Power = 0.8 }],
        };
    }

    private SimulationCell Cell(string method, string factors, int periods)
    {
        double rmspe = HasTests ? 0.8125 : double.NaN;
        double[] grid = [.. Enumerable.Range(-20, 41).Select(i => i / 5.0)];
        Density Bell(string statistic) => new()
        {
            Statistic = statistic,
            Scenario = "D1",
            Truth = 0,
            Points = grid,
            Values = [.. grid.Select(x => 0.4 * Math.Exp(-x * x * periods / 200))],
        };

        return new SimulationCell
        {
            Method = method,
            Factors = factors,
            PrePeriods = periods,
            PostPeriods = periods,
            Controls = 100,
            Autocorrelation = 0,
            Measures =
            [
                new() { Name = "median_selected", Label = "Selected", Value = 6 },
                new() { Name = "rmspe", Label = "RMSPE", Value = rmspe, MonteCarloError = 0.003 },
                .. Enumerable.Range(1, 7).Select(d =>
                    new Measure { Name = $"rejection.D{d}", Label = $"D{d}", Value = d / 8.0, MonteCarloError = 0.01 }),
            ],
            Densities = HasTests ? [Bell("t"), Bell("effect")] : [],
        };
    }
}
