using AspNetValidation;

namespace WebApi.Orders;

/// <summary>The query string of a search. The framework binds it, and then the rules run.</summary>
public sealed record OrderSearch([IsEmail] string Email, [Between(1, 100)] int Take = 20);
