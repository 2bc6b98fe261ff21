namespace Contracts;

public sealed record Address([Trim, Size(2, 40)] string City, [IsCountryCode] string Country = "DE");
