using System.Text.Json.Serialization.Metadata;

namespace AspNetValidation.Contracts;

/// <summary>A member that input can set.</summary>
internal sealed class MemberContract(JsonPropertyInfo property, string memberName, Target target)
{
    public JsonPropertyInfo Property => property;

    public string WireName => property.Name;

    public string MemberName => memberName;

    public Target Target => target;

    public bool SkipsRules { get; init; }

    public bool IsRequired { get; } = property.IsRequired;

    /// <summary>The JSON for what a form means by leaving the member out: an unticked box, or a list with no rows.</summary>
    public string? WhenMissingFromForm { get; set; }

    /// <summary>Whether the member has no value of its own to fall back on, so that it would be left null.</summary>
    public bool HasNoDefault { get; set; }
}
