using System.Text.Json.Nodes;

namespace AspNetValidation;

/// <summary>The value is false. On a computed property, this states a rule about several members.</summary>
public sealed class IsFalseAttribute : RuleAttribute<bool>
{
    /// <inheritdoc/>
    protected override string DefaultMessage => "Must be false.";

    /// <inheritdoc/>
    public override bool IsValid(bool value) => !value;

    /// <inheritdoc/>
    protected override void AddKeywords(JsonObject schema, Type type) => schema["enum"] = new JsonArray(false);
}
