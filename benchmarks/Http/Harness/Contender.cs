namespace HttpBenchmarks.Harness;

/// <summary>A row of a comparison. The first row is the peer, and a target is a multiple of its rate.</summary>
internal sealed record Contender(string Label, string Server, double? Target = null);
