namespace Fspda.Reporting;

/// <summary>The section on the members of a blend.</summary>
internal static class MemberSection
{
    public static Section[] Of(FitResult fit)
    {
        Digits digits = EffectWording.DigitsOf(fit);
        var rounding = new RoundingError(fit);
        var section = new Section("Members of the blend")
        {
            Lead = "The counterfactual is a weighted mean of these methods' predictions. Those that predict "
                + "untreated data better weigh more.",
            Table = new Table<ModelMember>(fit.Model.Members)
                .Text("Member", member => member.Name)
                .Text("What it is", member => Description(member.Name))
                .Number("Weight", Weight)
                .Number("Effect", member => digits.Write(rounding.Clear(member.Effect))),
            Figures = [FigureNames.Members],
            IsExtra = true,
        };
        return fit.Model.Members.Count < 2 ? [] : [section];
    }

    public static string Weight(ModelMember member) =>
        member.Weight is > 0 and < 0.005 ? "< 1%" : $"{Digits.Fixed(100 * member.Weight, 0)}%";

    private static string? Description(string name) => name switch
    {
        "ensemble" => "Mean of many forward selections",
        "ensemble-in-changes" => "The ensemble, fitted to changes",
        "synthetic-did" => "Weights on controls and on periods",
        "synthetic-control" => "A weighted mean of controls",
        "gls-ridge" => "Ridge towards the nearest controls",
        "gls-ridge-rescaled" => "The ridge, on rescaled controls",
        "calendar" => "Seasons, holidays and covariates too",
        _ => null,
    };
}
