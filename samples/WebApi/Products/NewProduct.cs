using AspNetValidation;

namespace WebApi.Products;

/// <summary>What the page in <c>wwwroot</c> sends. Its inputs are named after these members.</summary>
public sealed record NewProduct(
    [Trim, Size(3, 60)] string Name,
    [Trim, IsEmail] string SellerEmail,
    [NotEmpty, Size(Max = 10)] List<Variant> Variants,
    [IsFile, MaxFileSize(10 * FileSize.MB), HasMimeType("image/png", "image/jpeg", "image/webp")] UploadedFile Photo,
    [Size(Max = 3), MaxFileSize(10 * FileSize.MB), HasMimeType("application/pdf")] List<UploadedFile> Manuals
) : IRequestBody<NewProduct>;
