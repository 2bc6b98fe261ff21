using System.Globalization;

namespace AspNetValidation.Violations;

/// <summary>One step into a value: a member or key by name, or an item by the index that the client sent.</summary>
internal readonly record struct PathSegment(string Text, bool IsIndex = false)
{
    /// <summary>The name in C#, where the step is a member.</summary>
    public string? MemberName { get; init; }

    public static PathSegment At(long index) => new(index.ToString(CultureInfo.InvariantCulture), IsIndex: true);
}
