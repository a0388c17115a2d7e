namespace Fspda.Reporting;

/// <summary>The figures' file stems, by which a summary also says where each belongs in the report.</summary>
internal static class FigureNames
{
    public const string Counterfactual = "counterfactual";
    public const string Levels = "levels";
    public const string Effect = "effect";
    public const string Cumulative = "cumulative";
    public const string Looks = "looks";
    public const string Groups = "groups";
    public const string Outcomes = "outcomes";
    public const string Values = "values";
    public const string Members = "members";
    public const string Parts = "parts";
    public const string Selection = "selection";
    public const string Coefficients = "coefficients";
    public const string PlaceboGaps = "placebo-gaps";
    public const string PlaceboRatios = "placebo-ratios";
    public const string PlaceboDates = "placebo-dates";
    public const string LeaveOneOut = "leave-one-out";
    public const string Methods = "methods";
    public const string Backtest = "backtest";
    public const string FitBySize = "fit-by-size";
    public const string EventTime = "event-time";
    public const string Schedule = "schedule";
    public const string PlaceboEffects = "placebo-effects";
    public const string Units = "units";
    public const string PowerCurve = "power-curve";
    public const string Candidates = "candidates";
    public const string Plans = "plans";
    public const string PowerByLength = "power-by-length";
    public const string Rehearsal = "rehearsal";

    /// <summary>A fit's figure for one of several outcomes, which are counted from 1.</summary>
    public static string OfOutcome(int index, string name) => $"outcome-{index + 1}-{name}";

    /// <summary>One measure of a simulation, by its path in the JSON.</summary>
    public static string Measure(string path) =>
        string.Concat(path.Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : '-'));

    /// <summary>The density of <c>t</c> or <c>effect</c> under one method of a simulation.</summary>
    public static string Density(string statistic, string method) => $"density-{statistic}-{method}";
}
