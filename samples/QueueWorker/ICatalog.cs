namespace QueueWorker;

public interface ICatalog
{
    ValueTask<bool> HasAsync(string sku, CancellationToken cancellationToken);
}
