namespace HttpBenchmarks.Harness;

/// <summary>How many requests or megabytes were done in how long.</summary>
internal readonly record struct Work(double Units, double Seconds);
