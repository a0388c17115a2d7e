namespace Fspda.Cli.Serving;

/// <summary>
/// The options that the page may give, each with the label of its field. Any other is refused, so none that names a
/// path belongs here.
/// </summary>
internal static class Fields
{
    public static IReadOnlyDictionary<string, string> Labels { get; } = new Dictionary<string, string>
    {
        ["unit"] = "Units",
        ["time"] = "Periods",
        ["outcome"] = "Outcome",
        ["where"] = "Keep rows",
        ["aggregate"] = "Combine rows",
        ["per"] = "Per",
        ["layout"] = "Layout",
        ["sheet"] = "Sheet",
        ["separator"] = "Separator",
        ["decimal"] = "Decimal mark",
        ["encoding"] = "Encoding",
        ["date-format"] = "Date format",

        ["treated"] = "Treated",
        ["start"] = "Start",
        ["starts"] = "Starts",
        ["end"] = "End",
        ["treatment"] = "Treatment column",
        ["controls"] = "Controls",
        ["exclude"] = "Exclude",
        ["covariates"] = "Covariates",
        ["own-covariates"] = "Own covariates",
        ["weights"] = "Weights",
        ["from"] = "First period",
        ["to"] = "Last period",
        ["anticipation"] = "Anticipation",
        ["transform"] = "Transform",
        ["scale"] = "Scale",
        ["missing"] = "Gaps",

        ["method"] = "Method",
        ["criterion"] = "Criterion",
        ["size"] = "Size",
        ["max-size"] = "Largest size",
        ["penalty"] = "Penalty",
        ["lambda"] = "Lambda",
        ["no-intercept"] = "No intercept",
        ["allow-runaway"] = "Allow runaway",
        ["errors"] = "Errors",
        ["level"] = "Level",
        ["calibrate"] = "Calibrate",
        ["variance"] = "Variance",
        ["lag"] = "Lag",
        ["conformal"] = "Conformal test",
        ["spend"] = "Spend",
        ["max-placebos"] = "Most placebos",
        ["seed"] = "Seed",

        ["horizon"] = "Horizon",
        ["group-size"] = "Group size",
        ["include"] = "Always treat",
        ["never-treat"] = "Never treat",
        ["max-share"] = "Largest share",
        ["cost-per-unit"] = "Cost per unit",
        ["power"] = "Power",

        ["title"] = "Title",
        ["axis-label"] = "Axis label",
        ["figure-format"] = "Figure format",
    };

    /// <summary>An option in a sentence, as the page's reader sees it: “Gaps: zero”.</summary>
    public static string Spell(string option, IReadOnlyList<string> values) => $"“{Setting(option, values)}”";

    public static string Setting(string option, IReadOnlyList<string> values) =>
        Labels.GetValueOrDefault(option, option) + (values.Count == 0 ? "" : $": {string.Join(", ", values)}");
}
