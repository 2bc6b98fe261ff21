using System.Globalization;

namespace AspNetValidation.Violations;

/// <summary>One step into a value: a member or key by name, or an item by the index that the client sent.</summary>
internal readonly record struct PathSegment(string Text, bool IsIndex = false)
{
    public static PathSegment At(long index) => new(index.ToString(CultureInfo.InvariantCulture), IsIndex: true);
}
