namespace AspNetValidation;

/// <summary>A place that uploads stream to. Choose it with <see cref="FileStorageOptions.UseStorage{T}"/>.</summary>
public interface IFileStorage
{
    /// <summary>Starts to store a file whose first bytes have passed its rules.</summary>
    ValueTask<IFileWrite> OpenWriteAsync(FileDescription file, CancellationToken cancellationToken);
}
