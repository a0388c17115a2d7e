namespace Fspda;

/// <summary>What the methods are called.</summary>
public static class MethodTitles
{
    /// <summary>The method's name in a table or a figure, such as "Forward selection".</summary>
    public static string Title(this Method method) => MethodRules.Of(method).Title;
}
