using AspNetValidation;
using WebApi.Common;

namespace WebApi.Profiles;

public sealed record NewProfile(
    [Trim, Size(2, 50)] string Name,
    [IsEmail, Check<EmailIsFree>] string Email,
    [Between(13, 120)] int? Age,
    Address? Address,
    [IsFile, MaxFileSize(2 * FileSize.MB), HasMimeType("image/png", "image/jpeg")] UploadedFile Avatar
) : IRequestBody<NewProfile>;
