namespace Fspda.Reporting;

internal enum Trust
{
    Fair,

    Guarded,

    Low,
}

/// <summary>How far to trust a result: one short sentence, then the grounds for it.</summary>
internal sealed record Verdict(Trust Trust, string Label, string Grounds);
