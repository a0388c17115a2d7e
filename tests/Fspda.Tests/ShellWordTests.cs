namespace Fspda.Tests;

/// <summary>The words for Windows follow what PowerShell 7 and Wine's Command Prompt pass on.</summary>
public class ShellWordTests
{
    [Theory]
    [InlineData(@"C:\data\été.csv", @"'C:\data\été.csv'", @"C:\data\été.csv", @"C:\data\été.csv")]
    [InlineData("", "''", "\"\"", "\"\"")]
    [InlineData("-0.5", "-0.5", "-0.5", "-0.5")]
    [InlineData("-a.b", "-a.b", "\"-a.b\"", "-a.b")]
    [InlineData("@a,b", "@a,b", "\"@a,b\"", "\"@a,b\"")]
    [InlineData("Tom's & co", @"'Tom'\''s & co'", "\"Tom's & co\"", "\"Tom's & co\"")]
    [InlineData("l’an $1", "'l’an $1'", "'l’’an $1'", "\"l’an $1\"")]
    [InlineData("5\" & up", "'5\" & up'", "'5\" & up'", "\"5\"\" & up\"")]
    [InlineData(@"a b\", @"'a b\'", "\"a b\\\"", "\"a b\\\\\"")]
    [InlineData("a%OS%b", "a%OS%b", "\"a%OS%b\"", "\"a\"%\"OS\"%\"b\"")]
    public void A_word_is_quoted_for_each_shell(string word, string posix, string powerShell, string commandPrompt)
    {
        Assert.Equal(posix, ShellWords.ForPosix(word));
        Assert.Equal(powerShell, ShellWords.ForPowerShell(word));
        Assert.Equal(commandPrompt, ShellWords.ForCommandPrompt(word));
    }
}
