using AspNetValidation;

namespace HttpBenchmarks.Memory;

/// <summary>Default options, and one rule on the DTO. Answers with the length of the stored file.</summary>
internal static class MemoryServer
{
    public const string Name = "memory";
    public const long MaxSize = 2 * FileSize.GB;

    public static WebApplication Build(WebApplicationBuilder builder)
    {
        builder.Services.AddDeclarativeValidation();
        var app = builder.Build();
        app.MapPost("/", (LargeUpload upload) =>
        {
            using var stored = upload.File.OpenReadStream();
            return stored.Length;
        });
        return app;
    }

    internal sealed record LargeUpload([MaxFileSize(MaxSize)] UploadedFile File) : IRequestBody<LargeUpload>;
}
