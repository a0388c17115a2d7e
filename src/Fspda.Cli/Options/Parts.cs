namespace Fspda.Cli.Options;

/// <summary>The options that only some analyses have. A command does not offer those that it would ignore.</summary>
[Flags]
internal enum Parts
{
    /// <summary>The method and its tuning.</summary>
    Model = 1,

    /// <summary>What needs a treatment that has started: anticipation, and the paper's test.</summary>
    Start = 2,

    Conformal = 4,

    /// <summary>The treated units are to be found: the method is auto by default, and no controls are named.</summary>
    Search = 8,

    Spend = 16,

    /// <summary>Every control is taken as treated, unless a sample is asked for.</summary>
    Placebos = 32,

    All = Model | Start | Conformal,
}
