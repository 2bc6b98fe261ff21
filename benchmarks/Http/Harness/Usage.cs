namespace HttpBenchmarks.Harness;

/// <summary>What a server has spent since it started.</summary>
internal sealed record Usage(double CpuSeconds, long AllocatedBytes, double JitSeconds);
