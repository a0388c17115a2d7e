namespace Fspda.Tuning;

/// <summary>The constants that set the cross-fitted interval.</summary>
internal static class CrossFitTuning
{
    /// <summary>The blocks of the pre-period that are held out in turn, so a refit keeps four fifths of it.</summary>
    public const int FewestBlocks = 5;

    /// <summary>The correction for persistence divides by 1 − ρ, so near 1 the error in ρ would swamp it.</summary>
    public const double MostPersistence = 0.7;

    /// <summary>n residuals give this times n^⅔ cosine terms. More are steadier, but less like the long run.</summary>
    public const double PreTermShare = 0.8;

    /// <summary>Effects get half as many terms, since their slow movements may be the treatment's own.</summary>
    public const double PostTermShare = 0.4;

    /// <summary>
    /// The refits' disagreement counts once its square is this many times what their usual scatter would give. The
    /// value is empirical: docs/how-it-works/accuracy.md says how it was set, and what it achieves.
    /// </summary>
    public const double DisagreementThreshold = 9;

    /// <summary>Chance alone gives a tendency of up to about two standard errors. This is the square.</summary>
    public const double ChanceBound = 4;

    /// <summary>The tails of a cross-fitted t on real placebos, which are heavier than its own formula says.</summary>
    public const double RealTailFreedom = 4;
}
