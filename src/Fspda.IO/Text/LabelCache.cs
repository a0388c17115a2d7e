namespace Fspda.IO;

/// <summary>
/// A long file repeats its units and periods in every row. This remembers the cell that some bytes were read as,
/// so that a repeat is not decoded again. It holds for one block, and a newcomer simply replaces its rival.
/// </summary>
internal sealed class LabelCache(int bits = 14)
{
    private readonly byte[]?[] labels = new byte[1 << bits][];
    private readonly double[] cells = new double[1 << bits];

    public bool TryGet(ReadOnlySpan<byte> label, out double cell)
    {
        int place = Place(label);
        cell = cells[place];
        return labels[place] is byte[] known && label.SequenceEqual(known);
    }

    public void Add(ReadOnlySpan<byte> label, double cell)
    {
        int place = Place(label);
        labels[place] = label.ToArray();
        cells[place] = cell;
    }

    private int Place(ReadOnlySpan<byte> label)
    {
        // 2^32 over the golden ratio spreads similar labels over the top bits.
        uint hash = 0;
        foreach (byte letter in label)
        {
            hash = (hash + letter) * 2_654_435_769;
        }

        return (int)(hash >> (32 - bits));
    }
}
