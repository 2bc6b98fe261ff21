namespace HttpBenchmarks.Harness;

/// <summary>The child's side of <see cref="ServerProcess"/>.</summary>
internal static class ServerHost
{
    public static async Task<int> RunAsync(Func<WebApplicationBuilder, WebApplication> build)
    {
        var builder = WebApplication.CreateBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");

        // Standard output is for the address alone.
        builder.Logging.SetMinimumLevel(LogLevel.Warning).AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

        await using var app = build(builder);
        await app.StartAsync();
        Console.WriteLine(app.Urls.Single());

        // Standard input closes however the parent ends, so no server is left running.
        await Console.In.ReadToEndAsync();
        await app.StopAsync();
        return 0;
    }
}
