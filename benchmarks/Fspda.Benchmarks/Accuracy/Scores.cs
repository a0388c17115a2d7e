namespace Fspda.Benchmarks.Accuracy;

/// <summary>A method beside forward selection with its cross-fitted interval. Ratios are kept as logarithms.</summary>
internal sealed record Scores(
    double LogError, double FalseAlarms, double LogWidth, double Power, double Covered, double Whole)
{
    public const string Header = "Error | False alarms | Width | Power | Bands cover | Whole paths";

    /// <summary>Power is against this share of forward selection's half-width, up and down.</summary>
    private const double PowerEffect = 0.75;

    /// <summary>
    /// A count that stays at zero can be predicted exactly, which would make any geometric mean zero.
    /// </summary>
    private const double LeastError = 0.01;

    /// <summary>Over the cases that both answered; null if there are none.</summary>
    public static Scores? Of(Answer?[] answers, Answer?[] forward) => Mean(answers.Zip(forward, One));

    public static Scores? Mean(IEnumerable<Scores?> some) => some.OfType<Scores>().ToArray() is [_, ..] all
        ? new Scores(
            all.Average(one => one.LogError),
            all.Average(one => one.FalseAlarms),
            all.Average(one => one.LogWidth),
            all.Average(one => one.Power),
            all.Average(one => one.Covered),
            all.Average(one => one.Whole))
        : null;

    public override string ToString() =>
        $"{Math.Exp(LogError):F3} | {100 * FalseAlarms:F1}% | {Math.Exp(LogWidth):F3} | {100 * Power:F0}% | "
        + (double.IsNaN(Covered) ? "" : $"{100 * Covered:F1}%")
        + (double.IsNaN(Whole) ? " |" : $" | {100 * Whole:F1}%");

    private static Scores? One(Answer? own, Answer? forward)
    {
        return own is null || forward is null ? null : new Scores(
            Math.Log(Math.Max(LeastError, own.Rmspe / forward.Rmspe)),
            Rejects(0),
            Math.Log(own.Width / forward.Width),
            (Rejects(PowerEffect * forward.Margin) + Rejects(-PowerEffect * forward.Margin)) / 2,
            own.Covered,
            own.Whole);

        double Rejects(double effect) => Math.Abs(own.Effect + effect) > own.Margin ? 1 : 0;
    }
}
