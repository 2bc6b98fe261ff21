using AspNetValidation;

namespace WebApi.Tickets;

public sealed record NewTicket(
    [Trim, IsEmail] string Email,
    [Trim, Size(3, 120)] string Subject,
    [MaxFileSize(5 * FileSize.MB), HasExtension("pdf", "png", "jpg")] List<UploadedFile>? Attachments
) : IRequestBody<NewTicket>;
