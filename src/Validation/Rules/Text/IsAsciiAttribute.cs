using System.Text;

namespace AspNetValidation;

/// <summary>The text has no character above U+007F.</summary>
public sealed class IsAsciiAttribute : RuleAttribute<string>
{
    /// <inheritdoc/>
    protected override string DefaultMessage => "Must contain only ASCII characters.";

    /// <inheritdoc/>
    public override bool IsValid(string value) => Ascii.IsValid(value);
}
