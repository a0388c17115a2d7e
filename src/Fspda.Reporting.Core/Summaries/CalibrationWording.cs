namespace Fspda.Reporting;

/// <summary>Sentences on the calibrated interval: what set it, why it fell back, and when to ask for it.</summary>
internal static class CalibrationWording
{
    public const string WhichTest =
        "Report the calibrated interval: its width comes from the errors that the same method makes where nothing "
        + "happened.";

    public const string NoRate =
        "The untreated units set the calibrated interval's width, so false alarms among them would be no evidence "
        + "about it and are not counted.";

    private static readonly (string Code, string Reason)[] Fallbacks =
    [
        ("few-controls", "there are few controls"),
        ("unlike-controls", "the treated series drifts more than the controls do"),
        ("short-calibration", "there are few periods before the start"),
    ];

    /// <summary>Why the interval fell back to a wider one, to follow "because"; null if it did not.</summary>
    public static string? Fallback(AnalysisResult result) => Distrust.Reason(result, Fallbacks);

    /// <summary>How many placebos and rehearsals stand behind the interval; nothing if there were none.</summary>
    public static string[] Basis(CalibratedTest? test)
    {
        if (test is null || test.Placebos + test.Rehearsals == 0)
        {
            return [];
        }

        string placebos = $"{Phrase.Count(test.Placebos, "placebo")} (controls taken as treated)";
        string rehearsals = $"{Phrase.Count(test.Rehearsals, "rehearsal")} (fits at earlier starts)";
        string basis = test.Rehearsals == 0 ? placebos
            : test.Placebos == 0 ? rehearsals
            : $"{placebos} and {rehearsals}";
        return [$"The interval was calibrated on {basis}."];
    }

    /// <summary>Points to the blend where it could sharpen an open verdict. It takes no controls' covariates.</summary>
    public static string[] Advice(FitResult fit) =>
        fit.Inference.Leading is { Test: "cross_fit", ExcludesZero: false }
        && fit.Options is { Covariates.Count: 0 }
            ? [$"Try {Mention.Remedy("method", "auto")}: it blends several methods and calibrates its interval on the "
                + "controls, which often makes it much narrower. If you run both, report both."]
            : [];
}
