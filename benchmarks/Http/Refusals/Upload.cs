namespace HttpBenchmarks.Refusals;

/// <summary>A file that must be refused: the signature, and then zeros.</summary>
internal sealed record Upload(string Title, string Path, byte[] Signature, int Status)
{
    public static Upload[] All { get; } =
    [
        new("too large", "/photo", [0xFF, 0xD8, 0xFF, 0xE0, 0, 16, .. "JFIF\0"u8], 413),
        new("wrong type", "/poster", [.. "%PDF-1.7\n"u8], 400),
    ];

    /// <summary>The file is sparse, so its size costs no disk.</summary>
    public string Write(string folder, long size)
    {
        using var file = File.Create(System.IO.Path.Combine(folder, "upload.jpg"));
        file.Write(Signature);
        file.SetLength(size);
        return file.Name;
    }
}
