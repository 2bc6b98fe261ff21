namespace App;

internal sealed class TakenNames
{
    public async Task<bool> HasAsync(string name)
    {
        await Task.Yield();
        return name == "admin";
    }
}

internal sealed class NameIsFree(TakenNames names) : IAsyncRule<string>
{
    public async ValueTask CheckAsync(string value, RuleContext context, CancellationToken cancellationToken)
    {
        if (await names.HasAsync(value))
        {
            context.Fail("Is already taken.", code: "taken");
        }
    }
}
