using Fspda.Designs;
using Fspda.Studies.Experiments;

namespace Fspda.Studies.Planning;

/// <summary>
/// The units of a history, by their columns among its controls: how large each is, who its neighbours are, and which
/// groups of them a search allows.
/// </summary>
internal sealed class Markets
{
    private readonly CandidatePool pool;
    private readonly double? mostShare;

    /// <summary>The column of each unit of the panel that has one.</summary>
    private readonly Dictionary<int, int> columns;

    private readonly ILookup<int, int> neighbours;
    private readonly double? total;
    private readonly double[]? denominators;

    public Markets(Window window, CandidatePool pool, PlanSearch search, Scale? scale = null)
    {
        this.pool = pool;
        mostShare = search.MaxShare;
        Panel panel = window.Panel;
        int[] all = [.. Enumerable.Range(0, pool.Units)];
        columns = all.ToDictionary(pool.Unit);
        Levels = Array.ConvertAll(all, column => Level(pool.Unit(column)));
        denominators = panel.Ratio is RatioParts parts
            ? Array.ConvertAll(all, column => Known(parts.Denominators, pool.Unit(column)).DefaultIfEmpty().Average())
            : null;

        // A unit that was dropped for its gaps is still part of the total.
        HashSet<string> gapped = [.. pool.Dropped.Select(one => one.Unit)];
        double sum = Levels.Sum() + panel.Units.Select((name, unit) => gapped.Contains(name) ? Level(unit) : 0).Sum();
        bool addsUp = scale != Scale.Rate || denominators is not null;
        total = addsUp && Levels.Min() >= 0 && sum > 0 && double.IsFinite(sum) ? sum : null;
        bool hasHeader = search.Neighbours is [var top, _, ..] && !IsUnit(top.Unit) && !IsUnit(top.Neighbour);
        Pairs = [.. search.Neighbours.Skip(hasHeader ? 1 : 0)];
        neighbours = Pair(panel);

        int[] barred = panel.FindUnits(search.NeverTreat, "never-treat");
        Included = [.. panel.FindUnits(search.Include, "include").Distinct().Select(unit => Include(unit)).Order()];
        Free = [.. all.Except(Included).Where(column => !barred.Contains(pool.Unit(column)) && IsAlive(column))];
        if (mostShare is not null && total is null)
        {
            throw new PanelException(
                "impossible-plan",
                $"{Mention.Of("max-share")} needs an outcome that adds up, which rates and negative values do not. "
                + "Leave it out.");
        }

        bool IsUnit(string name) => panel.Units.Any(unit => Fspda.Names.Key(unit) == Fspda.Names.Key(name));

        IEnumerable<double> Known(double[] grid, int unit) =>
            new ArraySegment<double>(grid, window.Offset(unit), window.Length).Where(double.IsFinite);

        double Level(int unit) => Known(panel.Amounts, unit)
            .Select(value => scale == Scale.Log ? Math.Exp(value) : value).DefaultIfEmpty().Average();

        int Include(int unit)
        {
            var place = new Place { Unit = panel.Units[unit] };
            string named = $"{Phrase.Quote(panel.Units[unit])} is in {Mention.Of("include")}";
            SkippedUnit? dropped = pool.Dropped.FirstOrDefault(one => one.Unit == panel.Units[unit]);
            if (dropped is not null)
            {
                throw new PanelException(
                    "impossible-plan", $"{named}, but has {dropped.Wording}. {pool.Advice}", place);
            }

            string? other = barred.Contains(unit) ? "never-treat" : columns.ContainsKey(unit) ? null : "exclude";
            return other is null ? columns[unit] : throw new OptionException(
                "conflicting-options", $"{named} and in {Mention.Of(other)}. Name it once.", place);
        }
    }

    /// <summary>Each unit's mean on the original scale; for a ratio, that of its numerator.</summary>
    public double[] Levels { get; }

    /// <summary>The pairs of neighbours, without a header.</summary>
    public (string Unit, string Neighbour)[] Pairs { get; }

    /// <summary>The units that every group has.</summary>
    public int[] Included { get; }

    /// <summary>The other units that a group may have. One that never moves, or has closed, is of no use.</summary>
    public int[] Free { get; }

    public bool HasNeighbours => neighbours.Count > 0;

    /// <summary>What a group's series is a sum over: the number of its units, or a ratio's usual denominator.</summary>
    public double Count(params int[] group) => denominators is null ? group.Length : group.Sum(u => denominators[u]);

    public double? Share(int[] group) => group.Sum(unit => Levels[unit]) / total;

    public bool IsSmallEnough(int[] group) => mostShare is null || Share(group) <= mostShare;

    /// <summary>Whether a group is within the share, and leaves a control.</summary>
    public bool Allows(int[] group) => IsSmallEnough(group) && group.Length + NeighboursOf(group).Length < pool.Units;

    /// <summary>The untreated units that cannot be the group's controls.</summary>
    public int[] NeighboursOf(int[] group) =>
        HasNeighbours ? [.. group.SelectMany(unit => neighbours[unit]).Except(group).Order()] : [];

    /// <summary>The group of a size with the least share. It is short if there are too few units.</summary>
    public int[] Smallest(int size) =>
        [.. Included.Concat(Free.OrderBy(unit => Levels[unit]).Take(size - Included.Length)).Order()];

    public string[] Names(int[] group) => Array.ConvertAll(group, pool.Name);

    private bool IsAlive(int column) =>
        pool.Matrix[column].ContainsAnyExcept(pool.Matrix[column][0]) && !ClosedUnits.IsClosed(pool.Matrix[column]);

    private ILookup<int, int> Pair(Panel panel)
    {
        IEnumerable<(int One, int Other)> found =
            from pair in Pairs
            let units = (One: Find(pair.Unit), Other: Find(pair.Neighbour))
            where columns.ContainsKey(units.One) && columns.ContainsKey(units.Other)
            select (columns[units.One], columns[units.Other]);
        return found.SelectMany(pair => ((int One, int Other)[])[pair, (pair.Other, pair.One)])
            .ToLookup(pair => pair.One, pair => pair.Other);

        int Find(string name)
        {
            try
            {
                return panel.FindUnit(name);
            }
            catch (PanelException unknown)
            {
                throw new PanelException(
                    unknown.Code, $"in {Mention.Of("neighbours")}, {unknown.Wording}", unknown.Place, unknown);
            }
        }
    }
}
