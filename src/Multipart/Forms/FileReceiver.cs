using System.Runtime.InteropServices;
using AspNetValidation.Binding;
using AspNetValidation.Contracts;
using AspNetValidation.FileRules;
using AspNetValidation.Files;
using AspNetValidation.FileTypes;
using AspNetValidation.Intake;
using AspNetValidation.Parts;
using AspNetValidation.Storage;
using AspNetValidation.Violations;
using AspNetValidation.Walking;

namespace AspNetValidation.Forms;

/// <summary>Takes a form's files, judging each while its bytes arrive.</summary>
internal sealed class FileReceiver(RequestIntake intake, FormContent form, Prognosis prognosis)
{
    private readonly FileIdentifier _identifier = FileFacts.IdentifierOf(intake.Services);
    private Dictionary<Target, long>? _bytesInLists;

    public async ValueTask ReceiveAsync(Part part, NameRoute route, Target target)
    {
        var facts = new FileFacts(_identifier, part.Name, part.Disposition.FileName ?? "", part.ContentType);
        using var transfer = new FileTransfer(intake, part, facts);
        transfer.HashFor(target.Plan.Rules);
        await transfer.ReadHeadAsync();
        if (facts.Length == 0 && string.IsNullOrEmpty(part.Disposition.FileName))
        {
            intake.CountField();
            form.Add(part, InputKind.Nothing);
            return;
        }

        intake.CountFile();
        var file = new UploadedFile(facts);
        var place = form.Add(part, InputKind.File, file);

        // The rules run again on the bound value, which is what reports them. Here they only save work.
        var rules = route.IsUncertain ? [] : Array.FindAll(target.Plan.Rules, IsCertain);
        var list = route.IsUncertain ? null : route.List;
        var limit = intake.Limits.MaxFileSize ?? long.MaxValue;
        var room = Math.Min(limit, Math.Min(RoomIn(list), LargestAllowed(route)));
        var isStored = facts.Length <= room && Admit(rules, facts) && await transfer.StoreAsync(file, ChooseStorage(), () => facts.Length <= room);
        if (!isStored || !Admit(rules, facts))
        {
            facts.IsRefused = true;
            var tooLarge = facts.Length > limit ? Fault.TooLarge("maxFileSize", "Must be at most {max:size}.", limit)
                : facts.Length > room && route.IsUncertain ? Fault.TooLarge("maxFileSize", "Must be at most {max:size}.", room)
                : null;
            form.Fields[place] = tooLarge is null ? form.Fields[place] : form.Fields[place] with { Kind = InputKind.Fault, Value = tooLarge };
            prognosis.Doom(intake.Describe(tooLarge ?? Fault.NotValid, part.Name));
            facts.Length += await part.DrainAsync();
            facts.IsWhole = true;
        }

        if (list is not null)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_bytesInLists ??= [], list, out _) += facts.Length;
        }
    }

    private static bool Admit(RuleAttribute[] rules, FileFacts facts) => Array.TrueForAll(rules, rule => (rule as FileRuleAttribute)?.Admits(facts) != false);

    private bool IsCertain(RuleAttribute rule) => RuleChoice.IsCertain(rule, intake.Settings);

    /// <summary>Of several members that the file may turn out to be for, the most generous decides.</summary>
    private long LargestAllowed(NameRoute route) => route.MaySkipRules ? long.MaxValue : route.Targets.Max(target =>
        target.Plan.Rules.Where(IsCertain).OfType<MaxFileSizeAttribute>().Min(rule => (long?)rule.Bytes) ?? long.MaxValue);

    private long RoomIn(Target? list) => list?.Plan.Rules.Where(IsCertain).OfType<IBoundsTotalSize>().Min(rule => (long?)rule.Bytes) is { } total
        ? total - (_bytesInLists?.GetValueOrDefault(list) ?? 0)
        : long.MaxValue;

    /// <summary>What is left to read of a doomed request is small. It is held in memory, so that its files can still be judged.</summary>
    private IFileStorage ChooseStorage()
    {
        var files = intake.Files;
        var costsLittle = files is { Custom: null, Storage: not StorageKind.TempDisk } && intake.Context.Request.ContentLength <= files.MemoryThreshold;
        if (!costsLittle)
        {
            prognosis.Look();
        }

        return prognosis.IsDoomed ? new LocalStorage(StorageKind.Memory, files) : intake.Storage;
    }
}
