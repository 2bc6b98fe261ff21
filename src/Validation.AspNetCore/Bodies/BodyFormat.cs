namespace AspNetValidation.Bodies;

/// <summary>How a body is encoded.</summary>
internal enum BodyFormat
{
    Json,
    UrlEncoded,
    Multipart,

    /// <summary>Text, for a string.</summary>
    Text,

    /// <summary>Anything, for a byte array.</summary>
    Bytes,

    /// <summary>Anything, for a file.</summary>
    File,

    /// <summary>Whatever a user's reader takes.</summary>
    Custom,
}
