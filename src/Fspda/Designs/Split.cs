using Fspda.Numerics;

namespace Fspda.Designs;

/// <summary>
/// The pre-period is the first <paramref name="Pre"/> rows, and the post-period runs from <paramref name="Start"/>
/// up to <paramref name="End"/>. Any rows between the two are left out for anticipation.
/// </summary>
internal readonly record struct Split(int Pre, int Start, int End)
{
    public int Post => End - Start;

    /// <summary>1/T1 + 1/T2: the variance of a post-period mean less a pre-period mean, per unit of noise.</summary>
    public double MeanDifferenceScale => (1.0 / Pre) + (1.0 / Post);

    public TrainingRows PreRows => new(Pre);

    public RowRange PostRows => new(Start, End);

    /// <summary>The pre-period and the post-period together.</summary>
    public TrainingRows AllRows => new(End, Pre, Start);

    public static Split Adjacent(int pre, int post) => new(pre, pre, pre + post);

    /// <summary>At most so many rows, spread evenly from the earliest to the latest, both included.</summary>
    public static int[] EvenStarts(int earliest, int latest, int most)
    {
        int count = Math.Clamp(latest - earliest + 1, 0, most);
        return
        [
            .. Enumerable.Range(0, count).Select(i => earliest + ((latest - earliest) * i / Math.Max(1, count - 1))),
        ];
    }

    public ReadOnlySpan<double> Before(ReadOnlySpan<double> series) => series[..Pre];

    public ReadOnlySpan<double> After(ReadOnlySpan<double> series) => series[Start..End];

    /// <summary>The row of the i-th period analysed.</summary>
    public int Row(int i) => i < Pre ? i : i + Start - Pre;
}
