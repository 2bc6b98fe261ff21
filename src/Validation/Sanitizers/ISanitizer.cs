namespace AspNetValidation;

/// <summary>What every sanitizer with services has. Implement <see cref="ISanitizer{T}"/>.</summary>
public interface ISanitizer
{
    internal static virtual bool CanClean(Type type) => false;

    internal object? Clean(object value);
}
