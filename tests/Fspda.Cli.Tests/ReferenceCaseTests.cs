using System.Text.Json;

namespace Fspda.Cli.Tests;

/// <summary>The expected values come from a literal implementation in R; see tests/reference/README.md.</summary>
public class ReferenceCaseTests
{
    private static readonly JsonElement[] Cases =
        [.. Read("cases.json"), .. Read("more-methods.json"), .. Read("rollouts.json")];

    public static TheoryData<string> Names => [.. Cases.Select(one => one.GetProperty("name").GetString())];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_command_gives_the_reference_values(string name)
    {
        JsonElement reference = Cases.Single(one => one.GetProperty("name").GetString() == name);
        string[] args = reference.GetProperty("args").Deserialize<string[]>();
        string file = args[1].Split('/', 2)[1];
        args[1] = args[1].StartsWith("data/", StringComparison.Ordinal) ? TestFiles.Real(file) : TestFiles.Sample(file);

        var outcome = Outcome.Of([.. args, "--json"]);

        foreach (JsonProperty expectation in reference.GetProperty("expect").EnumerateObject())
        {
            JsonElement[] expected = expectation.Name.Contains('*')
                ? [.. expectation.Value.EnumerateArray()]
                : [expectation.Value];
            JsonElement[] actual = outcome.Select(expectation.Name);
            Assert.Equal(expected.Length, actual.Length);
            foreach ((JsonElement want, JsonElement got) in expected.Zip(actual))
            {
                if (want.ValueKind == JsonValueKind.Number)
                {
                    Near.Equal(
                        want.GetDouble(),
                        got.GetDouble(),
                        reference.GetProperty("tolerance").GetDouble(),
                        expectation.Name);
                }
                else
                {
                    Assert.Equal(want.GetString(), got.GetString());
                }
            }
        }
    }

    private static JsonElement[] Read(string file) =>
        JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(TestFiles.Reference(file)));
}
