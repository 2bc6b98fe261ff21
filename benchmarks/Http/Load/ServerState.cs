using HttpBenchmarks.Harness;

namespace HttpBenchmarks.Load;

internal sealed record ServerState(int ServerErrors, int LoggedErrors, int TempFiles, int Handles)
{
    public bool IsClean => this is { ServerErrors: 0, LoggedErrors: 0, TempFiles: 0 };

    /// <summary>Files are deleted just after the answer, so this gives them up to five seconds to go.</summary>
    public static async Task<ServerState> SettledAsync(ServerProcess server)
    {
        for (var tries = 0; ; tries++)
        {
            var state = (await server.Client.GetFromJsonAsync<ServerState>("/state"))!;
            if (state.TempFiles == 0 || tries == 50)
            {
                return state;
            }

            await Task.Delay(100);
        }
    }
}
