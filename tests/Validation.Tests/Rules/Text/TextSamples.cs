namespace AspNetValidation.Tests.Rules.Text;

public sealed class TextSamples
{
    [Matches("^[a-z]+$")]
    public string? Matches { get; set; }

    [Contains("ab")]
    public string? Contains { get; set; }

    [Contains("é", IgnoreCase = true)]
    public string? ContainsAnyCase { get; set; }

    [NotContains("ab")]
    public string? NotContains { get; set; }

    [StartsWith("ab")]
    public string? StartsWith { get; set; }

    [EndsWith("ab")]
    public string? EndsWith { get; set; }

    [IsAlpha]
    public string? IsAlpha { get; set; }

    [IsAlpha(AsciiOnly = true)]
    public string? AsciiAlpha { get; set; }

    [IsAlphanumeric]
    public string? IsAlphanumeric { get; set; }

    [IsAlphanumeric(AsciiOnly = true)]
    public string? AsciiAlphanumeric { get; set; }

    [IsAscii]
    public string? IsAscii { get; set; }

    [IsLowercase]
    public string? IsLowercase { get; set; }

    [IsUppercase]
    public string? IsUppercase { get; set; }

    [IsStrongPassword]
    public string? IsStrongPassword { get; set; }

    [IsStrongPassword(MinLength = 3, MinDigits = 2, MinLowercase = 0, MinUppercase = 0, MinSymbols = 0)]
    public string? Pin { get; set; }
}
