using System.Text;
using System.Text.Json.Nodes;

namespace AspNetValidation;

/// <summary>The text has no character above U+007F.</summary>
public sealed class IsAsciiAttribute : RuleAttribute<string>
{
    /// <inheritdoc/>
    protected override string DefaultMessage => "Must contain only ASCII characters.";

    /// <inheritdoc/>
    public override bool IsValid(string value) => Ascii.IsValid(value);

    /// <inheritdoc/>
    protected override void AddKeywords(JsonObject schema, Type type) => schema["pattern"] = @"^[\x00-\x7F]*$";
}
