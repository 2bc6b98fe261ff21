namespace Sample.Tests;

public sealed class TranslationTests
{
    [Theory]
    [InlineData("de", "Muss zwischen 1 und 100 liegen.")]
    [InlineData("de-AT, en;q=0.5", "Muss zwischen 1 und 100 liegen.")]
    [InlineData("fr", "Must be between 1 and 100.")]
    public async Task An_error_is_in_the_language_asked_for_or_else_in_English(string language, string expected)
    {
        await using var app = new SampleApp();
        var client = app.CreateClient();
        client.DefaultRequestHeaders.Add("Accept-Language", language);

        var problem = await (await client.GetAsync("/profiles?take=0")).JsonAsync();

        Assert.Equal(expected, (string)problem["errors"]["take"][0]);
    }
}
