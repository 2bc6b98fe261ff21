using AspNetValidation.Plans;
using AspNetValidation.Violations;

namespace AspNetValidation.Walking;

/// <summary>One pass over one input: where it is, and what it has found. Binding and rules report here alike.</summary>
internal sealed class ValidationRun(ValidationSettings settings, IServiceProvider? services)
{
    private const string HiddenMessage = "Is not valid.";

    private Step[] _steps = new Step[4];
    private List<Violation>? _violations;

    public ValidationSettings Settings => settings;

    public IServiceProvider? Services => services;

    /// <summary>Set while more input may arrive. Only what is sure to stay wrong is then reported.</summary>
    public bool IsUnfinished { get; init; }

    public IReadOnlyList<Violation> Violations => (IReadOnlyList<Violation>?)_violations ?? [];

    public int Count => _violations?.Count ?? 0;

    public bool IsFull => Count >= settings.Limits.MaxErrors;

    public int Depth { get; private set; }

    public void Enter(MemberPlan member) => Enter(new Step(member, 0, false));

    public void Enter(long index) => Enter(new Step(null, index, true));

    public void Enter(PathSegment segment) => Enter(new Step(segment.Text, 0, segment.IsIndex));

    public void Leave() => Depth--;

    /// <summary>Reports at the current place.</summary>
    public void Report(Fault fault, object? value = null) => Report(CurrentPath(), fault, value);

    /// <summary>Reports at a member or key of the current place.</summary>
    public void ReportAt(string name, Fault fault) => Report([.. CurrentPath(), new(name)], fault);

    public void Report(PathSegment[] path, Fault fault, object? value = null)
    {
        if (IsFull)
        {
            return;
        }

        var message = settings.HideMessages ? HiddenMessage
            : fault.Template.Contains("{name}", StringComparison.Ordinal) ? MessageTemplate.Fill(fault.Template, fault.Arguments, path.LastOrDefault(step => !step.IsIndex).Text ?? "")
            : fault.Message;
        (_violations ??= []).Add(new(PathText.Of(path), fault.Code, message, settings.HideMessages ? null : fault.Arguments)
        {
            Value = value,
            Segments = path,
            Kind = fault.Kind,
        });
    }

    public PathSegment[] CurrentPath()
    {
        var path = new PathSegment[Depth];
        var length = 0;
        foreach (var (name, index, isIndex) in _steps.AsSpan(0, Depth))
        {
            if (name is not MemberPlan { WireName: "" })
            {
                path[length++] = name is null ? PathSegment.At(index) : new((name as MemberPlan)?.WireName ?? (string)name, isIndex);
            }
        }

        return length == Depth ? path : path[..length];
    }

    private void Enter(Step step)
    {
        if (Depth == _steps.Length)
        {
            Array.Resize(ref _steps, Depth * 2);
        }

        _steps[Depth++] = step;
    }

    /// <summary>A step of the path that is not yet text, as most never need to be.</summary>
    private readonly record struct Step(object? MemberOrName, long Index, bool IsIndex);
}
