using AspNetValidation.Contracts;
using AspNetValidation.FileRules;
using AspNetValidation.Forms;
using AspNetValidation.Schemas;

namespace AspNetValidation.Bodies;

/// <summary>What an endpoint takes from the body, and how large that may be.</summary>
internal sealed class BodyPlan
{
    public BodyPlan(BodySlot[] slots, DeclarativeValidationOptions options, string place)
    {
        Slots = slots;
        Allowance = FileAllowance.Capped(slots.Aggregate(Int128.Zero, (sum, slot) => sum + FileAllowance.Of(slot.Root.Target, options.Limits.MaxFileSize)));
        HasFiles = slots.SelectMany(slot => slot.Root.Reachable).Any(target => target.Kind == TargetKind.File);
        MediaTypes = new(options.MediaTypes, onlyMultipart: Array.TrueForAll(slots, slot => slot.Field is not null), place);
        if (slots.Count(slot => slot.Field is null) > 1)
        {
            throw SetupMistake.At(place, "A request has one body, but two parameters ask for it. Put both in one DTO.");
        }

        if (HasFiles && !MediaTypes.Accepted.Contains(AcceptedMediaTypes.Multipart))
        {
            throw SetupMistake.At(place, "The body has a file member, but MediaTypes leaves out multipart/form-data. Add it.");
        }
    }

    /// <summary>Stands for an optional <see cref="RequestBody{T}"/> parameter that is null, as against one whose value is.</summary>
    public static object NoWrapper { get; } = new();

    public BodySlot[] Slots { get; }

    /// <summary>The bytes that the file rules allow.</summary>
    public long Allowance { get; }

    public bool HasFiles { get; }

    public AcceptedMediaTypes MediaTypes { get; }
}
