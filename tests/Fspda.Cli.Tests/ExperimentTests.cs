namespace Fspda.Cli.Tests;

/// <summary>A watched test of two cells, on the second tutorial's made-up towns.</summary>
public sealed class ExperimentTests : IDisposable
{
    private static readonly string Towns = Path.Combine(TestFiles.Root, "docs", "tutorial", "towns.csv");

    private static readonly string[] Design =
    [
        "--unit", "town", "--time", "date", "--outcome", "sales", "--treated", "Cedar", "Rowan", "Hazel", "Maple",
        "--start", "2025-09-01",
    ];

    private static readonly string[] Cells = ["--groups", "<b>A=Cedar", "Rowan", "B=Hazel", "Maple"];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_saved_study_is_run_on_each_days_file_until_the_end()
    {
        string study = folder["study.json"];
        string Through(int days) => folder.Write(
            $"day-{days}.csv", string.Join('\n', File.ReadLines(Towns).Take(1 + (26 * (70 + days)))));
        string Look(int days) => Outcome.Of("run", study, "--data", Through(days)).Output.Replace('\n', ' ');

        Outcome.Of(["fit", Through(1), .. Design, "--planned-end", "2025-09-21", "--save", study]);

        Assert.Matches("day 1 of 21.*Not yet.*should be about ±.*can be\\s+revised", Look(1));
        Assert.Matches("day 12 of 21.*An effect is found, and you may stop", Look(12));
        Assert.Matches("day 21 of 21.*The planned end is reached", Look(21));
    }

    [Fact]
    public void Looks_groups_and_returns_reach_the_json_the_tables_and_the_report()
    {
        Outcome run = Fit(
        [
            .. Cells, "--planned-end", "2025-09-30", "--spend-column", "spend", "--json", "--tables", folder["tables"],
            "--report", folder["report.html"],
        ]);

        OutputSchema.AssertValid(run.Output);
        Assert.Equal(run.Number("inference.sequential.lower"), run.Number("inference.leading.lower"));
        Assert.Equal(
            run.Number("spend.amount"), run.Select("groups[*].spend.amount").Sum(amount => amount.GetDouble()));
        Assert.True(run.Number("contrasts[0].lower") > 0);
        int Rows(string table) => File.ReadAllLines(folder[$"tables/{table}.csv"]).Length - 1;
        Assert.Equal((21, 2, 1), (Rows("inference.sequential.looks"), Rows("groups"), Rows("contrasts")));
        string report = File.ReadAllText(folder["report.html"]);
        Assert.All(
            (string[])["look by look", "The effect on each group", "Return on spend by group", "&lt;b&gt;A less B"],
            part => Assert.Contains(part, report));
        Assert.DoesNotContain("<b>A", report);
    }

    [Fact]
    public void Groups_from_a_column_are_those_from_pairs()
    {
        static string Cell(string line) => line.Contains("Cedar") || line.Contains("Rowan") ? "<b>A" : "B";
        string text = string.Join(
            '\n', File.ReadLines(Towns).Select((line, i) => $"{line},{(i == 0 ? "cell" : Cell(line))}"));

        Outcome byColumn = Outcome.Piped(text, ["fit", "-", .. Design, "--groups", "cell", "--json"]);

        Assert.Equal(Fit([.. Cells, "--json"]).Number("contrasts[0].lower"), byColumn.Number("contrasts[0].lower"));
    }

    [Fact]
    public void Spend_is_added_up_where_days_are_added_up_to_weeks()
    {
        Outcome weekly = Fit("--spend-column", "spend", "--aggregate", "sum", "--per", "week", "--json");

        Assert.Equal(Fit("--spend-column", "spend", "--json").Number("spend.amount"), weekly.Number("spend.amount"));
    }

    [Fact]
    public void Money_withheld_is_worded_so() =>
        Assert.Matches("With 1,500 withheld, each 1 withheld gained", Fit("--spend", "-1500").Output);

    [Theory]
    [InlineData("--spend 5 --spend-column spend", "--spend and --spend-column")]
    [InlineData("--spend 0", "--spend must be")]
    [InlineData("--spend-column spend --scale rate", "--spend-column needs")]
    [InlineData("--planned-end 2025-09-21 --conformal", "--conformal holds for one look only, but --planned-end")]
    [InlineData("--outcome spend --groups A=Cedar", "--groups does not go with more than one --outcome")]
    public void Options_that_do_not_go_together_are_refused_by_name(string options, string error) =>
        Fit(options.Split(' ')).Fails(2, error);

    [Fact]
    public void An_unreadable_planned_end_is_set_against_the_files_own_dates() =>
        Fit("--planned-end", "soon").Fails(1, "--planned-end", "to 2025-09-21");

    private static Outcome Fit(params string[] options) => Outcome.Of(["fit", Towns, .. Design, .. options]);
}
