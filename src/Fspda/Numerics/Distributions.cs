using MathNet.Numerics;

namespace Fspda.Numerics;

/// <summary>Two-sided p-values and critical values.</summary>
internal static class Distributions
{
    public static double NormalPValue(double z) => SpecialFunctions.Erfc(Math.Abs(z) / Math.Sqrt(2));

    public static double NormalCritical(double level) => Math.Sqrt(2) * SpecialFunctions.ErfcInv(1 - level);

    public static double StudentPValue(double t, double df) =>
        SpecialFunctions.BetaRegularized(df / 2, 0.5, df / (df + (t * t)));

    /// <summary>The chance that Student's t exceeds a value.</summary>
    public static double StudentTail(double t, double df) =>
        t >= 0 ? StudentPValue(t, df) / 2 : 1 - (StudentPValue(t, df) / 2);

    /// <summary>
    /// Newton's method from the normal's value, which lies below the answer. The p-value is convex in t, so the
    /// steps rise to it without overshooting; a few suffice, where a general root finder takes dozens.
    /// </summary>
    public static double StudentCritical(double level, double df)
    {
        double peak = Math.Exp(-SpecialFunctions.BetaLn(df / 2, 0.5)) / Math.Sqrt(df);
        double t = NormalCritical(level);
        double step;
        do
        {
            double density = peak * Math.Pow(1 + (t * t / df), -(df + 1) / 2);
            step = (StudentPValue(t, df) - (1 - level)) / (2 * density);
            t += step;
        }
        while (step > 1e-8 * t);

        return t;
    }
}
