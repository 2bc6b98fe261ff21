using AspNetValidation.Plans;
using AspNetValidation.Values;
using AspNetValidation.Violations;

namespace AspNetValidation.Walking;

/// <summary>What is around the value that a rule judges.</summary>
/// <param name="Run">The pass that it is judged in.</param>
/// <param name="Parent">The object whose member it is, or is in. For a rule on a whole object, that object.</param>
/// <param name="Owner">The plan of <paramref name="Parent"/>.</param>
/// <param name="Member">The member, if any.</param>
/// <param name="Gaps">What binding could not give <paramref name="Parent"/>.</param>
internal readonly record struct RuleScope(ValidationRun Run, object? Parent, TypePlan? Owner, MemberPlan? Member, BindingGaps? Gaps)
{
    public IServiceProvider? Services => Run.Services;

    public TimeProvider Time => Services?.GetService(typeof(TimeProvider)) as TimeProvider ?? TimeProvider.System;

    /// <summary>The value of a member that the rule lists in <see cref="RuleAttribute.Siblings"/>. An absent optional is null.</summary>
    public object? Sibling(string name)
    {
        var value = Owner!.Find(name)!.Get(Parent!);
        return value is IOptional optional ? optional.IsPresent ? optional.Value : null : value;
    }

    /// <summary>That member's name as the client knows it.</summary>
    public string SiblingName(string name) => Owner!.Find(name)!.WireName;

    public void Report(RuleAttribute rule, Fault fault, object? value) => Run.Report(fault, value);
}
