using System.Text.Json.Serialization;

namespace AspNetValidation.Values;

/// <summary>Reaches an <see cref="Optional{T}"/> without making generic code at run time.</summary>
internal interface IOptional
{
    bool IsPresent { get; }

    object? Value { get; }

    IOptional With(object? value);

    JsonConverter CreateConverter();
}
