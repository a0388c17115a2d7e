using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Ensembles;

/// <summary>
/// The candidates and rows that the members of each round may use. They depend on the seed, the round and positions
/// in the list of candidates, and never on the data.
/// </summary>
internal static class MemberDraws
{
    /// <summary>Each candidate is offered twice in a round: among them all, and in its part.</summary>
    public const int OffersPerRound = 2;

    /// <summary>By round and member, the candidates offered: first all, then each part of a random split.</summary>
    public static int[][][] Offers(int[] candidates, long seed)
    {
        int[][][] offers = new int[Rounds][][];
        for (int round = 0; round < offers.Length; round++)
        {
            offers[round] = [candidates, .. Split(candidates, new RandomStream(seed, round))];
        }

        return offers;
    }

    /// <summary>How many rows a round holds out, if they can be spared.</summary>
    public static int HeldOut(TrainingRows rows) => rows.Count / 3;

    /// <summary>
    /// The rows less a block of a third of them, which moves from the first rows to the last by round.
    /// </summary>
    public static TrainingRows Rows(TrainingRows rows, int round, int fewest)
    {
        int length = Math.Min(HeldOut(rows), rows.Count - Math.Max(fewest, FewestMemberRows));
        if (length <= 0)
        {
            return rows;
        }

        int latest = rows.Count - length;
        int start = (int)Math.Round((double)latest * round / (Rounds - 1));
        if (rows.HoleStart == rows.HoleEnd || rows.HoleEnd == rows.End)
        {
            return new TrainingRows(rows.Count, start, start + length);
        }

        // Rows have room for one hole, and a refit has used it. The block moves to touch that hole, or to the end.
        int touching = Math.Clamp(start, rows.HoleStart - length, rows.HoleStart);
        return Math.Abs(start - touching) <= latest - start
            ? new TrainingRows(rows.End, touching, touching + length + (rows.HoleEnd - rows.HoleStart))
            : rows with { End = rows.End - length };
    }

    /// <summary>Parts whose sizes differ by at most one, each in rising order.</summary>
    private static int[][] Split(int[] candidates, RandomStream random)
    {
        // Fisher and Yates's shuffle of the labels 0, 1, 2, 0, 1, 2 and so on.
        int parts = Math.Min(PartsPerRound, candidates.Length);
        byte[] labels = new byte[candidates.Length];
        for (int i = 0; i < labels.Length; i++)
        {
            int other = random.Below(i + 1);
            labels[i] = labels[other];
            labels[other] = (byte)(i % parts);
        }

        int[][] split = new int[parts][];
        Span<int> filled = stackalloc int[parts];
        for (int i = 0; i < labels.Length; i++)
        {
            int part = labels[i];
            (split[part] ??= new int[(labels.Length - part + parts - 1) / parts])[filled[part]++] = candidates[i];
        }

        return split;
    }
}
