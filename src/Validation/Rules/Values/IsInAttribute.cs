using AspNetValidation.Rules;
using AspNetValidation.Values;
using AspNetValidation.Walking;

namespace AspNetValidation;

/// <summary>The value is one of those listed. Numbers are equal by value, whatever their types.</summary>
/// <param name="values">The values that are allowed.</param>
[Judges(ValueKinds.Scalar)]
public sealed class IsInAttribute(params object[] values) : RuleAttribute
{
    /// <summary>The values that are allowed.</summary>
    public IReadOnlyList<object> Values => values;

    /// <summary>Whether letter case is ignored in text.</summary>
    public bool IgnoreCase { get; set; }

    /// <inheritdoc/>
    protected override string DefaultMessage => "Must be one of: {values}.";

    /// <summary>Whether the text is one of the values.</summary>
    public bool IsValid(string value) => Constants.Contain(values, value, IgnoreCase);

    /// <inheritdoc/>
    protected override void AddArguments(IDictionary<string, object?> arguments) => arguments["values"] = values;

    internal override string? FindMistake(Type type) => Constants.FindMistake(values, type);

    internal override bool Passes(object value, in RuleScope scope) => Constants.Contain(values, value, IgnoreCase);
}
