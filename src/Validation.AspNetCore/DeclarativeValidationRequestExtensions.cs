using AspNetValidation.Bodies;
using AspNetValidation.Endpoints;
using Microsoft.AspNetCore.Http;

namespace AspNetValidation;

/// <summary>Reading a request from inside a handler. A controller action that does so needs <see cref="WithValidationAttribute"/>.</summary>
public static class DeclarativeValidationRequestExtensions
{
    /// <summary>Binds and judges the body under the endpoint's options, and leaves the answer to the caller. <c>OrThrow()</c> gives the usual one.</summary>
    public static async ValueTask<Validated<T>> BindAsync<T>(this HttpRequest request)
    {
        ArgumentNullException.ThrowIfNull(request);
        var validated = ValidatedRequest.For(request.HttpContext);
        try
        {
            var (values, violations) = await BodyBinder.BindAsync(validated, validated.Plan.BodyOf(typeof(T)));
            return new(violations.Count == 0 ? (T?)values[0] : default, violations, isRequest: true);
        }
        catch (ViolationException refusal) when (refusal.IsRequest)
        {
            await validated.EndFilesAsync(keeps: false);
            return new(default, refusal.Violations, isRequest: true);
        }
    }
}
