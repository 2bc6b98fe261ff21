using AspNetValidation;

namespace ExternalContracts;

public abstract class Audited
{
    [Size(3, 20)]
    public required string Reason { get; init; }
}
