using Fspda.Numerics;
using static Fspda.Tuning.SelectionTuning;

namespace Fspda.Estimators.Ensembles;

/// <summary>The rows that the members of each round may use.</summary>
internal static class MemberRows
{
    /// <summary>How many rows a round holds out, if they can be spared.</summary>
    public static int HeldOut(TrainingRows rows) => rows.Count * HeldOutFifths / 5;

    /// <summary>The rows less a block, which moves from the first rows to the last by round.</summary>
    public static TrainingRows Of(TrainingRows rows, int round, int fewest)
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
}
