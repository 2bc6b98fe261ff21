using AspNetValidation.Walking;

namespace AspNetValidation.Binding;

/// <summary>What binding made, and where that falls short of what was sent.</summary>
internal readonly record struct BoundValue(object? Value, BindingGaps? Gaps)
{
    public static BoundValue Failed => new(null, BindingGaps.Failed);
}
