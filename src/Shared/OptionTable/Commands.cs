namespace Fspda.IO;

/// <summary>The commands that take an option. A command does not offer one that it would ignore.</summary>
[Flags]
internal enum Commands
{
    None = 0,
    Fit = 1,
    Placebo = 2,
    Compare = 4,
    Staggered = 8,
    Power = 16,
    Plan = 32,
    Simulate = 64,
    Inspect = 128,
    Demo = 256,
    Serve = 512,
    Run = 1024,

    /// <summary>Those of one treated unit or group.</summary>
    OneStart = Fit | Placebo | Compare,

    /// <summary>Those of a treatment that has started.</summary>
    Started = OneStart | Staggered,

    /// <summary>Those that take units with starts of their own.</summary>
    Rollouts = Staggered | Placebo | Compare,

    Analyses = Started | Power | Plan,

    /// <summary>Those in which the user chooses the method.</summary>
    Modelled = Analyses & ~Compare,

    Readers = Analyses | Inspect,

    /// <summary>Those that a study can hold.</summary>
    Studies = Readers | Simulate,
}
