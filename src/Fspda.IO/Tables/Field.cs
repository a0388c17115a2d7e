using System.Globalization;

namespace Fspda.IO;

/// <summary>A cell of a format that has types: a number, text, or both, as a number with a value label is.</summary>
internal readonly record struct Field(double Number, string? Text)
{
    /// <summary>Whether the number counts periods, and the text spells the one that it comes to.</summary>
    public bool IsDate { get; init; }

    public bool IsFilled => Text is { Length: > 0 } || !double.IsNaN(Number);

    public static Field None => new(double.NaN, null);

    public static Field Of(string? text) => new(double.NaN, text is null ? null : TextEncoding.Trim(text));

    /// <summary>An infinity becomes text, so that it is reported where a number is needed.</summary>
    public static Field Of(double number) =>
        double.IsInfinity(number) ? Of(number > 0 ? "Inf" : "-Inf") : new(number, null);

    public static Field Of(DateTime date)
    {
        // A date that a spreadsheet has computed may lie a rounding error short of its second.
        long ticks = Math.Min(date.Ticks + (TimeSpan.TicksPerSecond / 1000), DateTime.MaxValue.Ticks);
        bool isMidnight = ticks % TimeSpan.TicksPerDay < TimeSpan.TicksPerSecond;
        return Of(Period.FromDate(new DateTime(ticks), isMidnight ? Frequency.Day : Frequency.Time).ToString());
    }

    /// <summary>The cell as a name or a period.</summary>
    public override string ToString() =>
        Text ?? (double.IsNaN(Number) ? "" : Number.ToString(CultureInfo.InvariantCulture));
}
