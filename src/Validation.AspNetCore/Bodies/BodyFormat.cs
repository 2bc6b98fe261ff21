namespace AspNetValidation.Bodies;

/// <summary>How a body is encoded.</summary>
internal enum BodyFormat
{
    Json,
    UrlEncoded,
    Multipart,
}
