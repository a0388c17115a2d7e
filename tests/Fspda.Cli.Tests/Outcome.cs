using System.Text;
using System.Text.Json;

namespace Fspda.Cli.Tests;

/// <summary>What a run of the command printed, and its exit code.</summary>
internal sealed record Outcome(int Code, string Output, string Errors)
{
    /// <summary>The arguments that fit the made-up regions.</summary>
    public static string[] Regions => [TestFiles.Sample("regions.csv"), "--treated", "Côte Verte", "--start", "2011"];

    public JsonElement Json
    {
        get
        {
            Assert.True(Code == 0, Errors);
            return JsonSerializer.Deserialize<JsonElement>(Output);
        }
    }

    public static Outcome Of(params string[] args) => Piped("", args);

    public static Outcome Piped(string input, string[] args, CancellationToken interrupt = default)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var errors = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, errors)
        {
            Interrupt = interrupt,
        };
        return new Outcome(App.Run(args, terminal), output.ToString(), errors.ToString());
    }

    /// <summary>Every value at a path such as <c>model.controls[*].unit</c> or <c>levels[-1].observed</c>.</summary>
    public JsonElement[] Select(string path)
    {
        JsonElement[] found = [Json];
        foreach (string step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            found = step switch
            {
                "*" => [.. found.SelectMany(list => list.EnumerateArray())],
                "-1" => [.. found.Select(list => list.EnumerateArray().Last())],
                _ when int.TryParse(step, out int index) => [.. found.Select(list => list[index])],
                _ => [.. found.Select(item => item.GetProperty(step))],
            };
        }

        return found;
    }

    public double Number(string path) => Assert.Single(Select(path)).GetDouble();

    /// <summary>Asserts a failure that prints one error line, holding each of the given parts, and no result.</summary>
    public void Fails(int code, params string[] parts)
    {
        Assert.Equal((code, ""), (Code, Output));
        Assert.StartsWith("error: ", Assert.Single(Errors.TrimEnd().Split('\n'), line => !line.StartsWith('{')));
        Assert.All(parts, part => Assert.Contains(part, Errors));
    }
}
