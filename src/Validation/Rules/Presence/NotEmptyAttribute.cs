using AspNetValidation.Rules;
using AspNetValidation.Values;
using AspNetValidation.Walking;

namespace AspNetValidation;

/// <summary>The text or collection is there and has something in it, or the <see cref="Guid"/> is not all zeros.</summary>
[Judges(ValueKinds.Text | ValueKinds.Collection)]
public sealed class NotEmptyAttribute : RuleAttribute
{
    internal override RuleTraits Traits => RuleTraits.JudgesNull;

    /// <inheritdoc/>
    protected override string DefaultMessage => "Must not be empty.";

    internal override bool CanJudge(Type type) => type == typeof(Guid) || base.CanJudge(type);

    internal override bool Passes(object? value, in RuleScope scope) => value switch
    {
        null => false,
        Guid id => id != Guid.Empty,
        _ => Sizes.Of(value) > 0,
    };
}
