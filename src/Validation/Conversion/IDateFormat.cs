namespace AspNetValidation.Conversion;

/// <summary>A rule that sets the form in which its date member is read.</summary>
internal interface IDateFormat
{
    string? Format { get; }
}
