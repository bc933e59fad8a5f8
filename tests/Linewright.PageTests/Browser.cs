using Linewright.Cli;

namespace Linewright.Tests;

/// <summary>Chromium from the PATH, and a server for it to visit.</summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright? playwright;
    private IBrowser? chromium;
    private PageServer? server;

    public async ValueTask InitializeAsync()
    {
        string[] names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        if (names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists) is not { } path)
            return;
        playwright = await Playwright.CreateAsync();
        chromium = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path });
        server = await PageServer.Start(new ServerOptions { Port = 0 });
        SetDefaultExpectTimeout(30_000);
    }

    /// <summary>The page in a fresh profile, with an example opened.</summary>
    public async Task<IPage> Open(string example)
    {
        const string Reason = "The page's tests need Chromium on the PATH (Debian package chromium).";
        Assert.False(chromium is null && Environment.GetEnvironmentVariable("CI") == "true", Reason);
        Assert.SkipWhen(chromium is null, Reason);
        var page = await chromium!.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1440, Height = 900 },
            }
        );
        await page.GotoAsync(server!.Address.AbsoluteUri);
        await Settled(page);
        await page.SelectOptionAsync("#examples", example);
        await Settled(page);
        return page;
    }

    public static Task Settled(IPage page) => Expect(page.Locator("#panel")).ToHaveAttributeAsync("aria-busy", "false");

    public async ValueTask DisposeAsync()
    {
        if (chromium is not null)
            await chromium.DisposeAsync();
        playwright?.Dispose();
        if (server is not null)
            await server.DisposeAsync();
    }
}
