namespace Fspda.IO;

/// <summary>Which of a table's columns the body keeps, and whether as labels or as numbers.</summary>
internal sealed class ColumnPlan
{
    public const int Skipped = -1;

    /// <summary>Labels take the first slots of a row and numbers the rest, each in the order given.</summary>
    public ColumnPlan(Columns columns, int[] labels, int[] numbers)
    {
        Names = columns.Names;
        HeaderLine = columns.HeaderLine;
        Sieve = columns.Sieve;
        Labels = labels.Length;
        Kept = [.. labels, .. numbers];
        Slots = new int[Names.Length];
        for (int column = 0; column < Slots.Length; column++)
        {
            Slots[column] = Skipped;
        }

        for (int slot = 0; slot < Kept.Length; slot++)
        {
            Slots[Kept[slot]] = slot;
        }
    }

    /// <summary>The first columns as labels, from the first row on.</summary>
    public ColumnPlan(int labels)
    {
        Names = [.. Enumerable.Repeat("", labels)];
        Labels = labels;
        Kept = Slots = [.. Enumerable.Range(0, labels)];
    }

    /// <summary>Every column's name, which may be empty.</summary>
    public string[] Names { get; }

    /// <summary>The body starts below this line.</summary>
    public int HeaderLine { get; }

    /// <summary>For each column of the table, its slot or <see cref="Skipped"/>.</summary>
    public int[] Slots { get; }

    /// <summary>For each slot, its column of the table.</summary>
    public int[] Kept { get; }

    public int Labels { get; }

    public int Width => Kept.Length;

    public int Numbers => Width - Labels;

    /// <summary>Whether letters after a number are Eurostat's flags, as in "12.5 p".</summary>
    public bool HasFlags { get; init; }

    /// <summary>The first slot of a long file's further columns, in which a date is a period and no number.</summary>
    public int FirstFurther { get; init; } = int.MaxValue;

    /// <summary>Null where every row is kept.</summary>
    public RowSieve? Sieve { get; }

    /// <summary>The slot whose stamps are cut to their dates, if any is.</summary>
    public int DateSlot { get; set; } = Skipped;

    /// <summary>Work on each closed block, done for one at a time in the order of the file.</summary>
    public Action<Block>? Digest { get; set; }

    /// <summary>Whether the digest combines rows, so that many take no more memory than one.</summary>
    public bool IsFolded { get; set; }

    /// <summary>Whether the rows that are held may be far fewer than the file's.</summary>
    public bool DropsRows => IsFolded || Sieve is not null;

    /// <summary>Whether a column of the table is kept or tested.</summary>
    public bool Uses(int column) => column < Slots.Length && (Slots[column] != Skipped || Sieve?.Tests(column) == true);

    /// <summary>What a message calls the column in a slot.</summary>
    public string NameOf(int slot) => Names[Kept[slot]] is { Length: > 0 } name ? name : Phrase.Count(Kept[slot] + 1);
}
