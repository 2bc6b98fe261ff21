namespace AspNetValidation.Parts;

/// <summary>Gives a form's parts in order. Whatever is wrong with their framing surfaces as a refusal.</summary>
internal interface IPartSource
{
    /// <summary>Discards what is unread of the current part and gives the next, or null at the end.</summary>
    ValueTask<Part?> NextAsync();

    /// <summary>Reads from the body of the current part.</summary>
    ValueTask<int> ReadAsync(Stream body, Memory<byte> buffer, CancellationToken cancellationToken);
}
