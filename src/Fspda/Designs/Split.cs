using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>
/// The pre-period is the first <paramref name="Pre"/> rows, and the post-period runs from <paramref name="Start"/>
/// up to <paramref name="End"/>. Any rows between the two are left out for anticipation.
/// </summary>
internal readonly record struct Split(int Pre, int Start, int End)
{
    public int Post => End - Start;

    public TrainingRows PreRows => new(Pre);

    /// <summary>The pre-period and the post-period together.</summary>
    public TrainingRows AllRows => new(End, Pre, Start);

    public static Split Adjacent(int pre, int post) => new(pre, pre, pre + post);

    public ReadOnlySpan<double> Before(ReadOnlySpan<double> series) => series[..Pre];

    public ReadOnlySpan<double> After(ReadOnlySpan<double> series) => series[Start..End];

    /// <summary>The row of the i-th period analysed.</summary>
    public int Row(int i) => i < Pre ? i : i + Start - Pre;
}
