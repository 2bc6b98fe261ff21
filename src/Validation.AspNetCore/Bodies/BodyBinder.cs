using System.Runtime.CompilerServices;
using System.Text;
using AspNetValidation.Binding;
using AspNetValidation.Endpoints;
using AspNetValidation.Forms;
using AspNetValidation.Parts;
using Microsoft.AspNetCore.Http.Features;

namespace AspNetValidation.Bodies;

/// <summary>Admits, reads, binds and judges a body. What keeps it from being read at all is thrown as a refusal.</summary>
internal static class BodyBinder
{
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public static async ValueTask<(object?[] Values, IReadOnlyList<Violation> Violations)> BindAsync(ValidatedRequest request, BodyPlan body)
    {
        var http = request.Context.Request;
        request.BeginReading(body.Allowance);
        var hasNoBody = http.ContentLength == 0 || request.Context.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false };
        var (format, charset) = hasNoBody && string.IsNullOrEmpty(http.ContentType) ? (BodyFormat.Json, null) : body.MediaTypes.Admit(request);
        if (format != BodyFormat.Json)
        {
            return await BindFormAsync(request, body, format, charset);
        }

        using var json = new PooledBuffer();
        await request.Body.ReadToEndAsync(json);
        var run = request.NewRun();
        var values = new object?[body.Slots.Length];
        for (var place = 0; place < values.Length; place++)
        {
            var slot = body.Slots[place];
            values[place] = slot.Field is null ? slot.Check(ValueReader.FromJson(slot.Root, json.Written, charset, run), run) : slot.Bind(default, run);
        }

        await run.FinishAsync(request.Context.RequestAborted);
        return (values, run.Violations);
    }

    private static async ValueTask<(object?[], IReadOnlyList<Violation>)> BindFormAsync(ValidatedRequest request, BodyPlan body, BodyFormat format, Encoding? charset)
    {
        await ForgeryGuard.CheckAsync(request);
        using var form = new FormContent(request, body.Slots, charset) { HousekeepingFields = request.Plan.Planner.HousekeepingFields };
        var reader = format == BodyFormat.Multipart || ReadFormSource.IsNeeded(request.Context) ? new MultipartFormReader(request, form) : null;
        var isWhole = true;
        if (reader is null)
        {
            await UrlEncodedReader.ReadAsync(request, form);
        }
        else
        {
            isWhole = await reader.ReadAsync();
        }

        var run = request.NewRun(isUnfinished: !isWhole);
        var values = form.Bind(run);

        // A doomed request may have files that were never stored, which an async rule would try to read.
        await (reader is { Prognosis.IsDoomed: true } ? default : run.FinishAsync(request.Context.RequestAborted));
        var violations = run.Count == 0 && reader?.Prognosis.Cause is { } cause ? cause : run.Violations;
        if (violations.Count > 0)
        {
            await request.EndFilesAsync(keeps: false);
        }

        return (values, violations);
    }
}
