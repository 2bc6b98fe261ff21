using AspNetValidation;

namespace WebApi.Storage;

/// <summary>Where uploads are kept, so that no handler knows whether that is a folder or a bucket.</summary>
public interface IFileStore
{
    Task<KeptFile> KeepAsync(UploadedFile file, string folder);

    Task<IResult> ServeAsync(KeptFile file, HttpResponse response);
}
