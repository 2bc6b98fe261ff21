using System.Diagnostics.CodeAnalysis;

namespace AspNetValidation;

/// <summary>Runs the rules of any value, outside a request too. Take it from services, or use <see cref="DeclarativeValidator.Default"/>.</summary>
public interface IDeclarativeValidator
{
    /// <summary>Judges the value as it is, without sanitizing it.</summary>
    Validated<T> Validate<T>(T value);

    /// <summary>Whether <see cref="Validate"/> would find nothing wrong.</summary>
    bool IsValid<T>(T value);

    /// <summary>Runs the sanitizers. An object is changed in place and returned.</summary>
    T Sanitize<T>(T value);

    /// <summary>Binds JSON, sanitizes it and judges it, reporting binding errors and broken rules together.</summary>
    Validated<T> Parse<T>([StringSyntax(StringSyntaxAttribute.Json)] string json);

    /// <summary>The same from bytes, in UTF-8 or UTF-16.</summary>
    Validated<T> Parse<T>(ReadOnlyMemory<byte> json);
}
