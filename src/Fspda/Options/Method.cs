namespace Fspda;

/// <summary>How the counterfactual is built from the controls.</summary>
public enum Method
{
    /// <summary>Shi and Huang's forward selection, then least squares.</summary>
    Forward,

    /// <summary>A weighted average of forward selections, each on a random part of the candidates.</summary>
    Ensemble,

    /// <summary>Hsiao, Ching and Wan's exact best subset.</summary>
    BestSubset,

    /// <summary>Least squares on every candidate.</summary>
    Ols,

    /// <summary>The Lasso, on glmnet's scale.</summary>
    Lasso,

    /// <summary>Least squares on the Lasso's controls.</summary>
    PostLasso,

    /// <summary>The Lasso again on its own controls, with penalties weighted by the first fit.</summary>
    AdaptiveLasso,

    /// <summary>Least squares with weights that are not negative and sum to 1, and no intercept.</summary>
    SyntheticControl,

    /// <summary>Difference in differences against the mean of all controls.</summary>
    Did,

    /// <summary>Li's difference in differences against a forward-selected mean of controls.</summary>
    ForwardDid,

    /// <summary>Arkhangelsky, Athey, Hirshberg, Imbens and Wager's synthetic difference in differences.</summary>
    SyntheticDid,

    /// <summary>A ridge towards the nearest controls, averaged over errors from noise to a random walk.</summary>
    GlsRidge,

    /// <summary>
    /// A blend of ensembles and other members, weighted by how well each predicts the controls. Its interval is always
    /// calibrated.
    /// </summary>
    Auto,

    /// <summary>Shi and Wang's L2-relaxation: small weights on every candidate, however many there are.</summary>
    L2Relaxation,

    /// <summary>Backward elimination from all the candidates, then least squares.</summary>
    Backward,

    /// <summary>Callaway and Sant'Anna's differences for each cohort and period. Only for a rollout.</summary>
    CallawaySantanna,

    /// <summary>Borusyak, Jaravel and Spiess's imputation from unit and period effects. Only for a rollout.</summary>
    Imputation,

    /// <summary>
    /// Level, trend, seasons and holidays as the dates allow, with any controls and own covariates. Its interval is
    /// always calibrated.
    /// </summary>
    Calendar,
}
