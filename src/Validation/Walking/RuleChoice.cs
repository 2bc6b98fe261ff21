using AspNetValidation.Rules;

namespace AspNetValidation.Walking;

/// <summary>Decides whether a rule runs on this input.</summary>
internal static class RuleChoice
{
    /// <summary>Whether the settings choose the rule, whatever the input.</summary>
    public static bool IsChosen(RuleAttribute rule, ValidationSettings settings) =>
        !settings.SkipsRules && (rule.Groups is null or [] || rule.Groups.Intersect(settings.Groups, StringComparer.OrdinalIgnoreCase).Any());

    public static bool Applies(RuleAttribute rule, in RuleScope scope)
    {
        if (!IsChosen(rule, scope.Run.Settings))
        {
            return false;
        }

        if (scope.Run.IsUnfinished && (rule.When is not null || rule.Traits.HasFlag(RuleTraits.ReadsParent) || rule.Siblings.Any()))
        {
            return false;
        }

        if (scope.Gaps is { HasFailure: true } gaps && rule.Siblings.Any(name => gaps.Of(name) == BindingGaps.Failed))
        {
            return false;
        }

        return rule.When is null || Holds(rule.When, scope);
    }

    private static bool Holds(string condition, in RuleScope scope)
    {
        try
        {
            return scope.Sibling(condition) is true;
        }
        catch (Exception) when (scope.Gaps is { HasFailure: true })
        {
            // A computed condition tripped over a member that did not bind. That member is reported, so the input fails anyway.
            return false;
        }
    }
}
