using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>Where results go and how the work is run. Of these, a study holds only the seed.</summary>
internal static class OutputSettings
{
    private const Commands Writers = Analyses | Simulate | Demo | Run;
    private const string SeedHelp = "The seed of any random draws; by default {default}.";

    public static Setting[] Rows => [.. Rerunning, .. Output, .. Running, .. Serving];

    private static Setting[] Rerunning => Under(
        "Saved study",
        new Setting("data", Holds.Path, "FILE", Run, null, "Use this data in place of the study's own."),
        Switch("check", Run, null, "Fail, and say how, if the data or the result differ from the saved ones."));

    private static Setting[] Output => Under(
        "Output",
        Switch("json", Writers | Inspect, null, "Print the result as JSON in place of the summary."),
        new Setting("csv", Holds.Path, "FILE", Writers, null, "Write the result's main table as CSV."),
        new Setting("csv", Holds.Path, "FILE", Inspect, null, "Write one row per unit as CSV."),
        new Setting("tables", Holds.Path, "DIR", Writers, null, "Write every table as CSV into this folder."),
        Switch("details", Writers, null, "Add the further tables to the summary, and show longer lists."),
        new Setting("latex", Holds.Path, "FILE", Writers, null, "Write the tables as LaTeX."),
        new Setting("report", Holds.Path, "FILE", Writers, null, "Write a report as one self-contained HTML file."),
        new Setting("figures", Holds.Path, "DIR", Writers, null, "Write the figures into this folder."),
        new Setting(
            "figure-format", Holds.Choice, "NAME", Writers, "Figure format", "The figures' format; by default svg.")
            .OneOf("svg", "png", "pdf"),
        new Setting("title", Holds.Text, "TEXT", Writers, "Title", "The title of the report and of the main figure."),
        new Setting(
            "axis-label", Holds.Text, "TEXT", Writers, "Axis label", "The outcome's name on the figures' axes."),
        new Setting(
            "save", Holds.Path, "FILE", Writers, null, "Save the study as a small JSON file, to run it again later."),
        Switch(
            "quiet", Writers | Inspect, null,
            "Print no summary, warnings or progress; only errors, and JSON if asked for."));

    private static Setting[] Running => Under(
        "Running",
        new Setting(
            "threads", Holds.Whole, "N", Commands.Studies | Run, null,
            "The most threads to use; by default all. Results do not depend on it."),
        new Setting("seed", Holds.Whole, "N", Analyses, "Seed", SeedHelp)
            .OfFit(o => o.Seed, (o, v) => o with { Seed = v.Large }),
        new Setting("seed", Holds.Whole, "N", Simulate, null, SeedHelp)
            .OfSimulation(o => o.Seed, (o, v) => o with { Seed = v.Large }));

    private static Setting[] Serving => Under(
        "Serving",
        new Setting(
            "port", Holds.Whole, "N", Serve, null, "The port on 127.0.0.1; by default 0, which picks a free one."),
        Switch("no-open", Serve, null, "Print the page's address, but open no browser."));
}
