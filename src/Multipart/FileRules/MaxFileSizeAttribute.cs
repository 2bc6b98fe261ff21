using AspNetValidation.Files;
using AspNetValidation.Rules;

namespace AspNetValidation;

/// <summary>The file is no larger than this. The request's size limit is raised to make room for it, and a larger one gets 413.</summary>
/// <param name="bytes">The largest size that passes.</param>
public sealed class MaxFileSizeAttribute(long bytes) : FileRuleAttribute
{
    /// <summary>The largest size that passes.</summary>
    public long Bytes => bytes;

    internal override RuleTraits Traits => RuleTraits.LimitsSize;

    /// <inheritdoc/>
    protected override string DefaultMessage => "Must be at most {max:size}.";

    /// <inheritdoc/>
    protected override void AddArguments(IDictionary<string, object?> arguments) => arguments["max"] = bytes;

    internal override string? FindMistake(Type type) => bytes < 0 ? "Its size is negative. Write it like 2 * FileSize.MB." : null;

    internal override bool Admits(FileFacts file) => file.Length <= bytes;
}
