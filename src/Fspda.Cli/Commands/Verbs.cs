namespace Fspda.Cli;

/// <summary>The commands, in the help's order.</summary>
internal static class Verbs
{
    private const string Lakeside = "sales.csv --treated Lakeside --start 2019Q3";
    private const string Laws = "laws.csv --unit state --time year --outcome rate --treatment law";

    public static IReadOnlyList<Verb> All { get; } =
    [
        new(
            "demo",
            $"Write a made-up panel with a known effect to ./{DemoCommand.Folder}/, and analyse it.",
            DemoCommand.Run,
            "",
            "--figures figures --figure-format png"),
        new(
            "serve",
            "Open a page in your browser: drop a file on it, and get the answer.",
            ServeCommand.Run,
            "",
            "--port 8080 --no-open"),
        OfFile(
            "fit",
            "Choose controls, predict the counterfactual, and estimate and test the effect.",
            "Calibrating",
            Lakeside,
            $"{Lakeside} --method auto --save study.json",
            $"{Lakeside} --transform log --report report.html",
            "states.dta --unit state --time year --outcome sales --treatment policy --json",
            "shops.csv --unit shop --time week --outcome sales visits --treatment promo",
            "gdp.xlsx --treated Japan --start 2011 --exclude China \"Korea, Rep.\""),
        OfFile(
            "placebo",
            "Run the same analysis on untreated units, on earlier dates, and without each chosen control.",
            "Placebos",
            Lakeside,
            $"{Lakeside} --method ensemble --figures figures"),
        OfFile(
            "compare",
            "Put every method side by side, with a backtest inside the pre-period.",
            "Methods",
            Lakeside,
            $"{Lakeside} --latex methods.tex --report methods.html"),
        OfFile(
            "staggered",
            "Estimate the effects of several treated units, each with its own start, and their average.",
            "Units",
            Laws,
            $"{Laws} --report report.html",
            "sales.csv --starts Lakeside=2019Q3 Oakridge=2020Q1"),
        OfFile(
            "plan",
            "Before an experiment: choose the units to treat and the length, and see what it would take to pay.",
            "Rehearsing",
            "history.csv --group-size 2 3 4 --horizon 14 28",
            "history.csv --horizon 14 --never-treat Upton --max-share 0.1 --cost-per-unit 7.5 --report plan.html"),
        OfFile(
            "power",
            "Before an experiment: find the smallest detectable effect, and which unit to treat.",
            "Candidates",
            "history.csv --horizon 8",
            "history.csv --horizon 4 8 12 --treated Lakeside Oakridge --power 0.9"),
        new(
            "run",
            "Run a saved study again. Any option of its own command overrides the saved one.",
            StudyCommand.RunSaved,
            "study.json --check",
            "study.json --data today.csv --report today.html",
            "result.json --method auto")
        {
            Argument = ("STUDY", "A file from --save, or a result's JSON."),
        },
        new(
            "simulate",
            "Run a Monte Carlo study on made-up panels, such as the paper's Table 1.",
            StudyCommand.Run,
            "--replications 2000 --latex table1.tex",
            "--design calibration --pre-periods 30 --post-periods 8 --controls 40",
            "--design sparse --method forward adaptive-lasso --replications 200")
        {
            Activity = "Replications",
        },
        OfFile(
            "inspect",
            "Show how the file was read: format, layout, frequency, units and gaps.",
            "Reading",
            "sales.csv",
            "gdp.xlsx --sheet Data --csv units.csv",
            "states.dta --unit state --time year --outcome sales --json"),
        new(
            "completion",
            "Print the script that makes a shell complete commands and options.",
            CompletionCommand.Run,
            "bash >> ~/.bashrc",
            "zsh >> ~/.zshrc")
        {
            Argument = ("SHELL", "One of bash, zsh and powershell."),
        },
    ];

    public static Verb? Find(string name) => All.FirstOrDefault(verb => verb.Name == name);

    private static Verb OfFile(string name, string job, string activity, params string[] examples) =>
        new(name, job, StudyCommand.Run, examples)
        {
            Activity = activity,
            Argument = ("FILE", "The panel: delimited text, xlsx, xls, Stata, R or Parquet. - is standard input."),
        };
}
