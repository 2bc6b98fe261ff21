namespace HttpBenchmarks.Limits;

/// <summary>A request that presses on a limit. Its body is made as it is sent, a piece at a time.</summary>
internal sealed record Probe(string Title, string ContentType, IEnumerable<byte[]> Body)
{
    public string ContentEncoding { get; init; } = "identity";

    public TimeSpan Pause { get; init; }

    /// <summary>How many are sent at once. None is finished until all have sent their pieces.</summary>
    public int Copies { get; init; } = 1;
}
