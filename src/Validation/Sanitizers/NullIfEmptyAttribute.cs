namespace AspNetValidation;

/// <summary>Replaces empty text with null. Put <c>Trim</c> before it to do the same to white space.</summary>
public sealed class NullIfEmptyAttribute : SanitizerAttribute<string>
{
    /// <inheritdoc/>
    public override string? Sanitize(string value) => value.Length == 0 ? null : value;
}
