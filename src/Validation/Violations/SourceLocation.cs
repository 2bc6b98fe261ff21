namespace AspNetValidation;

/// <summary>A place in the application's source.</summary>
/// <param name="File">The file's path, as the compiler knew it.</param>
/// <param name="Line">The line, from 1.</param>
public sealed record SourceLocation(string File, int Line);
