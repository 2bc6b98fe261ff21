using AspNetValidation;

namespace WebApi.Tickets;

/// <summary>Has no <c>IRequestBody</c>, so MVC binds it, from JSON only, and then the rules run.</summary>
public sealed record Reply([NotBlank, Size(Max = 2000)] string Text);
