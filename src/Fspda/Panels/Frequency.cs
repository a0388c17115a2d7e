namespace Fspda;

/// <summary>The kind of a period.</summary>
public enum Frequency
{
    /// <summary>A plain number with no calendar meaning.</summary>
    Number,

    /// <summary>A year, written <c>2013</c>.</summary>
    Year,

    /// <summary>A half-year, written <c>2013H1</c>.</summary>
    HalfYear,

    /// <summary>A quarter, written <c>2013Q1</c>.</summary>
    Quarter,

    /// <summary>A month, written <c>2013-01</c>.</summary>
    Month,

    /// <summary>An ISO week, written <c>2013-W05</c>.</summary>
    Week,

    /// <summary>A date, written <c>2013-01-15</c>. Dates may lie any number of days apart.</summary>
    Day,

    /// <summary>A date and time of day, written <c>2013-01-15T09:30:00</c>.</summary>
    Time,
}
