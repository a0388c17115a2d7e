using System.Globalization;
using Fspda.Numerics;

namespace Fspda.Cli.Tests;

/// <summary>A made-up long panel whose names would do harm if any output took them for more than text.</summary>
internal static class AwkwardPanel
{
    /// <summary>The first is treated from 2021 on, and the second from 2023 on.</summary>
    public static readonly string[] Names =
        ["<script>alert(1)</script>", "=1+1", "50% & $_{x}", "[red]", "北京", "\e[31mred", "\"><img src=x>"];

    /// <summary>Writes the file, and returns the arguments that run a command on it.</summary>
    public static string[] Arguments(string command, ScratchFolder folder)
    {
        var random = new RandomStream(7, 0);
        IEnumerable<string> rows =
            from unit in Enumerable.Range(0, Names.Length)
            from year in Enumerable.Range(1990, 40)
            let treated = unit < 2 && year >= 2021 + (2 * unit) ? 1 : 0
            let sales = 100 + (10 * Math.Sin(year)) + random.Normal() + (8 * treated)
            select string.Create(
                CultureInfo.InvariantCulture, $"\"{Names[unit].Replace("\"", "\"\"")}\",{year},{sales},{treated}\n");
        string file = folder.Write("awkward.csv", "unit,year,<b>sales,policy\n" + string.Concat(rows));
        string[] design = command switch
        {
            "staggered" => ["--treatment", "policy"],
            "power" => ["--horizon", "4"],
            "plan" => ["--horizon", "4", "--include", Names[0], "--cost-per-unit", "2"],
            "fit" => ["--treated", Names[0], "--start", "2021", "--size", "6"],
            _ => ["--treated", Names[0], "--start", "2021"],
        };
        return [command, file, "--unit", "unit", "--time", "year", "--outcome", "<b>sales", .. design];
    }
}
