using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>From the original scale to that of the analysis, and back.</summary>
internal static class Transforms
{
    /// <summary>Whether a gap is added to the level, and is no factor on it.</summary>
    public static bool IsAdditive(Transform transform) => transform is Transform.None or Transform.Diff;

    /// <summary>How many periods at the front have no transformed value.</summary>
    public static int PeriodsUsed(Transform transform) => transform is Transform.None or Transform.Log ? 0 : 1;

    public static void Apply(
        Transform transform, ReadOnlySpan<double> levels, Span<double> into, Source source, bool treated, Window window)
    {
        Check(transform, levels, source, treated, window);
        for (int t = 0; t < into.Length; t++)
        {
            into[t] = transform switch
            {
                Transform.Log => Math.Log(levels[t]),
                Transform.Diff => levels[t + 1] - levels[t],
                Transform.LogDiff => Math.Log(levels[t + 1]) - Math.Log(levels[t]),
                Transform.Growth => (levels[t + 1] - levels[t]) / levels[t],
                _ => levels[t],
            };
        }
    }

    /// <summary>
    /// The counterfactual on the original scale, row for row. In the pre-period a predicted change applies to the
    /// value observed before it; after that, to the last counterfactual, as in the paper's figure for the watches.
    /// </summary>
    public static double[] CarryBack(Transform transform, ReadOnlySpan<double> predicted, double[] levels, int pre)
    {
        double[] carried = new double[predicted.Length];
        for (int t = 0; t < carried.Length; t++)
        {
            double before = t <= pre ? levels[t] : carried[t - 1];
            carried[t] = transform switch
            {
                Transform.Log => Math.Exp(predicted[t]),
                Transform.Diff => before + predicted[t],
                Transform.LogDiff => before * Math.Exp(predicted[t]),
                Transform.Growth => before * (1 + predicted[t]),
                _ => predicted[t],
            };
        }

        return carried;
    }

    private static void Check(
        Transform transform, ReadOnlySpan<double> levels, Source source, bool treated, Window window)
    {
        // A growth rate divides by every value but the last. From a negative one it would have the wrong sign.
        int checkedRows = transform switch
        {
            Transform.Log or Transform.LogDiff => levels.Length,
            Transform.Growth => levels.Length - 1,
            _ => 0,
        };
        for (int t = 0; t < checkedRows; t++)
        {
            if (transform == Transform.Growth && levels[t] > 0
                && Math.Abs(levels[t + 1]) > Vectors.Largest * levels[t])
            {
                throw Refusal(
                    $"{Phrase.Quote(source.Name)} is so near zero in {window[t]}, at {Phrase.Number(levels[t])}, that "
                    + "its growth is too large to compute with",
                    t);
            }

            if (levels[t] <= 0)
            {
                throw Refusal(
                    $"{Mention.Of("transform", Phrase.Keyword(transform))} needs positive values, but "
                    + $"{Phrase.Quote(source.Name)} is {Phrase.Number(levels[t])} in {window[t]}",
                    t);
            }
        }

        PanelException Refusal(string found, int row)
        {
            string remedy = treated ? $"avoid that period with {Mention.Remedy("from")} or {Mention.Remedy("to")}"
                : source.Column is null ? $"leave that control out with {Mention.Remedy("exclude", source.Name)}"
                : $"drop it from {Mention.Of("covariates")}";
            return new PanelException(
                "cannot-transform",
                $"{found}. Use {Mention.Remedy("transform", "diff")} or {Mention.Remedy("transform", "none")}, or "
                + $"{remedy}.",
                source.At(window, row) with { Option = "transform" });
        }
    }
}
