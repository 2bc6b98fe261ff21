using WebApi.Common;
using WebApi.Storage;

namespace WebApi.Profiles;

public sealed record Profile(Guid Id, string Name, string Email, int? Age, Address? Address, KeptFile Avatar)
{
    public string AvatarUrl => $"/profiles/{Id}/avatar";
}
