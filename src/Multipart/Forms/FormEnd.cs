namespace AspNetValidation.Forms;

/// <summary>Where the reading of a form stopped.</summary>
internal enum FormEnd
{
    Whole,

    /// <summary>Early, as it was sure to fail. What has not arrived must not be called missing.</summary>
    CutShort,

    /// <summary>At a file that the handler is to read.</summary>
    AtStreamedFile,
}
