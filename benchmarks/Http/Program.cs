using HttpBenchmarks.Harness;
using HttpBenchmarks.Memory;
using HttpBenchmarks.Requests;
using HttpBenchmarks.Servers;
using HttpBenchmarks.Uploads;

OrderedDictionary<string, Func<Task<bool>>> rates = new()
{
    ["json"] = RequestBenchmarks.JsonAsync,
    ["form"] = RequestBenchmarks.FormAsync,
    ["multipart"] = RequestBenchmarks.MultipartAsync,
    ["photo"] = RequestBenchmarks.PhotoAsync,
    ["upload"] = UploadBenchmark.RunAsync,
};

switch (args)
{
    case ["all"]:
        var areRatesMet = await CompareAsync(rates.Keys);
        Console.WriteLine();
        return await MemoryBenchmark.RunAsync(OurServer.MaxSize) && areRatesMet ? 0 : 1;
    case [_, ..] when args.All(rates.ContainsKey):
        return await CompareAsync(args) ? 0 : 1;
    case ["memory"]:
        return await MemoryBenchmark.RunAsync(OurServer.MaxSize) ? 0 : 1;
    case ["memory", var text] when Sizes.TryParse(text, out var size) && size <= OurServer.MaxSize:
        return await MemoryBenchmark.RunAsync(size) ? 0 : 1;
    case ["connections"]:
        await ConnectionsBenchmark.RunAsync();
        return 0;
    case [ServerProcess.Command, var name]:
        await ServerHost.RunAsync(name);
        return 0;
    default:
        Console.Error.WriteLine("""
            Usage: dotnet run -c Release --project benchmarks/Http -- <command>

              json, form, multipart   The order in that encoding, against the framework. Needs wrk.
              photo                   A 200 KB photo, against IFormFile. Needs wrk.
              upload                  512 MB kept on disk, against IFormFile and a copy.
              memory [size]           The server's growth during one upload. A size is like 500MB; 5GB is the default and the most.
              all                     All of the above, in about four minutes.
              connections             What large buffers cost with 1,000 connections.

            The exit code is 1 when a target is missed.
            """);
        return 2;
}

async Task<bool> CompareAsync(IEnumerable<string> names)
{
    Console.WriteLine(Comparison.Header);
    var areMet = true;
    foreach (var name in names)
    {
        areMet &= await rates[name]();
    }

    return areMet;
}
