using System.Text.Json;
using PuppeteerSharp;
using PuppeteerSharp.Input;

namespace Fspda.Cli.Tests.Serving;

/// <summary>Someone who uses the page in a tab. Each action waits for the page to rest, and for its control.</summary>
internal sealed class Visitor(BrowserTab tab)
{
    /// <summary>Whether no reply is awaited, so that nothing can move or be replaced under the next action.</summary>
    public const string IsAtRest = "!document.querySelector('.asking, .running')";

    private const string Step = "main > :not([hidden])";

    public BrowserTab Tab => tab;

    public IKeyboard Keyboard => tab.Page.Keyboard;

    /// <summary>The selector of an option's field in the step on show, or of something in it.</summary>
    public static string Field(string option, string part = "") => $"{Step} [data-option~='{option}'] {part}";

    public Task<IElementHandle> See(string selector) =>
        tab.Page.WaitForSelectorAsync(selector, new WaitForSelectorOptions { Visible = true });

    public async Task<string> Text(string selector) =>
        await (await See(selector)).EvaluateFunctionAsync<string>("part => part.textContent");

    public async Task<string> Value(string selector) =>
        await (await See(selector)).EvaluateFunctionAsync<string>("field => field.value");

    public Task Rest() => tab.Page.WaitForExpressionAsync(IsAtRest);

    public async Task Click(string selector) => await (await InView(selector)).ClickAsync();

    /// <summary>Clicks the button with this label.</summary>
    public Task Press(string label) => Click($"xpath///main/*[not(@hidden)]//button[. = '{label}']");

    /// <summary>Goes to the step that asks, and picks a question.</summary>
    public async Task Ask(string question)
    {
        await GoTo("question");
        await Click($"[name=question][value={question}]");
    }

    /// <summary>By the button at the top.</summary>
    public async Task GoTo(string step)
    {
        await Click($"#to-{step}:enabled");
        await Rest();
        Assert.True(
            await tab.Evaluate<bool>($"!document.getElementById('{step}').hidden"),
            await tab.Evaluate<string>("document.querySelector('.notice')?.textContent ?? 'Another step is shown.'"));
    }

    /// <summary>Types in place of whatever is there, and then presses a key if one is named.</summary>
    public async Task Type(string option, string text, string key = null)
    {
        await Unfold(option);
        await Click(Field(option, "input"));
        await tab.Evaluate<object>("document.activeElement.select()");
        await Keyboard.PressAsync("Backspace");
        await Keyboard.TypeAsync(text);
        await (key is null ? Task.CompletedTask : Keyboard.PressAsync(key));
    }

    public async Task Select(string option, string value)
    {
        await Unfold(option);
        Assert.Equal([value], await (await See(Field(option, "select"))).SelectAsync(value));
    }

    /// <summary>Opens the fold that holds an option's field, if there is one.</summary>
    public async Task Unfold(string option)
    {
        IElementHandle field = await AtRest(Field(option));
        await field.EvaluateFunctionAsync("field => field.closest('details')?.setAttribute('open', '')");
    }

    /// <summary>Gives an option its file.</summary>
    public async Task Attach(string option, string path)
    {
        await Unfold(option);
        await tab.Upload(Field(option, "[type=file]"), path);
        await See(Field(option, ".remove"));
    }

    /// <summary>Adds a row to a field of pairs, by the label of its button.</summary>
    public async Task AddPair(string option, string label, string key, string value)
    {
        await Unfold(option);
        await Press(label);
        await tab.Page.SelectAsync(Field(option, ".pair:last-child select"), key);
        await tab.Page.TypeAsync(Field(option, ".pair:last-child input"), value);
        await Keyboard.PressAsync("Tab");
    }

    /// <summary>Once the page says that it has kept everything.</summary>
    public async Task Reload()
    {
        await See("[data-kept=yes]");
        await tab.Page.ReloadAsync();
    }

    /// <summary>The command that is shown with the answer of this kind.</summary>
    public Task<string> Command(string kind) =>
        Text($"xpath///pre[@id = 'command'][starts-with(., 'fspda {kind} ')]");

    /// <summary>Searches for a treated unit, and takes the first match.</summary>
    public Task Treat(string search) => Type("treated", search, "Enter");

    /// <summary>Clicks at shares of the chart's width and height.</summary>
    public async Task ClickChart(decimal across, decimal down)
    {
        BoundingBox chart = await (await InView(".canvas")).BoundingBoxAsync();
        await tab.Page.Mouse.ClickAsync(chart.X + (across * chart.Width), chart.Y + (down * chart.Height));
    }

    public Task Choose(params string[] paths) => tab.Upload("#upload", paths);

    public Task Drop(string name, string text) => tab.Page.EvaluateExpressionAsync(
        $$"""
        {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([{{JsonSerializer.Serialize(text)}}], {{JsonSerializer.Serialize(name)}}));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }
        """);

    /// <summary>Presses Tab until the focus is on something that matches.</summary>
    public async Task TabTo(string selector)
    {
        for (int presses = 0; !await tab.Evaluate<bool>($"document.activeElement.matches(`{selector}`)"); presses++)
        {
            Assert.True(presses < 25, $"The keyboard does not reach {selector}.");
            await Keyboard.PressAsync("Tab");
        }
    }

    public async Task<byte[]> Save(string kind, string name)
    {
        await InView($"[data-file={kind}]");
        return await tab.Download($"[data-file={kind}]", name);
    }

    /// <summary>In the middle of the window, where the bar at the bottom cannot cover it.</summary>
    private async Task<IElementHandle> InView(string selector)
    {
        await See(selector);
        IElementHandle part = await AtRest(selector);
        await part.EvaluateFunctionAsync("part => part.scrollIntoView({ block: 'center' })");
        return part;
    }

    private async Task<IElementHandle> AtRest(string selector)
    {
        await tab.Page.WaitForSelectorAsync(selector);
        await Rest();
        return await tab.Page.WaitForSelectorAsync(selector);
    }
}
