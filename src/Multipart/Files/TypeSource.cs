namespace AspNetValidation;

/// <summary>Who says what a file is.</summary>
public enum TypeSource
{
    /// <summary>Its bytes.</summary>
    Content,

    /// <summary>The client, by the content type or the file name that it sent.</summary>
    Client,

    /// <summary>For rules: its bytes, and the client only where nothing recognises those.</summary>
    ContentThenClient,
}
