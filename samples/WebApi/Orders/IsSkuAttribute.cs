using AspNetValidation;

namespace WebApi.Orders;

/// <summary>A rule of the application's own. Its error code is <c>isSku</c>.</summary>
public sealed class IsSkuAttribute : RuleAttribute<string>
{
    public IsSkuAttribute() => Message = "Must be three capital letters, a dash and a number, like TEA-1.";

    public override bool IsValid(string value) =>
        value is [_, _, _, '-', _, ..] && value[..3].All(char.IsAsciiLetterUpper) && value[4..].All(char.IsAsciiDigit);
}
