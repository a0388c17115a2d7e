using System.Numerics;

namespace Fspda.Numerics;

/// <summary>
/// Blackman and Vigna's xoshiro256++, started by SplitMix64 from a seed and a stream's numbers. It is written out
/// here so that a seed means the same draws in every version of .NET.
/// </summary>
internal sealed class RandomStream
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private ulong s0;
    private ulong s1;
    private ulong s2;
    private ulong s3;
    private double spare = double.NaN;

    public RandomStream(long seed, params ReadOnlySpan<long> stream)
    {
        ulong state = (ulong)seed;
        foreach (long number in stream)
        {
            state = SplitMix(ref state) ^ (ulong)number;
        }

        s0 = SplitMix(ref state);
        s1 = SplitMix(ref state);
        s2 = SplitMix(ref state);
        s3 = SplitMix(ref state);
    }

    public ulong NextBits()
    {
        ulong bits = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        ulong shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return bits;
    }

    /// <summary>Uniform from <paramref name="low"/> up to <paramref name="high"/>, from the top 53 bits.</summary>
    public double Uniform(double low = 0, double high = 1) =>
        low + ((high - low) * ((long)(NextBits() >> 11) * (1.0 / (1L << 53))));

    /// <summary>A whole number from 0 up to, and not including, <paramref name="bound"/>.</summary>
    public int Below(int bound) => (int)Math.BigMul(NextBits(), (ulong)bound, out _);

    /// <summary>So many of the items, each at most once, in their own order (Knuth's Algorithm S).</summary>
    public int[] Sample(int[] items, int count)
    {
        var taken = new List<int>(count);
        for (int i = 0; i < items.Length && taken.Count < count; i++)
        {
            if (Below(items.Length - i) < count - taken.Count)
            {
                taken.Add(items[i]);
            }
        }

        return [.. taken];
    }

    /// <summary>Standard normal, by Marsaglia's polar method.</summary>
    public double Normal()
    {
        if (!double.IsNaN(spare))
        {
            (double kept, spare) = (spare, double.NaN);
            return kept;
        }

        while (true)
        {
            double u = Uniform(-1, 1);
            double v = Uniform(-1, 1);
            double radius = (u * u) + (v * v);
            if (radius is > 0 and < 1)
            {
                double scale = Math.Sqrt(-2 * Math.Log(radius) / radius);
                spare = v * scale;
                return u * scale;
            }
        }
    }

    private static ulong SplitMix(ref ulong state)
    {
        state += Golden;
        ulong mixed = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
