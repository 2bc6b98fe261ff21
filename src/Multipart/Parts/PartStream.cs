using AspNetValidation.Streams;

namespace AspNetValidation.Parts;

/// <summary>A part's body as a stream.</summary>
internal sealed class PartStream(Part part) : ReadOnlyStream
{
    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        buffer.IsEmpty ? default : part.ReadAsync(buffer, cancellationToken);
}
