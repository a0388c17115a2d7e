namespace Fspda.Reporting;

/// <summary>How a fit's controls were chosen, their weights, and a blend's members.</summary>
internal static class ModelCharts
{
    private const int MostRejectedSteps = 4;

    public static Chart?[] Of(FitResult fit, RenderOptions options) =>
        [Members(fit, options), CalendarSection.Chart(fit, options), Selection(fit), Coefficients(fit.Model)];

    private static RowChart? Members(FitResult fit, RenderOptions options)
    {
        if (fit.Model.Members.Count < 2)
        {
            return null;
        }

        Digits digits = EffectWording.DigitsOf(fit);
        var rounding = new RoundingError(fit);

        // With spaces, a long name wraps between its words on a phone.
        static string Label(ModelMember member) => $"{member.Name.Replace('-', ' ')} ({MemberSection.Weight(member)})";

        IEnumerable<Entry> members = fit.Model.Members.Select(member =>
            ResultCharts.Estimate(Label(member), rounding.Clear(member.Effect), null, digits));
        Entry blend = ResultCharts.Estimate("The blend", RoundingError.Average(fit), fit.Inference.Leading, digits);
        return new RowChart([.. members, blend with { IsMarked = true, StartsGroup = true }], RowMark.Dot)
        {
            Name = FigureNames.Members,
            Title = "The effect by each member of the blend",
            Quantity = $"Average effect on {ResultCharts.Outcome(fit.Data, fit.Options, options)}",
            Note = $"Weights are in brackets. The line is the blend's calibrated {Names.Interval(fit.Options)}.",
        };
    }

    private static RowChart? Selection(FitResult fit)
    {
        Model model = fit.Model;
        if (model.Path.Count + model.RejectedSteps.Count == 0)
        {
            return null;
        }

        bool hasCriterion = model.Path.Concat(model.RejectedSteps).Any(step => step.Criterion is not null);
        Entry Step(SelectionStep step) =>
            new($"+ {step.Unit}", hasCriterion ? step.Criterion : step.RSquared, Digits.Fixed(step.RSquared, 3));

        List<Entry> kept = [.. model.Path.Select(Step)];
        if (hasCriterion)
        {
            kept.Insert(0, new Entry("No control", model.EmptyCriterion, null));
        }

        if (kept.Count > 0)
        {
            kept[^1] = kept[^1] with { IsMarked = true };
        }

        const int EachEnd = (RowChart.MostEntries - MostRejectedSteps) / 2;
        int between = kept.Count - (2 * EachEnd);
        if (between > 1)
        {
            kept.RemoveRange(EachEnd, between);
            kept.Insert(EachEnd, new Entry($"… {Phrase.Count(between, "more step")}", null, null) { IsFaded = true });
        }

        IEnumerable<Entry> rejected = model.RejectedSteps
            .Take(MostRejectedSteps)
            .Select((step, i) => Step(step) with { IsFaded = true, StartsGroup = i == 0 });
        string criterion = Names.Of(model.StopReason == StopReason.Runaway ? Criterion.Ebic : fit.Options.Criterion);
        return new RowChart([.. kept, .. rejected], RowMark.Path)
        {
            Name = FigureNames.Selection,
            Title = "How the controls were chosen",
            Quantity = hasCriterion ? $"The {criterion} after each step; lower is better" : "R² after each step",
            TextHeading = "R²",
            Note = model.RejectedSteps.Count == 0
                ? null
                : $"The model stops at the dotted line{Rule(fit)}. What is below the line was tried and not kept.",
        };
    }

    /// <summary>Why the search stopped where it did, which need not be at the lowest point.</summary>
    private static string Rule(FitResult fit)
    {
        Model model = fit.Model;
        double? last = model.Path.Count == 0 ? model.EmptyCriterion : model.Path[^1].Criterion;
        if (last is null)
        {
            return "";
        }

        if (fit.Options.Criterion is not (Criterion.Mbic or Criterion.Ebic))
        {
            return ", where the criterion is lowest";
        }

        // A step without a criterion is an exact fit, which is lower than any.
        bool Lowers(SelectionStep step) => !(step.Criterion >= last);
        if (Lowers(model.RejectedSteps[0]))
        {
            return ", since the criterion allows no more controls for so few periods";
        }

        return ", before the first step that does not lower the criterion"
            + (model.RejectedSteps.Any(Lowers)
                ? ". A lower value after that does not count, since enough controls fit any series by chance"
                : "");
    }

    private static RowChart? Coefficients(Model model)
    {
        Digits weights = ModelSections.WeightDigits(model);
        Entry[] entries =
        [
            .. ModelSections.ByWeight(model)
                .Take(RowChart.MostEntries)
                .Select(control => new Entry(control.Unit, control.Coefficient, weights.Visible(control.Coefficient))),
        ];
        return entries.Length == 0 ? null : new RowChart(entries, RowMark.Bar)
        {
            Name = FigureNames.Coefficients,
            Title = "What the counterfactual is made of",
            Quantity = "Weight of each control",
            Note = ResultCharts.Cut(
                model.Controls.Count, ModelSections.HasImportance(model) ? "most important" : "largest"),
        };
    }
}
