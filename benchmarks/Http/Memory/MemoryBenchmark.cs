using System.Diagnostics;
using System.Globalization;
using AspNetValidation;
using HttpBenchmarks.Harness;

namespace HttpBenchmarks.Memory;

/// <summary>How far the server's working set rises during one large upload. Exits with 1 when the target is missed.</summary>
internal static class MemoryBenchmark
{
    private const long WarmUpSize = 4 * FileSize.MB;
    private const long Target = 50 * FileSize.MB;

    public static async Task<int> RunAsync(long size)
    {
        if (size > MemoryServer.MaxSize)
        {
            Console.Error.WriteLine($"The server takes at most {Sizes.Megabytes(MemoryServer.MaxSize)}.");
            return 2;
        }

        await using var server = await ServerProcess.StartAsync(MemoryServer.Name);
        using var client = new HttpClient { BaseAddress = server.Address, Timeout = TimeSpan.FromMinutes(10) };
        await UploadAsync(client, WarmUpSize);

        var before = server.WorkingSet;
        var clock = Stopwatch.StartNew();
        await UploadAsync(client, size);
        var seconds = clock.Elapsed.TotalSeconds;
        var peak = server.PeakWorkingSet;
        if (peak < before)
        {
            Console.Error.WriteLine("This system does not report the peak working set of a process.");
            return 2;
        }

        var met = peak - before < Target;
        Console.WriteLine($"Uploaded       {Sizes.Megabytes(size)} at {Sizes.Megabytes(size / seconds)}/s");
        Console.WriteLine($"After warm-up  {Sizes.Megabytes(before)}");
        Console.WriteLine($"Peak           {Sizes.Megabytes(peak)}");
        Console.WriteLine($"Growth         {Sizes.Megabytes(peak - before)} (target: under {Sizes.Megabytes(Target)}, {(met ? "met" : "missed")})");
        return met ? 0 : 1;
    }

    private static async Task UploadAsync(HttpClient client, long size)
    {
        using var body = new MultipartFormDataContent { { new GeneratedContent(size), "file", "large.bin" } };
        using var response = await client.PostAsync("/", body);
        var answer = await response.Content.ReadAsStringAsync();
        if (answer != size.ToString(CultureInfo.InvariantCulture))
        {
            throw new InvalidOperationException($"Sent {size} bytes, and the server answered {(int)response.StatusCode}: {answer}");
        }
    }
}
