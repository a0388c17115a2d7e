namespace Fspda.Reporting;

/// <summary>A colour by its role, so that the report can swap the palette in dark mode.</summary>
internal enum Ink
{
    Paper,
    Text,
    Muted,
    Faint,
    Grid,
    Wash,
    Blue,
    Orange,
    Green,
    Pink,
}

/// <summary>The hues are Okabe and Ito's, which readers with any common colour blindness can tell apart.</summary>
internal static class Palette
{
    public static string Light(Ink ink) => Pair(ink).Light;

    public static string Dark(Ink ink) => Pair(ink).Dark;

    private static (string Light, string Dark) Pair(Ink ink) => ink switch
    {
        Ink.Paper => ("#ffffff", "#15191e"),
        Ink.Text => ("#1b222b", "#e9edf2"),
        Ink.Muted => ("#5a6573", "#a0abb8"),
        Ink.Faint => ("#bcc3cc", "#4b5561"),
        Ink.Grid => ("#e6e9ed", "#2a313a"),
        Ink.Wash => ("#d7e8f4", "#1c3649"),
        Ink.Blue => ("#0072b2", "#56b4e9"),
        Ink.Orange => ("#d55e00", "#f08a3c"),
        Ink.Green => ("#009e73", "#35c79f"),
        _ => ("#cc79a7", "#e09cc2"),
    };
}
