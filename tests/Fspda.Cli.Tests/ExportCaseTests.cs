using System.Text.Json;

namespace Fspda.Cli.Tests;

/// <summary>Made-up files as people download them, each with what its fit must give.</summary>
public class ExportCaseTests
{
    private static readonly Dictionary<string, JsonElement> Cases = (
        from folder in (string[])["exports", "calendars"]
        from entry in JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(Sample("cases.json", folder)))
        select ($"{folder}/{entry.GetProperty("args")[1].GetString()}", entry)).ToDictionary();

    public static TheoryData<string> With(string key) =>
        [.. Cases.Where(entry => entry.Value.TryGetProperty(key, out _)).Select(entry => entry.Key)];

    [Theory]
    [MemberData(nameof(With), "same_as")]
    public void An_export_gives_the_fit_of_its_tidy_twin(string file)
    {
        (Outcome run, Outcome twin) = (Run(file, "args"), Run(file, "same_as"));

        // The two files may list their units in different orders. Joined names are not those of the twin.
        (string[] tidy, string[] own) = (Texts(twin, "model.controls[*].unit"), Texts(run, "model.controls[*].unit"));
        Assert.Equal(tidy.Length, own.Length);
        Assert.All(own.Where(unit => !unit.Contains(" / ")), unit => Assert.Contains(unit, tidy));
        foreach (string path in (string[])["series[*].observed", "series[*].counterfactual", "effect.average"])
        {
            Assert.NotEmpty(twin.Select(path));
            Assert.Equal(
                twin.Select(path),
                run.Select(path),
                (one, other) => Math.Abs(one.GetDouble() - other.GetDouble()) <= 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(With), "warns")]
    public void An_export_that_could_mislead_is_warned_of(string file) =>
        Assert.Contains(Expected(file, "warns"), Texts(Run(file, "args"), "warnings[*].code"));

    [Theory]
    [MemberData(nameof(With), "does_not_warn")]
    public void What_is_not_analysed_is_not_warned_of(string file) =>
        Assert.DoesNotContain(Expected(file, "does_not_warn"), Texts(Run(file, "args"), "warnings[*].code"));

    [Theory]
    [MemberData(nameof(With), "error_names")]
    public void A_refusal_names_its_cure(string file) => Run(file, "args").Fails(1, Expected(file, "error_names"));

    [Theory]
    [InlineData("--treatment first")]
    [InlineData("--treated u1 --start 2005")]
    public void A_start_between_two_waves_begins_at_the_next(string start)
    {
        string[] columns = ["--unit", "unit", "--time", "time", "--outcome", "y", "--json"];
        var run = Outcome.Of(["fit", Sample("biennial.csv", "calendars"), .. columns, .. start.Split(' ')]);
        Assert.Contains("start-between-periods", Texts(run, "warnings[*].code"));
        Assert.Contains(Texts(run, "warnings[*].message"), text => text.Contains("is taken to be 2006"));
    }

    [Theory]
    [InlineData("years.csv", "--unit unit")]
    [InlineData("two-part-units.csv", "--unit state county")]
    [InlineData("x-gaps.csv", "--unit unit --na X -")]
    public void The_file_may_follow_an_option_of_several_words(string file, string last)
    {
        string[] options = $"--time time --outcome y {last}".Split(' ');
        Assert.Equal(0, Outcome.Of(["inspect", .. options, Sample(file, "calendars")]).Code);
    }

    [Theory]
    [InlineData("orders.csv", "--unit region --time created_at --outcome amount --aggregate sum --per day")]
    [InlineData("sdmx-measures.csv", "--unit REF_AREA --time TIME_PERIOD --outcome OBS_VALUE --where MEASURE=EMP")]
    [InlineData("year-month.csv", "--unit region --time year month --outcome rate")]
    [InlineData("ga4-grand-total.csv", "--unit Region --time Date --outcome Sessions")]
    [InlineData("double-dash.csv", "--unit Region --time Day --outcome Clicks")]
    public void Inspect_proposes_options_that_read_the_file(string file, string options)
    {
        Outcome.Of("inspect", Sample(file)).Fails(1, $"Try {options}.");
        Assert.Equal(0, Outcome.Of(["inspect", Sample(file), .. options.Split(' ')]).Code);
    }

    [Fact]
    public void A_column_of_places_is_offered_as_part_of_the_unit() =>
        Outcome.Of("inspect", Sample("two-part-units.csv", "calendars")).Fails(1, "give --unit state county");

    [Fact]
    public void The_hour_that_clocks_skip_is_not_filled_with_zeros()
    {
        using var folder = new ScratchFolder();
        IEnumerable<string> rows =
            from hour in Enumerable.Range(0, 20)
            let clock = hour < 2 ? $"{hour:00}:00+01:00" : $"{hour + 1:00}:00+02:00"
            select $"2024-03-31T{clock},{10 + (hour % 3)},{10 + (hour % 4)},{10 + (hour % 5)}";
        folder.Write("spring.csv", string.Join('\n', rows.Prepend("time,a,b,c")));
        string[] options = "--treated a --start 2024-03-31T16:00 --method did --missing zero --json".Split(' ');
        var run = Outcome.Of(["fit", folder["spring.csv"], .. options]);
        Assert.Equal(20, Texts(run, "series[*].period").Length);
        Assert.Empty(Texts(run, "warnings[*].code").Intersect(["zero-values", "absent-periods"]));
    }

    private static string Sample(string name, string folder = "exports") =>
        TestFiles.Sample(Path.Combine(folder, name));

    private static string Expected(string file, string key) => Cases[file].GetProperty(key).GetString();

    private static string[] Texts(Outcome run, string path) => [.. run.Select(path).Select(item => item.GetString())];

    private static Outcome Run(string file, string key)
    {
        string[] args = Cases[file].GetProperty(key).Deserialize<string[]>();
        return Outcome.Of([args[0], Sample(args[1], Path.GetDirectoryName(file)), .. args[2..], "--json"]);
    }
}
