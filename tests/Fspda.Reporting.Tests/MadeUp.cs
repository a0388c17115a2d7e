namespace Fspda.Reporting.Tests;

/// <summary>Made-up results of any shape. Their numbers look plausible but come from no estimator.</summary>
internal sealed partial record MadeUp
{
    public static readonly string[] HostileNames =
    [
        "<script>alert(1)</script>",
        "=1+1",
        "50% & $_{x}",
        "[red]",
        "北京",
        "\e[31mred\u202Eder\nline",
        "\"a\\b\" #^~`|* ðą Ω",
        "lone \uD800",
    ];

    /// <summary>The sizes and contents that every format must survive, by name.</summary>
    public static IReadOnlyDictionary<string, MadeUp> Shapes { get; } = new Dictionary<string, MadeUp>
    {
        ["plain"] = new(),
        ["hostile"] = new() { Names = HostileNames, Controls = 7 },
        ["short"] = new() { Pre = 4, Post = 1, Controls = 0, Units = 1, HasTests = false },
        ["long"] = new() { Pre = 4000, Post = 1000, Frequency = Frequency.Day, Units = 3 },
        ["crowded"] = new() { Controls = 200, Units = 10_000, Pre = 8, Post = 4, Frequency = Frequency.Number },
        ["wordy"] = new() { Names = [string.Concat(Enumerable.Repeat("A Wide Realm ", 14)), new('W', 150)] },
        ["tiny"] = new() { Scale = 1e-8, Frequency = Frequency.Week, Transform = Transform.LogDiff },
        ["huge"] = new() { Scale = 1e12, Frequency = Frequency.Time },
        ["calibrated"] = new() { CalibratedError = 0.1 },
        ["blend"] = new() { CalibratedError = 0.1, IsBlend = true, Controls = 30 },
        ["flat"] = new() { Scale = 0, HasTests = false, Frequency = Frequency.Year },
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    public string[] Names { get; init; } = ["Lakeside", "Hill", "Port", "Vale", "Moor"];

    public int Pre { get; init; } = 24;

    public int Post { get; init; } = 12;

    public int Controls { get; init; } = 3;

    /// <summary>The number of placebos, candidates or treated units in a study.</summary>
    public int Units { get; init; } = 19;

    /// <summary>The series lies near 10 times this, and the effect is by default −1 times this.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The cross-fitted standard error over <see cref="Scale"/>. The paper's is 0.2.</summary>
    public double Error { get; init; } = 0.25;

    /// <summary>The calibrated standard error over <see cref="Scale"/>; null for no such test.</summary>
    public double? CalibratedError { get; init; }

    /// <summary>Whether the model has members, and no test but the calibrated one.</summary>
    public bool IsBlend { get; init; }

    public double RSquared { get; init; } = 0.9;

    public int GroupSize { get; init; } = 1;

    /// <summary>The criterion at each step that was not kept. At the kth kept step it is −log k.</summary>
    public double[] Rejected { get; init; } = [2];

    public bool HasTests { get; init; } = true;

    public Frequency Frequency { get; init; } = Frequency.Month;

    public Transform Transform { get; init; }

    /// <summary>The average effect over <see cref="Scale"/>. The series and the tests ignore it.</summary>
    public double Effect { get; init; } = -1;

    public string[] Codes { get; init; } = ["made-up"];

    private IReadOnlyList<Warning> Warnings =>
        [.. Codes.Select(code => new Warning(code, $"Beware of {Phrase.Quote(Name(1))}."))];

    private IReadOnlyList<SkippedUnit> Skipped => [new() { Unit = Name(2), Reason = $"It copies {Name(1)}." }];

    public AnalysisResult[] All() => [Fit(), Placebo(), Compare(), Staggered(), Power(), Simulation()];

    public FitResult Fit(int unit = 0, Method method = Method.Forward)
    {
        SeriesPoint[] series = [.. Enumerable.Range(0, Pre + Post).Select(Point)];
        ConformalTest conformal = HasTests ? new() { PValue = 0.04 } : null;
        return new FitResult
        {
            Treated = [.. Enumerable.Range(unit, GroupSize).Select(Name)],
            Start = At(Pre),
            Options = new FitOptions
            {
                Method = method,
                Criterion = Criterion.Mbic,
                Transform = Transform,
                Calibrate = CalibratedError is not null,
            },
            Data = new()
            {
                Outcome = "sales",
                Step = Frequency is Frequency.Time or Frequency.Number ? "period" : Phrase.Keyword(Frequency),
                PrePeriods = Pre,
                PostPeriods = Post,
                Controls = 500,
                Dropped = Skipped,
            },
            Model = IsBlend ? Blend() : Model(),
            Effect = new()
            {
                Average = Effect * Scale,
                Cumulative = Effect * Scale * Post,
                CumulativeTotal = Effect * Scale * Post * GroupSize,
                Observed = Amount(10 + Effect, hasEnds: false),
                Counterfactual = Amount(10, HasTests),
                Absolute = Amount(Effect, HasTests),
                Relative = HasTests ? -0.1 : null,
                RelativeLower = HasTests ? -0.143 : null,
                RelativeUpper = HasTests ? -0.053 : null,
            },
            Balance = new() { Treated = Profile(null), Counterfactual = Profile(null), Controls = [Profile(Name(1))] },
            Inference = new()
            {
                Leading = Leading(-1),
                Calibrated = Calibrated(-1),
                CrossFit = CrossFit(-1),
                Hac = Hac(),
                Conformal = conformal,
            },
            Series = series,
            Levels = Transform == Transform.None ? [] : [.. series.Select(Level)],
            Warnings = Warnings,
        };
    }

    public string Name(int unit) => unit < Names.Length ? Names[unit] : $"{Names[unit % Names.Length]} {unit}";

    private static LevelPoint Level(SeriesPoint point) =>
        new() { Period = point.Period, Observed = 2 * point.Observed, Counterfactual = 2 * point.Counterfactual };

    /// <summary>On the original scale, which a transform makes twice the series.</summary>
    private Amounts Amount(double average, bool hasEnds)
    {
        double size = (Transform == Transform.None ? 1 : 2) * Scale;
        double? margin = hasEnds ? 2 * (CalibratedError ?? Error) : null;
        return Amounts.Of(size * average, size * (average - margin), size * (average + margin), Post * GroupSize);
    }

    private SeriesProfile Profile(string unit) =>
        new() { Unit = unit, Mean = 10 * Scale, StandardDeviation = Scale, Trend = 0.1 * Scale, Correlation = 0.9 };

    private Period At(int t) => Frequency switch
    {
        Frequency.Number => Period.FromNumber(t + 1),
        Frequency.Time => Period.FromDate(new DateTime(2010, 1, 4).AddHours(t), Frequency),
        _ => new(Frequency, Period.FromDate(new DateTime(2010, 1, 4), Frequency).Ordinal + t),
    };

    private double Gap(int t, int unit) =>
        Scale * ((0.3 * Math.Sin((t * 2.1) + unit)) - (unit == 0 && t >= Pre ? 1 : 0));

    private SeriesPoint Point(int t) => new()
    {
        Period = At(t),
        Counterfactual = Scale * (10 + Math.Sin(t / 3.0)),
        Observed = (Scale * (10 + Math.Sin(t / 3.0))) + Gap(t, 0),
        Lower = HasTests && t >= Pre ? Gap(t, 0) - (0.6 * Scale) : null,
        Upper = HasTests && t >= Pre ? Gap(t, 0) + (0.6 * Scale) : null,
    };

    private Model Model()
    {
        SelectionStep Step(int k) => new() { Unit = Name(k), RSquared = 1 - (0.5 / k), Criterion = -Math.Log(k) };
        ModelControl Control(int k) => new() { Unit = Name(k), Coefficient = Math.Cos(k) };
        return new Model
        {
            Intercept = Scale,
            Controls = [.. Enumerable.Range(1, Controls).Select(Control)],
            RSquared = HasTests ? RSquared : null,
            Rmspe = 0.2 * Scale,
            HeldOutRmspe = HasTests ? 0.3 * Scale : null,
            StopReason = StopReason.Criterion,
            EmptyCriterion = 1,
            Path = [.. Enumerable.Range(1, Controls).Select(Step)],
            RejectedSteps = [.. Rejected.Select(value => new SelectionStep { Unit = Name(4), Criterion = value })],
        };
    }

    private Model Blend()
    {
        ModelControl Control(int k) => new() { Unit = Name(k), Coefficient = Math.Cos(k), Importance = 1.0 / Controls };
        return new Model
        {
            Intercept = Scale,
            Controls = [.. Enumerable.Range(1, Controls).Select(Control)],
            RSquared = RSquared,
            Rmspe = 0.2 * Scale,
            Carried = 0.125 * Scale,
            Path = [],
            RejectedSteps = [],
            Members =
            [
                new() { Name = "ensemble-in-changes", Weight = 0.75, Effect = -1.1 * Scale },
                new() { Name = "gls-ridge", Weight = 0.25, Effect = -0.7 * Scale },
            ],
        };
    }

    private LeadingTest Leading(double effect) => Calibrated(effect)?.AsLeading() ?? CrossFit(effect)?.AsLeading();

    private CalibratedTest Calibrated(double effect) => CalibratedError is not double error ? null : new()
    {
        StandardError = error * Scale,
        PValue = Math.Abs(effect) > 2 * error ? 0.02 : 0.4,
        Lower = (effect - (2 * error)) * Scale,
        Upper = (effect + (2 * error)) * Scale,
        Placebos = 19,
        Rehearsals = 12,
    };

    private CrossFitTest CrossFit(double effect) => !HasTests || IsBlend ? null : new()
    {
        StandardError = Error * Scale,
        T = effect / Error,
        PValue = Error < 0.5 ? 0.0004 : 0.3,
        Lower = (effect - (2 * Error)) * Scale,
        Upper = (effect + (2 * Error)) * Scale,
        DegreesOfFreedom = 7.5,
    };

    private HacTest Hac() => !HasTests || IsBlend ? null : new()
    {
        StandardError = 0.2 * Scale,
        T = -5,
        PValue = 0.014,
        Lower = -1.4 * Scale,
        Upper = -0.6 * Scale,
        Variance = Variance.Prewhitened,
        Lag = 2,
    };
}
