namespace AspNetValidation.FileRules;

/// <summary>A rule that bounds the bytes of a list of files together.</summary>
internal interface IBoundsTotalSize
{
    long Bytes { get; }
}
