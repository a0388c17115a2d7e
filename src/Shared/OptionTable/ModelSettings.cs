using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>The method and its tuning.</summary>
internal static class ModelSettings
{
    public static Setting[] Rows => Under(
        "Model",
        MethodOf(Modelled & ~Commands.Plan, ", the paper's. For a sharper answer, use auto."),
        MethodOf(Commands.Plan, "."),
        Choice(
            "criterion", typeof(Criterion), Modelled, "Criterion",
            "What sets the size; by default mbic, or aicc for best-subset and backward.")
            .OfFit(o => o.Criterion, (o, v) => o with { Criterion = v.Choice<Criterion>() }),
        new Setting("size", Holds.Whole, "R", Modelled, "Size", "Choose exactly this many controls.")
            .OfFit(o => o.Size, (o, v) => o with { Size = v.Whole }),
        new Setting("max-size", Holds.Whole, "R", Modelled, "Largest size", "Choose at most this many controls.")
            .OfFit(o => o.MaxSize, (o, v) => o with { MaxSize = v.Whole }),
        new Setting(
            "penalty", Holds.Number, "H", Modelled, "Penalty",
            "The constant in mbic; by default 1, or 2 for the Lasso.")
            .OfFit(o => o.Penalty, (o, v) => o with { Penalty = v.Number }),
        new Setting(
            "lambda", Holds.Number, "X", Modelled, "Lambda",
            "A fixed Lasso penalty, on glmnet's scale; or l2-relaxation's tau.")
            .OfFit(o => o.Lambda, (o, v) => o with { Lambda = v.Number }),
        Switch("no-intercept", Modelled, "No intercept", "Fit without a constant term.")
            .OfFit(o => !o.Intercept, (o, _) => o with { Intercept = false }),
        Switch(
            "allow-runaway", Modelled, "Allow runaway", "Follow mbic even past half as many controls as pre-periods.")
            .OfFit(o => o.AllowRunaway, (o, _) => o with { AllowRunaway = true }),
        Choice(
            "errors", typeof(ErrorModel), Modelled, "Errors",
            "With ar1, fit the chosen controls by GLS with autocorrelated errors.")
            .OfFit(o => o.Errors, (o, v) => o with { Errors = v.Choice<ErrorModel>() }));

    private static Setting MethodOf(Commands takers, string advice) =>
        Choice(
            "method", typeof(Method), takers, "Method",
            "How to build the counterfactual; by default {default}" + advice)
            .OfFit(o => o.Method, (o, v) => o with { Method = v.Choice<Method>() });
}
