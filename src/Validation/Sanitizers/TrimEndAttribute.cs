namespace AspNetValidation;

/// <summary>Removes white space from the end.</summary>
public sealed class TrimEndAttribute : SanitizerAttribute<string>
{
    /// <inheritdoc/>
    public override string Sanitize(string value) => value.TrimEnd();
}
