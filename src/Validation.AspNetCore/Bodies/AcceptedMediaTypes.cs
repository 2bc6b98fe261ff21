using System.Text;
using AspNetValidation.Conversion;
using AspNetValidation.Files;
using AspNetValidation.Intake;
using AspNetValidation.Schemas;
using AspNetValidation.Violations;
using Microsoft.Net.Http.Headers;

namespace AspNetValidation.Bodies;

/// <summary>The media types that an endpoint takes.</summary>
internal sealed class AcceptedMediaTypes
{
    public const string Json = "application/json";
    public const string UrlEncoded = "application/x-www-form-urlencoded";
    public const string Multipart = "multipart/form-data";

    private static readonly Fault Compressed = new(
        "unsupportedMediaType", "The body has a Content-Encoding that this server does not decode. Send it uncompressed.", Kind: ViolationKind.Unsupported);

    private readonly bool _takesJson;

    public AcceptedMediaTypes(IList<string> narrowed, bool onlyMultipart, string place)
    {
        string[] readable = onlyMultipart ? [Multipart] : [Json, UrlEncoded, Multipart];
        IEnumerable<string> Covered(string pattern) => FormatOf(pattern) == BodyFormat.Json ? [pattern] : readable.Where(type => MediaTypeText.Covers(pattern, type));
        if (narrowed.FirstOrDefault(pattern => !MediaTypeText.IsWellFormed(pattern, allowsWildcard: true) || (!onlyMultipart && !Covered(pattern).Any())) is { } odd)
        {
            throw SetupMistake.At(place, $"MediaTypes names '{odd}', which nothing can read. Choose from {string.Join(", ", readable)}.");
        }

        Accepted = narrowed.Count == 0 ? readable : [.. narrowed.SelectMany(Covered).Select(type => type.ToLowerInvariant()).Distinct()];
        _takesJson = Accepted.Contains(Json);
        Unsupported = UnsupportedBy(Accepted);
    }

    public string[] Accepted { get; }

    public Fault Unsupported { get; }

    public static Fault UnsupportedBy(params string[] accepted) =>
        new("unsupportedMediaType", "The Content-Type must be one of: {accepted}.", Fault.ArgumentsOf(("accepted", accepted)), ViolationKind.Unsupported);

    public static BodyFormat? FormatOf(ReadOnlySpan<char> mediaType) =>
        mediaType.Equals(Json, StringComparison.OrdinalIgnoreCase) || mediaType.EndsWith("+json", StringComparison.OrdinalIgnoreCase) ? BodyFormat.Json
        : mediaType.Equals(UrlEncoded, StringComparison.OrdinalIgnoreCase) ? BodyFormat.UrlEncoded
        : mediaType.Equals(Multipart, StringComparison.OrdinalIgnoreCase) ? BodyFormat.Multipart
        : null;

    public static ReadOnlySpan<char> WithoutParameters(ReadOnlySpan<char> contentType) => (contentType.IndexOf(';') is >= 0 and var end ? contentType[..end] : contentType).Trim();

    /// <summary>Tells how to read the request's body, or throws the refusal.</summary>
    public (BodyFormat Format, Encoding? Charset) Admit(RequestIntake intake)
    {
        var request = intake.Context.Request;
        var contentType = request.ContentType;
        var mediaType = WithoutParameters(contentType);
        if (FormatOf(mediaType) is not { } format || !((format == BodyFormat.Json && _takesJson) || Lists(mediaType)))
        {
            throw intake.Refuse(Unsupported);
        }

        // The decompression middleware removes this header when it decodes the body.
        if (request.Headers.ContentEncoding is { Count: > 0 } coding && !"identity".Equals(coding, StringComparison.OrdinalIgnoreCase))
        {
            throw intake.Refuse(Compressed);
        }

        return (format, CharsetOf(contentType!, intake));
    }

    private static Encoding? CharsetOf(string contentType, RequestIntake intake) =>
        !contentType.Contains("charset", StringComparison.OrdinalIgnoreCase) ? null
        : contentType.EndsWith("; charset=utf-8", StringComparison.OrdinalIgnoreCase) ? Charsets.Default
        : !MediaTypeHeaderValue.TryParse(contentType, out var parsed) ? throw intake.Refuse(Charsets.Unknown)
        : HeaderUtilities.RemoveQuotes(parsed.Charset).Value is { Length: > 0 } label ? Charsets.Find(label) ?? throw intake.Refuse(Charsets.Unknown)
        : null;

    private bool Lists(ReadOnlySpan<char> mediaType)
    {
        foreach (var accepted in Accepted)
        {
            if (MediaTypeText.Covers(accepted, mediaType))
            {
                return true;
            }
        }

        return false;
    }
}
