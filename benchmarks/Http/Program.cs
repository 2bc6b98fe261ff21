using HttpBenchmarks.Harness;
using HttpBenchmarks.Memory;

return args switch
{
    ["memory"] => await MemoryBenchmark.RunAsync(MemoryServer.MaxSize),
    ["memory", var text] when Sizes.TryParse(text, out var size) => await MemoryBenchmark.RunAsync(size),
    [ServerProcess.Command, MemoryServer.Name] => await ServerHost.RunAsync(MemoryServer.Build),
    _ => Usage(),
};

static int Usage()
{
    Console.Error.WriteLine("""
        Usage: dotnet run -c Release --project benchmarks/Http -- <command>

          memory [size]   The server's growth during one upload. A size is like 500MB; 2GB is the default and the most.
        """);
    return 2;
}
