namespace AspNetValidation;

/// <summary>Changes letters to upper case, the same in every culture.</summary>
public sealed class ToUpperAttribute : SanitizerAttribute<string>
{
    /// <inheritdoc/>
    public override string Sanitize(string value) => value.ToUpperInvariant();
}
