namespace Fspda;

/// <summary>
/// The amounts behind a panel of ratios, laid out like it. A cell with nothing to divide by has a denominator of 0, and
/// a gap has NaN.
/// </summary>
internal sealed record RatioParts(double[] Numerators, double[] Denominators);
