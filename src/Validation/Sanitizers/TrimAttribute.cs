namespace AspNetValidation;

/// <summary>Removes white space from both ends.</summary>
public sealed class TrimAttribute : SanitizerAttribute<string>
{
    /// <inheritdoc/>
    public override string Sanitize(string value) => value.Trim();
}
