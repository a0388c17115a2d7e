using System.Text.Json;

namespace Fspda.Cli.Tests;

/// <summary>Six real designs whose 273 controls were never treated.</summary>
internal static class PlaceboSet
{
    private static readonly (string File, string Treated, string Options)[] Designs =
    [
        ("hong-kong.csv", "Hong Kong", "--start 2004Q1"),
        ("china-imports.csv", "watches", "--start 2013-01"),
        ("producer-prices.csv", "China", "--start 2018-03 --to 2020-02 --unit unit --time time --outcome y"),
        ("walmart.csv", "1", "--start 118 --unit store --time week --outcome sales"),
        ("prop99.csv", "California", "--start 1989 --unit state --time year --outcome cigsale"),
        ("germany.csv", "West Germany", "--start 1990 --unit country --time year --outcome gdp"),
    ];

    /// <summary>Every placebo in space under one method.</summary>
    public static JsonElement[] Run(string method) =>
    [
        .. Designs.SelectMany(design => Outcome
            .Of([
                "placebo", TestFiles.Real(design.File), "--treated", design.Treated, .. design.Options.Split(' '),
                "--method", method, "--json",
            ])
            .Select("in_space[*]")),
    ];
}
