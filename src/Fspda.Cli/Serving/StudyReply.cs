using System.Text.Json.Nodes;
using Fspda.IO;

namespace Fspda.Cli.Serving;

/// <summary>What a posted study asks. It is not run here, and of each path in it only the last name is kept.</summary>
internal static class StudyReply
{
    public static JsonObject To(Submission submission)
    {
        Study study = Study.Load(submission.Input);
        Verb verb = Submission.Offered.FirstOrDefault(one => one.Name == study.Command)
            ?? throw NotForThePage($"is a study of {study.Command}");
        Setting[] rows = [.. study.Options.Keys.Select(option => verb.Find(option)!)];
        if (Array.Find(rows, row => row.Label is null) is Setting fieldless)
        {
            throw NotForThePage($"sets {Phrase.Quote(fieldless.Key)}");
        }

        return new JsonObject
        {
            ["command"] = study.Command,
            ["data"] = Path.GetFileName(study.Data),
            ["sha256"] = study.Sha256,
            ["otherVersion"] = study.Version == Release.Version ? null : study.Version,
            ["options"] = Nodes.Object(rows, row => row.Name, row => Nodes.Texts(
                study.Options[row.Name].Select(text => row.Holds == Holds.Path ? Path.GetFileName(text) : text))),
        };

        PanelException NotForThePage(string what) => new(
            "bad-study",
            $"{Mention.Harmless(submission.Input.Name)} {what}, which the page does not offer. Use `fspda run`.");
    }
}
