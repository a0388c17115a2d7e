using static System.FormattableString;

namespace Fspda.Cli.Tests;

/// <summary>
/// Options side by side, on 14 made-up shops in 7 states over 24 weeks. The first four sell 100 more from week 19 on,
/// and their rare complaints rise. The column <c>roll</c> dates two of those starts a week later.
/// </summary>
public class TogetherTests
{
    private static readonly string Shops = MakeShops();

    [Fact]
    public void A_placebo_of_auto_gives_each_control_its_own_covariate_alone()
    {
        Outcome run = Run("placebo --treatment on --method auto --own-covariates heat --max-placebos 2 --json");

        OutputSchema.AssertValid(run.Output);
        Assert.Equal(2, run.Select("in_space[*]").Length);
    }

    [Fact]
    public void The_unit_column_makes_each_unit_a_group()
    {
        Outcome run = Run("fit --treatment on --method did --groups shop --json");

        Assert.Equal(["s0", "s1", "s2", "s3"], run.Select("groups[*].group").Select(name => name.GetString()));
        Assert.All(run.Select("groups[*].effect"), effect => Assert.InRange(effect.GetDouble(), 90, 110));
    }

    [Fact]
    public void A_part_of_the_units_name_serves_as_their_cluster_and_group()
    {
        const string Study = "staggered --treatment roll --method imputation --cluster state --groups state --json";

        (Outcome joined, Outcome plain) = (Run(Study, unit: "state shop"), Run(Study));

        Assert.Equal(plain.Number("inference.leading.upper"), joined.Number("inference.leading.upper"), 8);
        Assert.Equal(["a0", "a1"], joined.Select("groups[*].group").Select(name => name.GetString()));
    }

    [Theory]
    [InlineData("state")]
    [InlineData("code")]
    public void Rows_of_different_groups_are_not_combined(string column)
    {
        Outcome run = Run($"fit --treatment on --aggregate sum --groups {column}", unit: "pair");

        run.Fails(1, column, "only one group", "--aggregate");
    }

    [Theory]
    [InlineData("staggered --treatment on --method auto")]
    [InlineData("staggered --treatment on --method calendar")]
    [InlineData("fit --treatment on --method calendar --denominator visits")]
    public void Rare_counts_have_no_negative_counterfactual(string study)
    {
        Outcome run = Run($"{study} --json", outcome: "complaints");

        Assert.Equal(0, run.Number("effect.counterfactual.average_lower"));
        Assert.InRange(run.Number("effect.counterfactual.total_lower"), 0, run.Number("effect.counterfactual.total"));
        Assert.Equal(run.Number("effect.observed.average"), run.Number("inference.leading.upper"), 10);
        Assert.Equal(run.Number("effect.observed.average"), run.Number("effect.absolute.average_upper"), 10);
    }

    [Fact]
    public void The_last_look_is_the_interval_that_leads_where_it_is_cut_at_zero()
    {
        Outcome run = Run("fit --treatment on --method calendar --planned-end 30 --json", outcome: "complaints");

        Assert.Equal(run.Number("effect.observed.average"), run.Number("inference.sequential.upper"), 10);
        Assert.Equal(run.Number("inference.sequential.upper"), run.Number("inference.sequential.looks[-1].upper"), 10);
    }

    [Theory]
    [InlineData("fit --treatment on --each chain --end 21", "effect after its end")]
    [InlineData("power --treated s0 s1 --to 18 --horizon 3 --denominator visits", "the group of s0 and s1")]
    [InlineData("staggered --treatment roll --method auto --denominator visits --spend 9", "in sales (95%")]
    [InlineData("power --treated s0 --where shop=s0 --to 18 --horizon 3 --method auto", "[own-past-only]")]
    public void What_an_option_changes_is_said(string study, string words)
    {
        Outcome run = Run(study);

        Assert.Contains(words, (run.Output + run.Errors).ReplaceLineEndings(" "));
    }

    [Fact]
    public void A_rollouts_placebo_study_refuses_the_conformal_test() =>
        Run("placebo --treatment roll --conformal").Fails(2, "--conformal", "rollout");

    private static Outcome Run(string study, string unit = "shop", string outcome = "sales")
    {
        string[] words = $"{study} --unit {unit} --time week --outcome {outcome}".Split(' ');
        return Outcome.Piped(Shops, [words[0], "-", .. words[1..]]);
    }

    private static string MakeShops()
    {
        var random = new Random(1);
        IEnumerable<string> rows =
            from shop in Enumerable.Range(0, 14)
            from week in Enumerable.Range(1, 24)
            let isOn = shop < 4 && week >= 19 ? 1 : 0
            let rolled = week >= 19 + (shop % 2) ? isOn : 0
            let heat = random.NextDouble()
            let sales = 1000 + (50 * shop) + (30 * Math.Sin(week)) + (5 * heat) + random.Next(10) + (100 * isOn)
            let complaints = (isOn * random.Next(3)) + (random.Next(week < 12 ? 4 : 30) == 0 ? 1 : 0)
            select Invariant($"s{shop},a{shop / 2},{shop / 2},p{shop % 7},all,{week},{sales},{complaints},")
                + Invariant($"{random.Next(5, 50)},{heat},{isOn},{rolled}\n");
        return "shop,state,code,pair,chain,week,sales,complaints,visits,heat,on,roll\n" + string.Concat(rows);
    }
}
