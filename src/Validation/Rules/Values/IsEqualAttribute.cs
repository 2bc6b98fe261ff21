namespace AspNetValidation;

/// <summary>The value equals a constant.</summary>
/// <param name="value">The value that is allowed.</param>
public sealed class IsEqualAttribute(object value) : EqualityRuleAttribute([value], allows: true)
{
    /// <summary>The value that is allowed.</summary>
    public object Value { get; } = value;

    /// <inheritdoc/>
    protected override string DefaultMessage => "Must be {value}.";

    /// <inheritdoc/>
    protected override void AddArguments(IDictionary<string, object?> arguments) => arguments["value"] = Value;
}
