using System.Collections;
using System.Runtime.InteropServices;
using AspNetValidation.Plans;
using AspNetValidation.Rules;
using AspNetValidation.Values;
using AspNetValidation.Violations;

namespace AspNetValidation.Walking;

/// <summary>Runs the rules of a value and of everything in it.</summary>
internal sealed class RuleWalker(PlanCatalog catalog, ValidationRun run)
{
    private static readonly Fault Undefined = Fault.InvalidType("Must be one of the defined values.");

    private PlanCatalog _catalog = catalog;
    private List<object>? _ancestors;
    private List<SkipRulesAttribute>? _skips;
    private int _nesting;

    /// <summary>How many values were found missing. Code that reads a whole object does not run over such holes.</summary>
    private int _holes;

    public void Walk(ValuePlan plan, object? value, BindingGaps? gaps) => Value(plan, value, gaps, new(run, null, null, null, null));

    /// <summary>Walks something that is not an object of its own type, such as a method's arguments.</summary>
    public void Walk(TypePlan plan, object owner, BindingGaps? gaps) => Members(plan, owner, gaps);

    private void Value(ValuePlan plan, object? value, BindingGaps? gaps, in RuleScope scope)
    {
        if (gaps is { IsUnbound: true } || run.IsFull)
        {
            return;
        }

        if (value is null || (plan.Inner is not null && Collections.IsUnset(value)))
        {
            Null(plan, scope);
            return;
        }

        if (plan.Enum?.Contains(EnumValues.BitsOf(value)) == false)
        {
            run.Report(Undefined, value);
            return;
        }

        if (gaps is not { HasLostItems: true })
        {
            Rules(plan, value, gaps, scope);
        }

        if (plan.Shape == ValueShape.Optional)
        {
            if (value is IOptional { IsPresent: true } optional)
            {
                Value(plan.Inner!, optional.Value, gaps, scope);
            }
        }
        else if (plan.HasMembers || plan.Inner is { IsIdle: false })
        {
            Inside(plan, value, gaps, scope);
        }
    }

    private void Null(ValuePlan plan, in RuleScope scope)
    {
        if (run.IsUnfinished)
        {
            return;
        }

        if (!plan.IsNullable && scope.Member is null or { IsInput: true })
        {
            _holes++;
            run.Report(Fault.Required);
            return;
        }

        Rules(plan, null, null, scope);
    }

    private void Rules(ValuePlan plan, object? value, BindingGaps? gaps, in RuleScope scope)
    {
        var before = run.Count;
        foreach (var rule in plan.Rules)
        {
            if ((value is not null || rule.Traits.HasFlag(RuleTraits.JudgesNull)) && IsSettled(rule, plan, value, gaps))
            {
                Apply(rule, value, scope, before);
            }
        }
    }

    /// <summary>While input is arriving, a collection or object may grow, and an unticked box may yet meet its ticked twin.</summary>
    private bool IsSettled(RuleAttribute rule, ValuePlan plan, object? value, BindingGaps? gaps) => plan.Shape switch
    {
        ValueShape.Object => !run.IsUnfinished && gaps is not { HasFailure: true },
        _ when !run.IsUnfinished => true,
        ValueShape.List or ValueShape.Dictionary => rule.FailsForGood(value!),
        _ => plan.Shape == ValueShape.Leaf && value is not false,
    };

    private void Apply(RuleAttribute rule, object? value, in RuleScope scope, int countBefore)
    {
        var isCutShort = run.Settings.StopAtFirstError && run.Count > countBefore;
        if (!isCutShort && !IsSkipped(rule) && RuleChoice.Applies(rule, scope))
        {
            rule.Check(value!, scope);
        }
    }

    private bool IsSkipped(RuleAttribute rule)
    {
        foreach (var skip in CollectionsMarshal.AsSpan(_skips))
        {
            if (skip.Covers(rule))
            {
                return true;
            }
        }

        return false;
    }

    private void Inside(ValuePlan plan, object value, BindingGaps? gaps, in RuleScope scope)
    {
        if (Collections.HasInstance(_ancestors, value))
        {
            return;
        }

        if (_nesting >= run.Settings.Limits.MaxDepth)
        {
            run.Report(Fault.TooDeep(run.Settings.Limits.MaxDepth));
            return;
        }

        _nesting++;
        (_ancestors ??= []).Add(value);
        var actual = plan.HasMembers ? _catalog.For(value.GetType()) : null;
        var contents = plan.Shape == ValueShape.Object && value is IEnumerable ? actual!.Self : plan;
        if (contents.Inner is { IsIdle: false } element)
        {
            Elements(element, (IEnumerable)value, contents.Shape == ValueShape.Dictionary, gaps, scope);
        }

        if (actual is not null)
        {
            Members(actual, value, gaps);
        }

        _ancestors.RemoveAt(_ancestors.Count - 1);
        _nesting--;
    }

    private void Elements(ValuePlan element, IEnumerable collection, bool isDictionary, BindingGaps? gaps, in RuleScope scope)
    {
        if (isDictionary)
        {
            foreach (var (key, value) in Collections.EntriesOf(collection))
            {
                var name = ValueText.Of(key);
                run.Enter(new PathSegment(name));
                Value(element, value, gaps?.Of(name), scope);
                run.Leave();
            }

            return;
        }

        var position = 0;
        foreach (var value in collection)
        {
            var sent = gaps?.At(position);
            run.Enter(sent?.Index ?? position);
            Value(element, value, sent?.Gaps, scope);
            run.Leave();
            position++;
        }
    }

    private void Members(TypePlan plan, object owner, BindingGaps? gaps)
    {
        var holesBefore = _holes;
        bool IsWhole() => _holes == holesBefore && gaps is not { HasFailure: true } && !run.IsUnfinished;

        foreach (var member in plan.Members)
        {
            if (member.Skip is not { Kinds.Count: 0 } ? !member.IsComputed || IsWhole() : !member.IsComputed)
            {
                Member(member, new(run, owner, plan, member, gaps));
            }
        }

        if (IsWhole())
        {
            var before = run.Count;
            foreach (var rule in plan.Rules)
            {
                Apply(rule, owner, new(run, owner, plan, null, gaps), before);
            }
        }
    }

    private void Member(MemberPlan member, in RuleScope scope)
    {
        var outerCatalog = _catalog;
        _catalog = member.Catalog ?? _catalog;
        if (member.Skip is not null)
        {
            (_skips ??= []).Add(member.Skip);
        }

        run.Enter(member);
        var value = member.Get(scope.Parent!);
        if (value is null || member.Skip is not { Kinds.Count: 0 })
        {
            Value(member.Value, value, scope.Gaps?.Of(member.Member.Name), scope);
        }

        run.Leave();
        if (member.Skip is not null)
        {
            _skips!.RemoveAt(_skips.Count - 1);
        }

        _catalog = outerCatalog;
    }
}
