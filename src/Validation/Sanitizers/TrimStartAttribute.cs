namespace AspNetValidation;

/// <summary>Removes white space from the start.</summary>
public sealed class TrimStartAttribute : SanitizerAttribute<string>
{
    /// <inheritdoc/>
    public override string Sanitize(string value) => value.TrimStart();
}
