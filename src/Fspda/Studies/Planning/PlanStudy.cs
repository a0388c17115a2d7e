using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Studies.Effects;
using Fspda.Studies.Experiments;
using Fspda.Uncertainty;
using static Fspda.Tuning.PowerTuning;

namespace Fspda.Studies.Planning;

/// <summary>Searches groups on the earlier history, and judges the best of them on the later.</summary>
internal sealed class PlanStudy
{
    /// <summary>Over all sizes. Each costs one fit in every rehearsal, and each of its cells another.</summary>
    private const int MostFinalists = 24;

    private const int FewestOfEachSize = 4;

    /// <summary>Beyond these, only the best of each size and length is kept.</summary>
    private const int MostPlans = 10;

    private const int MostLengths = 12;

    /// <summary>With fewer, too little is left for either the search or the judging.</summary>
    private const int FewestToTrust = 30;

    private readonly PlanSearch search;
    private readonly FitOptions options;
    private readonly Extract extract;
    private readonly Design history;
    private readonly Markets markets;
    private readonly Detection detection;
    private readonly int[] horizons;
    private readonly List<Warning> warnings;

    public PlanStudy(Panel panel, PlanSearch search, FitOptions options, RunOptions run)
    {
        PlanRules.Check(search, options);
        this.search = search;
        panel = Zeros.Fill(panel, options);
        var nobody = new Assignment([], Start: null);
        var plain = options with { Weights = null, Transform = Transform.None, Covariates = [], OwnCovariates = [] };
        int[] covariates = OwnCovariates.AmongUnits(panel, options);
        plain = plain with { Exclude = [.. plain.Exclude, .. covariates.Select(unit => panel.Units[unit])] };
        horizons = [.. search.Horizons.Distinct().Order()];
        Design everyone = DesignBuilder.Build(panel, nobody, plain);
        if (search.CostPerUnit is not null)
        {
            OutcomeScale.RequireAmounts("cost-per-unit", everyone, options);
        }

        Announce(everyone, search, options, run);
        string[] composites =
        [
            .. Composites.In(everyone, run.Silent())
                .Except(panel.FindUnits(search.Include, "include").Select(unit => panel.Units[unit])),
        ];
        this.options = options = options with { Exclude = [.. options.Exclude, .. composites] };
        extract = new Extract(panel, nobody, options);
        history = DesignBuilder.Build(extract, nobody, options with { Weights = null });
        detection = new Detection(history, options, search.Power);
        markets = new Markets(extract.Window, history.Candidates, search, OutcomeScale.Of(history, options));
        warnings =
        [
            .. history.Warnings,
            .. ScaleWarnings.Of(history, options),
            .. PlanWarnings.LeftOut(composites),
            .. ClosedUnits.Warn(ClosedUnits.In(history)),
        ];
    }

    public PlanResult Run(RunOptions run)
    {
        int searched = SearchedPeriods();
        (Finalist[] finalists, int tried) = Search(searched, run.Part(0, 0.1));
        Problem[] problems = [.. finalists.SelectMany(one => one.Problems)];
        Prospect[][] prospects =
        [
            .. new Rehearsals(history, horizons, options)
                .Run(problems.Length, i => problems[i], run.Part(0.1, 0.9))
                .Chunk(finalists[0].Problems.Length),
        ];

        // Where the constraints leave one group, nothing was chosen.
        double allowance = tried > 1 ? SearchAllowance : 1;
        var writer = new PlanWriter(search, options, extract.Window, markets, detection, allowance);
        (int Finalist, Plan Plan)[] ranked = Rank(finalists, prospects, writer);
        Plan[] plans = Array.ConvertAll(ranked, one => one.Plan);
        (int best, Plan plan) = ranked[0];
        FitResult rehearsal = Rehearse(finalists[best], plan, run.Part(0.9, 1));
        Problem[] leaders = [.. ranked.Take(3).Select(one => finalists[one.Finalist].Problems[0])];
        double reach = 2 * plan.Detectable.MinimumDetectableEffect;
        return new PlanResult
        {
            Search = search with
            {
                GroupSizes = [.. finalists.Select(one => one.Group.Length / search.Cells).Distinct().Order()],
                Neighbours = markets.Pairs,
            },
            Options = options,
            Data = history.Summary,
            GroupsTried = tried,
            Allowance = allowance,
            HeldOutPeriods = history.Split.Pre - searched,
            Plans =
                [.. plans.Take(MostPlans).Union(plans.DistinctBy(one => (one.Units.Count, one.Detectable.Horizon)))],
            Lengths =
            [
                .. from length in Split.EvenStarts(1, horizons[^1], MostLengths).Union(horizons).Order()
                   let curve = writer.Curve(prospects[best][0], length)
                   where curve is not null
                   select detection.Describe(curve, length, finalists[best].Problems[0], reach),
            ],
            Rehearsal = rehearsal,
            Warnings =
            [
                .. warnings,
                .. HistoryWarnings.Of(history, leaders, horizons[^1], run.Silent(), FewestToTrust),
                .. PlanWarnings.Of(rehearsal, options),
                .. Cells.Touching(finalists[best].Cells, markets),
            ],
        };
    }

    private static void Announce(Design history, PlanSearch search, FitOptions options, RunOptions run)
    {
        int units = history.Candidates.Units;
        double work = Composites.Work(history)
            + ExperimentWork.Of(history, MostFinalists, search.Horizons.Distinct().Count(), options)
            + GroupSizes.Asked(search, search.Include.Count, options)
                .Select(size => GroupSizes.Treated(size, search))
                .Sum(size => size < units ? GroupSearch.Work(size, units) : 0);
        string fewerUnits = $"leave out some units with {Mention.Remedy("exclude")}";
        ExperimentWork.Announce(work, history, search.Horizons, fewerUnits, run);
    }

    /// <summary>The search sees nothing that is rehearsed.</summary>
    private int SearchedPeriods()
    {
        (int periods, int longest) = (history.Split.Pre, horizons[^1]);
        int fewest = Math.Max(
            FewestEarlierPeriods, CrossFitting.FewestPrePeriods(Methods.Create(options), history.Controls.Offered));
        if (periods - longest < fewest)
        {
            string remedy = periods > fewest ? $"{Mention.Remedy("horizon", $"{periods - fewest}")} or less, or " : "";
            throw new PanelException(
                "too-few-periods",
                $"{Mention.Of("horizon", $"{longest}")} needs at least "
                + $"{Phrase.Count((long)longest + fewest, history.Step)} of history, {fewest} to search and the rest "
                + $"to judge, but there are {periods}. Use {remedy}more history.");
        }

        return Rehearsals.FirstStart(periods, longest, fewest);
    }

    private (Finalist[] Finalists, int Tried) Search(int periods, RunOptions run)
    {
        var score = new GroupScore(
            history.Controls, periods, markets, options.Transform, detection.AreOverLevels, run.Part(0, 0.3));
        int[] sizes = GroupSizes.Asked(search, markets.Included.Length, options);
        int each = Math.Max(FewestOfEachSize, MostFinalists / sizes.Length / search.Cells);
        int[][] Deal(int[] group) => Cells.Deal(group, search.Cells, markets);
        (int[][] Groups, int Tried)[] found = Workers.Map(sizes.Length, run.Part(0.3, 1), i =>
        {
            var groups = new GroupSearch(markets, group => score.Of(group, Deal(group)), run);
            groups.Run(GroupSizes.Treated(sizes[i], search));
            return (Finalist.Choose([.. groups.Ranked], each, markets.Included.Length).ToArray(), groups.Tried);
        });
        string[] obstacles =
            [.. sizes.Where((_, i) => found[i].Tried == 0).Select(size => GroupSizes.Obstacle(size, search, markets))];
        if (obstacles.Length == sizes.Length)
        {
            throw new PanelException("impossible-plan", obstacles[0]);
        }

        warnings.AddRange(obstacles.Where(_ => search.GroupSizes.Count > 0)
            .Select(obstacle => new Warning("impossible-size", $"One size of group has no plan: {obstacle}")));
        Finalist[] finalists =
        [
            .. from units in found.SelectMany(one => one.Groups)
               select Finalist.Of(units, search.Cells > 1 ? Deal(units) : [], extract, history, markets, options),
        ];
        Estimator estimator = Methods.Create(options);
        Array.ForEach(finalists, one => estimator.Check(periods, one.Problems[0].Candidates.Length));
        return (finalists, found.Sum(one => one.Tried));
    }

    /// <summary>A plan of several cells is as good as the weakest.</summary>
    private (int Finalist, Plan Plan)[] Rank(Finalist[] finalists, Prospect[][] prospects, PlanWriter writer)
    {
        (int Finalist, Plan Plan)[] plans =
        [
            .. from horizon in horizons
               from finalist in finalists.Index()
               let plan = writer.Write(finalist.Item, prospects[finalist.Index], horizon)
               where plan is not null
               select (finalist.Index, plan),
        ];
        bool byShare = detection.AreShares;
        static double Worst(Plan plan, Func<HorizonPower, double> figure) =>
            plan.Cells.Select(cell => cell.Detectable).DefaultIfEmpty(plan.Detectable).Max(figure);
        return plans.Length == 0 ? throw Detection.NoChance(markets.Names(finalists[0].Group)) :
        [
            .. plans
                .OrderBy(one => byShare ? Worst(one.Plan, own => own.Relative ?? double.PositiveInfinity) : 0)
                .ThenBy(one => Worst(one.Plan, own => own.MinimumDetectableEffect)),
        ];
    }

    private FitResult Rehearse(Finalist finalist, Plan plan, RunOptions run)
    {
        int start = extract.Whole.FindPeriod($"{history.Periods[^plan.Detectable.Horizon]}", "start");
        var treated = new Assignment(Array.ConvertAll(finalist.Group, history.Candidates.Unit), start);
        FitOptions own = options with { Exclude = [.. options.Exclude, .. plan.Neighbours] };
        return FitStudy.Run(DesignBuilder.Build(extract, treated, own), own, run);
    }
}
