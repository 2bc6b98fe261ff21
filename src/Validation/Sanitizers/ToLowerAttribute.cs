namespace AspNetValidation;

/// <summary>Changes letters to lower case, the same in every culture.</summary>
public sealed class ToLowerAttribute : SanitizerAttribute<string>
{
    /// <inheritdoc/>
    public override string Sanitize(string value) => value.ToLowerInvariant();
}
