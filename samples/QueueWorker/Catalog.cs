namespace QueueWorker;

/// <summary>Stands where an application would ask its database.</summary>
internal sealed class Catalog : ICatalog
{
    public ValueTask<bool> HasAsync(string sku, CancellationToken cancellationToken) => new(sku is "TEA-1" or "MUG-2");
}
