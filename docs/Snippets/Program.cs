using AspNetValidation;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddDeclarativeValidation();

var app = builder.Build();
app.MapPost("/profiles", async (NewProfile profile) =>
{
    await profile.Avatar.SaveAsAsync(Path.Combine("avatars", $"{Guid.NewGuid()}.{profile.Avatar.Extension}"));
    return Results.Created();
});
app.Run();

public sealed record NewProfile(
    [Trim, Size(2, 50)] string Name,
    [IsEmail] string Email,
    [IsFile, MaxFileSize(2 * FileSize.MB), HasMimeType("image/png", "image/jpeg")] UploadedFile Avatar
) : IRequestBody<NewProfile>;
