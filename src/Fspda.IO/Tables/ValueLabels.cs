namespace Fspda.IO;

/// <summary>Keeps apart the codes that share a value label, as the counties of two states may.</summary>
internal static class ValueLabels
{
    /// <summary>The labels, in which one that several of a column's codes have is followed by the code.</summary>
    /// <param name="labels">Each code's label.</param>
    /// <param name="column">The column's codes. They are read only if two could be named alike.</param>
    public static Dictionary<double, string> Apart(Dictionary<double, string> labels, IEnumerable<double> column)
    {
        // A code without a label is named by its digits, which another's label may be too.
        if (labels.Values.DistinctBy(Names.Appearance).Count() == labels.Count
            && !labels.Values.Any(ColumnTraits.IsWhole))
        {
            return labels;
        }

        Dictionary<double, string> apart = new(labels);
        IEnumerable<double> shared = column.Where(double.IsFinite).Distinct()
            .GroupBy(code => Names.Appearance(new Field(code, labels.GetValueOrDefault(code)).ToString()))
            .Where(codes => codes.Count() > 1)
            .SelectMany(codes => codes);
        foreach (double code in shared.Where(labels.ContainsKey))
        {
            apart[code] = labels[code] + Suffix(code);
        }

        return apart;
    }

    public static string Suffix(double code) => $" ({Field.Of(code)})";
}
