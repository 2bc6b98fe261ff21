using System.Diagnostics.CodeAnalysis;
using AspNetValidation.Rules;

namespace AspNetValidation;

/// <summary>The text matches a regular expression somewhere; anchor it with <c>^</c> and <c>$</c> to match all of it. It cannot hang.</summary>
/// <param name="pattern">The regular expression. Its <c>$</c> does not match before a final line break.</param>
public sealed class MatchesAttribute([StringSyntax(StringSyntaxAttribute.Regex)] string pattern) : RuleAttribute<string>
{
    /// <summary>The regular expression.</summary>
    public string Pattern => pattern;

    /// <summary>Whether letter case is ignored.</summary>
    public bool IgnoreCase { get; set; }

    /// <inheritdoc/>
    protected override string DefaultMessage => "Must match the pattern {pattern}.";

    private SafePattern Compiled => field ??= new(pattern, IgnoreCase);

    /// <inheritdoc/>
    public override bool IsValid(string value) => Compiled.IsMatch(value);

    /// <inheritdoc/>
    protected override void AddArguments(IDictionary<string, object?> arguments) => arguments["pattern"] = pattern;

    internal override string? FindMistake(Type type) => Compiled.Mistake;
}
