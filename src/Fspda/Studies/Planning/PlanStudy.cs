using Fspda.Designs;
using Fspda.Estimators;
using Fspda.Numerics;
using Fspda.Studies.Effects;
using Fspda.Studies.Experiments;
using Fspda.Uncertainty;

namespace Fspda.Studies.Planning;

/// <summary>Searches groups on the earlier history, and judges the best of them on the later.</summary>
internal sealed class PlanStudy
{
    /// <summary>Over all sizes. Each costs one fit in every rehearsal.</summary>
    private const int MostFinalists = 24;

    private const int FewestOfEachSize = 4;

    /// <summary>Beyond these, only the best of each size and length is kept.</summary>
    private const int MostPlans = 10;

    private const int MostLengths = 12;

    /// <summary>With fewer, the search would choose by noise alone.</summary>
    private const int FewestSearchPeriods = 10;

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
        string[] composites =
        [
            .. Composites.In(DesignBuilder.Build(panel, nobody, plain), run.Silent())
                .Except(panel.FindUnits(search.Include, "include").Select(unit => panel.Units[unit])),
        ];
        this.options = options = options with { Exclude = [.. options.Exclude, .. composites] };
        extract = new Extract(panel, nobody, options);
        history = DesignBuilder.Build(extract, nobody, options with { Weights = null });
        markets = new Markets(extract.Window, history.Candidates, search, options.Scale);
        detection = new Detection(history, options, search.Power);
        horizons = [.. search.Horizons.Distinct().Order()];
        warnings = [.. history.Warnings, .. ScaleWarnings.Of(history, options), .. PlanWarnings.LeftOut(composites)];
    }

    public PlanResult Run(RunOptions run)
    {
        int searched = SearchedPeriods();
        (Finalist[] finalists, int tried) = Search(searched, run.Silent());
        Problem[] problems = Array.ConvertAll(finalists, one => one.Problem);
        var judging = new Judging(history.Controls, problems, searched, horizons, options, run.Part(0.1, 0.9));
        (int Finalist, Plan Plan)[] ranked = Rank(finalists, judging);
        Plan[] plans = Array.ConvertAll(ranked, one => one.Plan);
        (int best, Plan plan) = ranked[0];
        FitResult rehearsal = Rehearse(finalists[best], plan, run.Part(0.9, 1));
        Problem[] leaders = [.. ranked.Take(3).Select(one => problems[one.Finalist])];
        double reach = 2 * plan.Detectable.MinimumDetectableEffect;
        return new PlanResult
        {
            Search = search with
            {
                GroupSizes = [.. finalists.Select(one => one.Group.Length).Distinct().Order()],
                Neighbours = markets.Pairs,
            },
            Options = options,
            Data = history.Summary,
            GroupsTried = tried,
            HeldOutPeriods = history.Split.Pre - searched,
            Plans =
                [.. plans.Take(MostPlans).Union(plans.DistinctBy(one => (one.Units.Count, one.Detectable.Horizon)))],
            Lengths =
            [
                .. from length in Split.EvenStarts(1, horizons[^1], MostLengths).Union(horizons).Order()
                   let curve = judging.Curves(length)[best]
                   where curve is not null
                   select detection.Describe(curve, length, problems[best], reach),
            ],
            Rehearsal = rehearsal,
            Warnings =
            [
                .. warnings,
                .. HistoryWarnings.Of(history, leaders, horizons[^1], run.Silent(), FewestToTrust),
                .. PlanWarnings.Of(rehearsal, options),
            ],
        };
    }

    /// <summary>Two fifths of the history are kept for judging, but no more than six experiments would fill.</summary>
    private int SearchedPeriods()
    {
        (int periods, int longest) = (history.Split.Pre, horizons[^1]);
        int fewest = Math.Max(
            FewestSearchPeriods, CrossFitting.FewestPrePeriods(Methods.Create(options), history.Controls.Offered));
        if (periods - longest < fewest)
        {
            string remedy = periods > fewest ? $"{Mention.Remedy("horizon", $"{periods - fewest}")} or less, or " : "";
            throw new PanelException(
                "too-few-periods",
                $"{Mention.Of("horizon", $"{longest}")} needs at least "
                + $"{Phrase.Count((long)longest + fewest, history.Step)} of history, {fewest} to search and the rest "
                + $"to judge, but there are {periods}. Use {remedy}more history.");
        }

        return Math.Max(fewest, periods - Math.Max(longest, Math.Min(2 * periods / 5, 6 * longest)));
    }

    private (Finalist[] Finalists, int Tried) Search(int periods, RunOptions run)
    {
        var score = new GroupScore(history.Controls, periods, markets, options.Transform, detection.AreOverLevels, run);
        int[] sizes = GroupSizes.Asked(search, markets, options);
        int each = Math.Max(FewestOfEachSize, MostFinalists / sizes.Length);
        (int[][] Groups, int Tried)[] found = Workers.Map(sizes.Length, run, i =>
        {
            var groups = new GroupSearch(markets, score.Of, run);
            groups.Run(sizes[i], options.Seed);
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
        int[][] best = [.. found.SelectMany(one => one.Groups)];
        Finalist[] finalists = Array.ConvertAll(best, group => Finalist.Of(group, extract, history, markets, options));
        Estimator estimator = Methods.Create(options);
        Array.ForEach(finalists, one => estimator.Check(periods, one.Problem.Candidates.Length));
        return (finalists, found.Sum(one => one.Tried));
    }

    private (int Finalist, Plan Plan)[] Rank(Finalist[] finalists, Judging judging)
    {
        (int Finalist, Plan Plan)[] plans =
        [
            .. from horizon in horizons
               from curve in judging.Curves(horizon).Index()
               where curve.Item is not null
               let finalist = finalists[curve.Index]
               select (curve.Index, Describe(finalist, detection.Describe(curve.Item!, horizon, finalist.Problem))),
        ];
        bool byShare = detection.AreShares;
        return plans.Length == 0 ? throw Detection.NoChance(markets.Names(finalists[0].Group)) :
        [
            .. plans
                .OrderBy(one => byShare ? one.Plan.Detectable.Relative ?? double.PositiveInfinity : 0)
                .ThenBy(one => one.Plan.Detectable.MinimumDetectableEffect),
        ];
    }

    private Plan Describe(Finalist finalist, HorizonPower power)
    {
        int[] group = finalist.Group;
        double? perPeriod = PlanRules.WithoutTotal(options) is not null ? null
            : options.Transform == Transform.Log ? power.Relative * group.Sum(unit => markets.Levels[unit])
            : power.MinimumDetectableEffect * group.Length;
        return new Plan
        {
            Units = markets.Names(group),
            Neighbours = markets.Names(markets.NeighboursOf(group)),
            Start = NextPeriods.After(extract.Window, 1),
            End = NextPeriods.After(extract.Window, power.Horizon),
            Detectable = power,
            Share = markets.Share(group),
            TotalEffect = perPeriod * power.Horizon,
            Spend = perPeriod * power.Horizon * search.CostPerUnit,
        };
    }

    private FitResult Rehearse(Finalist finalist, Plan plan, RunOptions run)
    {
        int start = extract.Whole.FindPeriod($"{history.Periods[^plan.Detectable.Horizon]}", "start");
        var treated = new Assignment(Array.ConvertAll(finalist.Group, history.Candidates.Unit), start);
        FitOptions own = options with { Exclude = [.. options.Exclude, .. plan.Neighbours] };
        return FitStudy.Run(DesignBuilder.Build(extract, treated, own), own, run);
    }
}
