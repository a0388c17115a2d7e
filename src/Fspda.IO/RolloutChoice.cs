namespace Fspda.IO;

/// <summary>Whether a placebo study or a comparison is of one treated series or of a rollout.</summary>
internal static class RolloutChoice
{
    /// <summary>The errors with which a study of one series refuses a column that a rollout may take.</summary>
    private static readonly string[] Refusals =
        ["staggered-starts", "never-untreated", "bad-treatment", "no-controls", "too-few-periods"];

    public static AnalysisResult Answer(Panel panel, Question question, FitOptions options, RunOptions run)
    {
        bool isPlacebo = question.Command == Commands.Placebo;
        if (question.HasOwnStarts || options.Method is Method.CallawaySantanna or Method.Imputation
            || options is not { Comparison: null, Cluster: null, Adjust.Count: 0 })
        {
            return OfRollout();
        }

        Intervention only = question.Interventions[0];
        try
        {
            return isPlacebo ? Pda.Placebo(panel, only, options, run) : Pda.Compare(panel, only, options, run);
        }
        catch (PanelException refusal) when (only.Column is not null && Refusals.Contains(refusal.Code))
        {
            if ((refusal.Code == "staggered-starts" ? OfRollout() : OfSeveral()) is AnalysisResult result)
            {
                return result;
            }

            throw;
        }

        AnalysisResult OfRollout() => isPlacebo
            ? Pda.PlaceboStaggered(panel, question.Interventions, options, run)
            : Pda.CompareStaggered(panel, question.Interventions, options, run);

        // For one unit, or where a rollout fails too, the first error says best what is wrong.
        AnalysisResult? OfSeveral()
        {
            try
            {
                AnalysisResult result = OfRollout();
                return result is StaggeredPlaceboResult { Actual.Units.Count: > 1 }
                    or StaggeredCompareResult { Methods: [{ Result.Units.Count: > 1 }, ..] } ? result : null;
            }
            catch (PanelException)
            {
                return null;
            }
        }
    }
}
