using System.Collections.Concurrent;

namespace AspNetValidation.Events;

/// <summary>Keeps a tag's values few and plain, even when a user's rule or detector makes them from its input.</summary>
internal sealed class BoundedNames
{
    public const string Other = "_OTHER";

    private const int Most = 256;
    private const int Longest = 128;

    private readonly ConcurrentDictionary<string, bool> _known = new(StringComparer.Ordinal);
    private int _count;

    public string Admit(string name)
    {
        if (_known.ContainsKey(name))
        {
            return name;
        }

        if (_count >= Most || name.Length > Longest || name.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            return Other;
        }

        if (_known.TryAdd(name, true))
        {
            Interlocked.Increment(ref _count);
        }

        return name;
    }
}
