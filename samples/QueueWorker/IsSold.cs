using AspNetValidation;

namespace QueueWorker;

[Remember(Seconds = 60, KeyPrefix = "shop")]
public sealed class IsSold(ICatalog catalog) : IAsyncRule<string>
{
    public async ValueTask CheckAsync(string value, RuleContext context, CancellationToken cancellationToken)
    {
        if (!await catalog.HasAsync(value, cancellationToken))
        {
            context.Fail("Is not in the catalog.");
        }
    }
}
