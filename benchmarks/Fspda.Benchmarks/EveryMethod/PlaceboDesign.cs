using Fspda.IO;

namespace Fspda.Benchmarks.EveryMethod;

/// <summary>A real panel and a start, whose controls serve as placebos.</summary>
internal sealed record PlaceboDesign(string Name, string File, ReadOptions Reading, Intervention Intervention)
{
    private static readonly ReadOptions Wide = new();
    private static readonly ReadOptions Prices = Long("unit", "time", "y");
    private static readonly ReadOptions Stores = Long("store", "week", "sales");
    private static readonly ReadOptions States = Long("state", "year", "cigsale");
    private static readonly ReadOptions Countries = Long("country", "year", "gdp");
    private static readonly ReadOptions Cities = Long("location", "date", "Y");

    /// <summary>The six designs on which the ensemble's settings were chosen.</summary>
    public static PlaceboDesign[] PlaceboSet { get; } =
    [
        new("Hong Kong", "hong-kong.csv", Wide, new("Hong Kong", "2004Q1")),
        new("Watches", "china-imports.csv", Wide, new("watches", "2013-01")),
        new("Prices", "producer-prices.csv", Prices, new("China", "2018-03")) { Options = new() { To = "2020-02" } },
        new("Walmart", "walmart.csv", Stores, new("1", "118")),
        new("Prop. 99", "prop99.csv", States, new("California", "1989")),
        new("Germany", "germany.csv", Countries, new("West Germany", "1990")),
    ];

    /// <summary>Other starts and transforms, which had no part in choosing those settings.</summary>
    public static PlaceboDesign[] HeldBack { get; } =
    [
        new("Hong Kong 2002", "hong-kong.csv", Wide, new("Hong Kong", "2002Q1")) { Options = new() { To = "2004Q4" } },
        new("Watches 2012", "china-imports.csv", Wide, new("watches", "2012-02"))
        {
            Options = new() { To = "2013-01" },
        },
        new("Prices 2014", "producer-prices.csv", Prices, new("China", "2014-01"))
        {
            Options = new() { To = "2014-12" },
        },
        new("Walmart, log", "walmart.csv", Stores, new("1", "85"))
        {
            Options = new() { To = "110", Transform = Transform.Log },
        },
        new("Prop. 99, growth", "prop99.csv", States, new("California", "1994"))
        {
            Options = new() { Transform = Transform.LogDiff },
        },
        new("Germany 1980", "germany.csv", Countries, new("West Germany", "1980")) { Options = new() { To = "1989" } },
        new("GeoLift", "geolift.csv", Cities, new(["chicago", "portland"], "2021-03-07"))
        {
            Options = new() { To = "2021-03-31" },
        },
    ];

    public FitOptions Options { get; init; } = new();

    private static ReadOptions Long(string unit, string time, string outcome) =>
        new() { Unit = unit, Time = time, Outcome = outcome };
}
