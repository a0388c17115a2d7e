using static Fspda.IO.Commands;
using static Fspda.IO.Setting;

namespace Fspda.IO;

/// <summary>Who was treated when.</summary>
internal static class TreatmentSettings
{
    public static Setting[] Rows => Under(
        "Treatment",
        new Setting(
            "treated", Holds.Name, "UNIT...", OneStart, "Treated",
            "The treated unit. Several are analysed as their mean.")
            .Displacing("treatment", "starts")
            .Bind(d => d.Treated, (d, v) => d.Treated = v.Texts),
        new Setting("start", Holds.Period, "PERIOD", OneStart, "Start", "The first treated period.")
            .Displacing("treatment")
            .Bind(d => d.Start, (d, v) => d.Start = v.Text),
        new Setting(
            "end", Holds.Period, "PERIOD", Started, "End",
            "The last treated period. The effect after it is given separately.")
            .Bind(d => d.End, (d, v) => d.End = v.Text),
        new Setting(
            "planned-end", Holds.Period, "PERIOD", Fit, "Planned end",
            "The last period of a test that is still running. The interval then holds for a look after every period.")
            .OfFit(o => o.PlannedEnd, (o, v) => o with { PlannedEnd = v.Text }),
        new Setting(
            "treatment", Holds.Name, "COL", Started, "Treatment column",
            "A long file's column that marks the treatment: 0/1 or true/false, or each unit's first treated period.")
            .Displacing("treated", "start", "starts")
            .Bind(d => d.Treatment, (d, v) => d.Treatment = v.Text),

        // A unit's name may hold an equals sign, but no period does.
        new Setting(
            "starts", Holds.Pair, "UNIT=PERIOD...", Rollouts, "Starts",
            "Each treated unit with its first treated period, in any layout.")
            .Displacing("treatment", "treated", "start")
            .Bind(
                d => d.Starts.Select(one => $"{one.Unit}={one.Start}"),
                (d, v) => d.Starts = v.Pairs("Ohio=2008", atLast: true)));
}
