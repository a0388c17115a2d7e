using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Fspda.IO;

/// <summary>
/// Combines a long file's rows as its blocks arrive. The first row of each unit and label is kept, to be checked as
/// any row is, and the later ones are only added to its tallies. A row that is odd in any way is kept too.
/// </summary>
internal sealed class RowFold(ColumnPlan plan, int outcomes, Reading reading)
{
    private const int UnitSlot = 0;
    private const int TimeSlot = 1;
    private readonly LabelCodes units = new(UnitSlot, Names.Appearance);
    private readonly LabelCodes times = new(TimeSlot, label => label);
    private readonly List<bool> arePeriods = [];
    private readonly List<DayMinutes?> minutes = [];
    private readonly Dictionary<string, int> wordings = [];

    /// <summary>For a label and the words in a row's columns of numbers, each unit's kept row.</summary>
    private readonly Dictionary<(int Time, int Words), Dictionary<int, int>> worded = [];
    private readonly List<Dictionary<int, int>> plain = [];
    private readonly Dictionary<Block, int> firstKept = [];
    private readonly List<Tally> tallies = [];
    private readonly List<int> rows = [];

    /// <summary>The slots of groups and clusters, whose numbers are names and count as words.</summary>
    private readonly int[] labelSlots =
        [.. Enumerable.Range(plan.Labels, plan.Numbers).Where(slot => reading.IsLabel(plan.NameOf(slot)))];

    private long unnamed;
    private bool hasBareHundreds;

    /// <summary>Whether any two rows had the same unit and label.</summary>
    public bool HasRepeats { get; private set; }

    /// <summary>Equal for cells with the same word or number; null for a blank.</summary>
    public static string? Spelling(Row row, int slot) => Cell.IsText(row[slot]) ? row.Text(slot)
        : double.IsNaN(row[slot]) && !Cell.IsNumber(row[slot]) ? null
        : $"\0{BitConverter.DoubleToInt64Bits(row[slot])}";

    public int Rows(Row kept) => rows[firstKept[kept.Block] + kept.Index];

    public Tally Tally(Row kept, int slot) =>
        tallies[((firstKept[kept.Block] + kept.Index) * plan.Numbers) + slot - plan.Labels];

    /// <summary>The minutes of the day at which the rows with a label were stamped, if they were.</summary>
    public Dictionary<string, DayMinutes?> Minutes() => times.Labels.Zip(minutes).ToDictionary();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Block block)
    {
        List<int> kept = [];
        firstKept.Add(block, rows.Count);
        bool counts = reading.Options.Aggregate == Aggregate.Count;
        for (int index = 0; index < block.End; index++)
        {
            var row = new Row(block, index);
            Span<double> cells = block.Cells.AsSpan(row.Offset + plan.Labels, plan.Numbers);
            for (int i = 0; counts && i < outcomes; i++)
            {
                cells[i] = Cell.IsText(cells[i]) || Cell.IsNumber(cells[i]) ? 1 : Cell.Missing;
            }

            int place = Place(row);
            if (place < 0)
            {
                continue;
            }

            if (place == rows.Count)
            {
                kept.Add(index);
                rows.Add(0);
                tallies.AddRange(Enumerable.Repeat(default(Tally), plan.Numbers));
            }

            CollectionsMarshal.AsSpan(rows)[place]++;
            Span<Tally> sums = CollectionsMarshal.AsSpan(tallies).Slice(place * plan.Numbers, plan.Numbers);
            for (int i = 0; i < cells.Length; i++)
            {
                sums[i].Add(cells[i]);
            }
        }

        block.Retain(kept);
    }

    public void WarnOfUnnamed()
    {
        if (unnamed > 0)
        {
            reading.Warn(
                "unnamed-rows",
                $"Left out {Phrase.Count(unnamed, "row")} with nothing in the column "
                + $"{Phrase.Quote(plan.NameOf(UnitSlot))}. To count them, name their unit.",
                new() { Column = plan.NameOf(UnitSlot) });
        }
    }

    /// <summary>The kept row that this one is added to, which is a new one if it is kept itself; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(Row row)
    {
        int time = times.Code(row);
        if (time == arePeriods.Count)
        {
            arePeriods.Add(PeriodColumn.IsPeriod(times.Labels[time], reading));
            minutes.Add(null);
            plain.Add([]);
        }

        if (!arePeriods[time] || row.Fields != plan.Names.Length)
        {
            return rows.Count;
        }

        if (!Cell.IsText(row[UnitSlot]))
        {
            unnamed++;
            return -1;
        }

        if (Cell.Minute(row[TimeSlot]) is int minute and >= 0)
        {
            (minutes[time] ??= new DayMinutes()).Add(minute);
        }

        Dictionary<int, int> places =
            row.Block.HasStrayText || labelSlots.Length > 0 ? Worded(row, time) : plain[time];
        ref int place = ref CollectionsMarshal.GetValueRefOrAddDefault(places, units.Code(row), out bool exists);
        place = exists ? place : rows.Count;
        HasRepeats |= exists;

        // The choice of the decimal mark looks for one such number.
        for (int i = 0; !hasBareHundreds && i < outcomes; i++)
        {
            if (Math.Abs(row[plan.Labels + i]) is >= 100 and < 1000)
            {
                hasBareHundreds = true;
                return rows.Count;
            }
        }

        return place;
    }

    private Dictionary<int, int> Worded(Row row, int time)
    {
        string words = "";
        for (int slot = plan.Labels; slot < plan.Width; slot++)
        {
            bool isWord = Cell.IsText(row[slot]) || labelSlots.Contains(slot);
            words = isWord ? $"{words}\n{slot}\n{Spelling(row, slot)}" : words;
        }

        if (words.Length == 0)
        {
            return plain[time];
        }

        wordings.TryAdd(words, wordings.Count);
        return CollectionsMarshal.GetValueRefOrAddDefault(worded, (time, wordings[words]), out _) ??= [];
    }
}
