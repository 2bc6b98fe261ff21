namespace AspNetValidation.Values;

/// <summary>The sorts of value that built-in rules tell apart.</summary>
[Flags]
internal enum ValueKinds
{
    None = 0,
    Text = 1,
    Number = 2,
    Boolean = 4,
    Date = 8,
    Enum = 16,

    /// <summary>A list, set or dictionary.</summary>
    Collection = 32,

    /// <summary>Whatever has no kind of its own, such as an object or a GUID.</summary>
    Other = 64,
    Optional = 128,
    File = 256,
    FileList = 512,
    Scalar = Text | Number | Boolean | Date | Enum | Other,
    Any = Scalar | Collection | File | FileList,
}
