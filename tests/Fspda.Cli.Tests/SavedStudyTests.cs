using System.Text.Json.Nodes;
using Fspda.IO;

namespace Fspda.Cli.Tests;

public sealed class SavedStudyTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string StudyFile => folder["study.json"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("fit")]
    [InlineData("placebo")]
    [InlineData("compare")]
    [InlineData("staggered")]
    [InlineData("power")]
    [InlineData("plan")]
    [InlineData("simulate")]
    public void A_study_and_a_result_both_run_again_to_the_same_json(string command)
    {
        string[] words = command == "simulate"
            ? ["simulate", "--replications", "2", "--method", "forward", "lasso"]
            : AwkwardPanel.Arguments(command, folder);
        Outcome first = Outcome.Of([.. words, "--save", StudyFile, "--json"]);

        Assert.Equal(0, first.Code);
        Assert.Equal(first.Output, Outcome.Of("run", StudyFile, "--json", "--check").Output);
        Assert.Equal(first.Output, Outcome.Of("run", folder.Write("result.json", first.Output), "--json").Output);
    }

    /// <summary>This file was written by release 1.2.0. Never change it: every later release must open it.</summary>
    [Fact]
    public void A_study_of_format_1_opens_whole_and_gives_its_result()
    {
        string path = Path.Join(TestFiles.Root, "tests", "Fspda.Cli.Tests", "Saved", "format-1.json");

        Study study = Study.Load(path);

        Assert.Equal(0, Outcome.Of("run", path, "--check").Code);
        Assert.True(JsonNode.DeepEquals(
            JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(study.ToJson(Path.GetDirectoryName(path)))));
    }

    [Fact]
    public void Every_saved_option_comes_back_from_a_file_and_from_a_request()
    {
        foreach (Verb verb in Verbs.All.Where(verb => verb.Argument?.Name == "FILE"))
        {
            foreach (var row in verb.Options.Where(row => row.IsSaved && $"{row.Holds}" != "Path"))
            {
                string[] values = $"{row.Holds}" switch
                {
                    "Switch" => [],
                    "Whole" => ["7"],
                    "Number" => ["0.125"],
                    "Choice" => [row.Choices[1]],
                    "Pair" => ["a \"b\"=c"],
                    _ => ["Côte \"Verte\", \u202e"],
                };
                Study study = Least(verb, row.Name).With(row.Name, values);

                Assert.Equal(study.ToJson(), Study.Load(Text(study.ToJson())).ToJson());
                Assert.Equal(study.ToJson(), Study.Of(study.ToRequest(Text(""))).ToJson());
            }
        }

        static Input Text(string text) =>
            Input.FromStream("text", () => new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text)));

        static Study Least(Verb verb, string option) => verb.Name switch
        {
            "inspect" => new Study(verb.Name),
            "plan" or "power" => new Study(verb.Name).With("horizon", "3"),
            _ when option is "treatment" or "starts" => new Study(verb.Name),
            _ when option is not ("treated" or "start") => new Study(verb.Name).With("treatment", "law"),
            _ => new Study(verb.Name).With("treated", "a").With("start", "5"),
        };
    }

    [Fact]
    public void A_study_moves_with_its_data_and_tells_when_that_changes()
    {
        string text = File.ReadAllText(TestFiles.Sample("regions.csv"));
        Directory.CreateDirectory(folder["old"]);
        string[] design = Outcome.Regions[1..];
        Outcome.Of(["fit", folder.Write("old/data.csv", text), .. design, "--save", folder["old/study.json"]]);
        Directory.Move(folder["old"], folder["new"]);
        string study = folder["new/study.json"];
        string shorter = folder.Write("shorter.csv", text[..(text.TrimEnd().LastIndexOf('\n') + 1)]);

        Assert.Contains("checked:", Outcome.Of("run", study, "--check").Errors);
        Assert.Contains("[changed-data]", Outcome.Of("run", study, "--data", shorter).Errors);
        Outcome.Of("run", study, "--data", shorter, "--check").Fails(1, "\"effect\" was ");
        Outcome.Of("run", study, "--size", "1", "--check").Fails(1, "\"effect\" was ");
        Outcome.Of("run", study, "--csv", study).Fails(2, "never overwritten");
        Outcome.Of("run", study, "--save", folder["new/data.csv"]).Fails(2, "never overwritten");
        Outcome.Of("run", study, "--horizon", "3").Fails(2, "--horizon is no option of a fit study");
        Assert.Equal(
            Outcome.Of(["fit", shorter, .. design, "--size", "1", "--json"]).Number("effect.average"),
            Outcome.Of("run", study, "--data", shorter, "--size", "1", "--json").Number("effect.average"));
    }

    [Theory]
    [InlineData("\"format_version\": 1", "\"format_version\": 2, \"new\": 1", "newer fspda")]
    [InlineData("\"format_version\": 1", "\"format_version\": \"1\"", "takes a whole number")]
    [InlineData("\"start\"", "\"strat\"", "Did you mean \"start\"?")]
    [InlineData("\"start\"", "\"csv\": \"out.csv\", \"start\"", "has no key \"csv\"")]
    [InlineData("\"start\"", "\"size\": \"2\", \"start\"", "\"size\" takes a number")]
    [InlineData("\"start\"", "\"size\": 2.5, \"start\"", "\"size\" takes a whole number")]
    [InlineData("\"start\"", "\"start\": 2012, \"start\"", "twice")]
    [InlineData("\"start\"", "start", "line 10: this is not valid JSON")]
    [InlineData("\"start\"", "\"to\": \"\\ud800\", \"start\"", "not valid Unicode")]
    [InlineData("\"fit\"", "\"serve\"", "found \"serve\"")]
    [InlineData("\"version\"", "PADDING\"version\"", "at most 4 MB")]
    public void A_faulty_study_is_refused_by_name(string text, string fault, string message)
    {
        Outcome.Of(["fit", .. Outcome.Regions, "--save", StudyFile]);
        string faulty = File.ReadAllText(StudyFile).Replace(text, fault.Replace("PADDING", new string(' ', 4_000_000)));

        Outcome.Of("run", folder.Write("faulty.json", faulty)).Fails(1, message);
    }

    [Fact]
    public void Another_version_is_told()
    {
        Outcome.Of(["fit", .. Outcome.Regions, "--save", StudyFile]);
        JsonNode study = JsonNode.Parse(File.ReadAllText(StudyFile));
        study["version"] = "0.9.0";

        Outcome run = Outcome.Of("run", folder.Write("older.json", study.ToJsonString()), "--check");

        Assert.Equal(0, run.Code);
        Assert.Contains("[changed-version]", run.Errors);
    }

    [Fact]
    public void An_input_that_is_read_once_serves_several_studies()
    {
        int opened = 0;
        Input data = Input.FromStream("regions", () =>
        {
            opened++;
            return File.OpenRead(TestFiles.Sample("regions.csv"));
        }).ReadOnce();
        Study study = new Study("fit").With("treated", "Côte Verte").With("start", "2011");

        Assert.Equal(study.Run(data).InputSha256, study.With("method", "lasso").Run(data).InputSha256);
        Assert.Equal(1, opened);
    }
}
