namespace Fspda;

/// <summary>How to read a date such as 01/02/03. A year of four digits in front settles it alone.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}
