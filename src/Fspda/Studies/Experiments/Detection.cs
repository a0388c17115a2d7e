using Fspda.Designs;
using Fspda.Numerics;
using Fspda.Uncertainty;

namespace Fspda.Studies.Experiments;

/// <summary>From a power curve to the smallest detectable effect, as an amount and as a share.</summary>
internal sealed class Detection(Design history, FitOptions options, double power)
{
    private const int CurveSteps = 20;

    /// <summary>Whether the outcome is a logarithm already, by the options or by its name.</summary>
    public bool IsLogged { get; } = OutcomeScale.Of(history, options) == Scale.Log;

    public static PanelException NoChance(string[] units) => new(
        "no-variance",
        $"the series of {Phrase.QuotedList(units)} is constant or is fitted exactly, so it gives no measure of chance. "
        + $"Use {Mention.Remedy("exclude")} for any control that is a copy of it, or a total that holds it.",
        new Place { Unit = units[0] });

    /// <summary>Whether most units' effects can be put as a share.</summary>
    public bool AreShares => 2 * Enumerable.Range(0, history.Candidates.Units)
        .Count(unit => Relative(1, history.Controls[unit]) is not null) > history.Candidates.Units;

    /// <summary>Whether that share is the effect over the unit's level, as it is not for a logarithm.</summary>
    public bool AreOverLevels => options.Transform == Transform.None && !IsLogged && AreShares;

    /// <param name="curve">The chances.</param>
    /// <param name="horizon">The experiment's length.</param>
    /// <param name="problem">The treated series.</param>
    /// <param name="reach">The curve's largest effect; by default, one that is nearly always found.</param>
    public HorizonPower Describe(PowerCurve curve, int horizon, Problem problem, double? reach = null)
    {
        double detectable = curve.Detectable(power);
        reach ??= 1.5 * Math.Max(detectable, power < 0.8 ? curve.Detectable(0.8) : 0);
        return new HorizonPower
        {
            Horizon = horizon,
            MinimumDetectableEffect = detectable,
            Relative = Relative(detectable, problem.Target.Span),
            Curve =
            [
                .. from step in Enumerable.Range(0, CurveSteps + 1)
                   let effect = reach.Value * step / CurveSteps
                   select new PowerPoint { Effect = effect, Power = curve.At(effect) },
            ],
        };
    }

    /// <summary>Zeros are allowed, since a count's mean is a level to compare with.</summary>
    private static bool NeverChangesSign(double[] series) =>
        Array.TrueForAll(series, value => value >= 0) || Array.TrueForAll(series, value => value <= 0);

    private double? Relative(double effect, ReadOnlySpan<double> series) => options.Transform switch
    {
        Transform.None when IsLogged => Math.Exp(effect) - 1,
        Transform.None when NeverChangesSign(series.ToArray()) => effect / Math.Abs(Vectors.Mean(series)),
        Transform.Log => Math.Exp(effect) - 1,
        _ => null,
    };
}
