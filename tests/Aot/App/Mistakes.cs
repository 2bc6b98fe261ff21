namespace App;

/// <summary>Set-up mistakes, each of which must stop the application.</summary>
internal static class Mistakes
{
    public static void MapMistake(this WebApplication app, string? mistake)
    {
        if (mistake == "schema")
        {
            Console.WriteLine(DeclarativeValidator.Default.IsValid(new Hidden("")));
        }
        else if (mistake == "initialiser")
        {
            app.MapPost("/mistake", (LostInitialiser body) => body.Size);
        }
        else if (mistake == "context")
        {
            app.MapPost("/mistake", (Unlisted body) => body.Name);
        }
        else if (mistake == "optional")
        {
            app.MapPost("/mistake", (UnlistedInside body) => $"{body.Price.IsPresent}");
        }
    }

    internal sealed record LostInitialiser(string Name) : IRequestBody<LostInitialiser>
    {
        public int Size { get; init; } = 25;
    }

    internal sealed record Unlisted(string Name) : IRequestBody<Unlisted>;

    internal sealed record UnlistedInside(Optional<decimal?> Price) : IRequestBody<UnlistedInside>;

    private sealed record Hidden([NotBlank] string Name);
}
