namespace Fspda.Tuning;

/// <summary>The constants that set the ensemble, the Lasso and the L2-relaxation.</summary>
internal static class SelectionTuning
{
    /// <summary>Twice as many rounds predict no better on real panels.</summary>
    public const int Rounds = 16;

    /// <summary>Three predict about half a per cent worse on real panels, and six no better.</summary>
    public const int MembersPerRound = 4;

    /// <summary>The rows that a round holds out, in fifths. A third predicts 2% worse, and a half no better.</summary>
    public const int HeldOutFifths = 2;

    /// <summary>Fewer rows than this leave a criterion nothing to choose between.</summary>
    public const int FewestMemberRows = 5;

    /// <summary>
    /// A weight below this share of the largest, which means over five times the error, is taken as zero. It would only
    /// fill the model with tiny coefficients.
    /// </summary>
    public const double LeastWeight = 1e-3;

    /// <summary>
    /// Rounds hold out different rows, and the log of a mean of h squares has a standard deviation near √(2/h). A gap
    /// of 5/√h is 3.5 of those, which is about the range of 16 rounds.
    /// </summary>
    public const double ChanceGap = 5;

    /// <summary>The modified BIC's constant H in the authors' Lasso.</summary>
    public const double LassoPenalty = 2;

    /// <summary>The values of λ that the Lasso tries, evenly spaced in logs. As many as glmnet tries.</summary>
    public const int LassoGridSize = 100;

    /// <summary>The least of them over the largest, as glmnet has it where controls outnumber periods.</summary>
    public const double LassoGridDepth = 0.01;

    /// <summary>The L2-relaxation's τ falls from the one that leaves no weight by this, eight to a decade.</summary>
    public static readonly double RelaxationStep = Math.Pow(10, -1.0 / 8);

    /// <summary>Four decades. Trending series are so alike that they need the small values.</summary>
    public const int RelaxationGridSize = 32;
}
