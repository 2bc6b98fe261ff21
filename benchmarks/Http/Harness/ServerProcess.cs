using System.Diagnostics;

namespace HttpBenchmarks.Harness;

/// <summary>A server on loopback in a process of its own, so that the client's memory and pauses are not counted.</summary>
internal sealed class ServerProcess(Process process, Uri address) : IAsyncDisposable
{
    public const string Command = "serve";

    public Uri Address => address;

    public long WorkingSet => Refreshed().WorkingSet64;

    public long PeakWorkingSet => Refreshed().PeakWorkingSet64;

    public static async Task<ServerProcess> StartAsync(string name)
    {
        var process = Process.Start(new ProcessStartInfo("dotnet", [typeof(ServerProcess).Assembly.Location, Command, name])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;
        var address = await process.StandardOutput.ReadLineAsync()
            ?? throw new InvalidOperationException($"The server '{name}' ended before it listened.");
        return new ServerProcess(process, new Uri(address));
    }

    public async ValueTask DisposeAsync()
    {
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private Process Refreshed()
    {
        process.Refresh();
        return process;
    }
}
