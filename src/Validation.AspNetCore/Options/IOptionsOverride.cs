namespace AspNetValidation.Options;

/// <summary>Endpoint metadata that makes an endpoint ours and changes its options.</summary>
internal interface IOptionsOverride
{
    void Apply(DeclarativeValidationOptions options);
}
