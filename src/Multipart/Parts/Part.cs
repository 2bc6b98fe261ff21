using System.Runtime.CompilerServices;
using AspNetValidation.Binding;

namespace AspNetValidation.Parts;

/// <summary>One part of a form. Its body can be read until the next part is asked for.</summary>
internal sealed class Part(IPartSource source, Disposition disposition, string? contentType, Stream body)
{
    public Disposition Disposition => disposition;

    public string Name => disposition.Name!;

    public string? ContentType => contentType;

    public bool HasEnded { get; private set; }

    /// <summary>Whether it could be a file. What a text box sends, a part with no file name and no type but plain text, cannot.</summary>
    public bool MayBeFile => disposition.FileName is not null || (contentType is not null && !contentType.StartsWith("text/plain", StringComparison.OrdinalIgnoreCase));

    /// <summary>Reads some bytes, or none at the end. A part that is cut off throws, and never just ends.</summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        var count = HasEnded ? 0 : await source.ReadAsync(body, buffer, cancellationToken);
        HasEnded = count == 0;
        return count;
    }

    /// <summary>Discards the rest, and tells how much that was.</summary>
    public async ValueTask<long> DrainAsync()
    {
        if (HasEnded)
        {
            return 0;
        }

        using var scratch = new PooledBuffer();
        long drained = 0;
        while (!HasEnded)
        {
            drained += await ReadAsync(scratch.GetMemory(32 * 1024));
        }

        return drained;
    }
}
