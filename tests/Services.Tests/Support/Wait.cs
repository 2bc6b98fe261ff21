namespace AspNetValidation.Tests.Support;

internal static class Wait
{
    /// <summary>Only keeps a broken test from hanging.</summary>
    public static TimeSpan Limit => TimeSpan.FromMinutes(1);

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static async Task UntilAsync(Func<Task<bool>> condition)
    {
        using var limit = new CancellationTokenSource(Limit);
        while (!await condition())
        {
            await Task.Delay(20, limit.Token);
        }
    }
}
