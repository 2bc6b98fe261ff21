using AspNetValidation.Binding;
using AspNetValidation.Contracts;
using AspNetValidation.Conversion;
using AspNetValidation.Intake;
using AspNetValidation.Parts;
using Microsoft.Net.Http.Headers;

namespace AspNetValidation.Forms;

/// <summary>Reads a multipart form to its end, or for a little while after it is sure to fail. Where a part's name leads decides what it is.</summary>
internal sealed class MultipartFormReader(RequestIntake intake, FormContent form)
{
    private readonly Prognosis _prognosis = new(intake, form);
    private readonly IPartSource _parts = MultipartSource.Open(intake);
    private FileReceiver? _files;

    public Prognosis Prognosis => _prognosis;

    /// <summary>Gives false when it stopped early, so that what has not arrived must not be called missing.</summary>
    public async ValueTask<bool> ReadAsync()
    {
        try
        {
            while (await _parts.NextAsync() is { } part)
            {
                form.CheckDepth(part.Name);
                var route = part.MayBeFile ? form.RouteOf(part.Name) : null;
                if (route?.Targets.Find(target => target.Kind == TargetKind.File) is { } target)
                {
                    await (_files ??= new(intake, form, _prognosis)).ReceiveAsync(part, route, target);
                }
                else
                {
                    await ReadFieldAsync(part, isWanted: route is { Targets.Count: > 0 } || part.Disposition.FileName is null);
                }
            }

            return true;
        }
        catch (ViolationException refusal) when (_prognosis.IsDoomed && refusal.Violations is [{ Code: "maxBodySize" }])
        {
            return false;
        }
    }

    private async ValueTask ReadFieldAsync(Part part, bool isWanted)
    {
        intake.CountField();
        if (!isWanted)
        {
            // It is noted, so that it can be reported as unknown, and its bytes are dropped.
            form.Add(part, InputKind.File);
            await part.DrainAsync();
            return;
        }

        var start = form.Bytes.Length;
        while (await part.ReadAsync(form.Bytes.GetMemory(256)) is > 0 and var count)
        {
            form.Bytes.Advance(count);
            if (form.Bytes.Length - start > intake.Limits.MaxFieldSize)
            {
                throw form.RefuseFieldSize(part.Name);
            }

            form.CheckDataSize();
        }

        var text = start..form.Bytes.Length;
        var label = part.ContentType is not null && MediaTypeHeaderValue.TryParse(part.ContentType, out var type) ? HeaderUtilities.RemoveQuotes(type.Charset).Value : null;
        var charset = string.IsNullOrEmpty(label) ? null : Charsets.Find(label) ?? throw intake.Refuse(Charsets.Unknown, part.Name);
        var place = form.Add(part, part.Disposition.FileName is "" && start == form.Bytes.Length ? InputKind.Nothing : InputKind.Text);
        form.Fields[place] = form.Fields[place] with { Text = text, Charset = charset };
    }
}
