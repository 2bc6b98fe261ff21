using AspNetValidation;

namespace ExternalContracts;

public sealed record Supplier([IsEmail] string Email, [Between(1, 5)] int Rating);
