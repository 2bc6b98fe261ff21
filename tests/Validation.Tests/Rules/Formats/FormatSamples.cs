namespace AspNetValidation.Tests.Rules.Formats;

public sealed class FormatSamples
{
    [IsEmail]
    public string? IsEmail { get; set; }

    [IsUrl]
    public string? IsUrl { get; set; }

    [IsUrl(Schemes = ["ftp"])]
    public string? Ftp { get; set; }

    [IsUri]
    public string? IsUri { get; set; }

    [IsHostname]
    public string? IsHostname { get; set; }

    [IsIp]
    public string? IsIp { get; set; }

    [IsIp(Version = 4)]
    public string? Ip4 { get; set; }

    [IsIp(Version = 6)]
    public string? Ip6 { get; set; }

    [IsMac]
    public string? IsMac { get; set; }

    [IsUuid]
    public string? IsUuid { get; set; }

    [IsUuid(Version = 4)]
    public string? Uuid4 { get; set; }

    [IsObjectId]
    public string? IsObjectId { get; set; }

    [IsHex]
    public string? IsHex { get; set; }

    [IsHexColor]
    public string? IsHexColor { get; set; }

    [IsBase64]
    public string? IsBase64 { get; set; }

    [IsBase64(UrlSafe = true)]
    public string? UrlBase64 { get; set; }

    [IsJson]
    public string? IsJson { get; set; }

    [IsJwt]
    public string? IsJwt { get; set; }

    [IsSemVer]
    public string? IsSemVer { get; set; }

    [IsInteger]
    public string? IsInteger { get; set; }

    [IsDecimal]
    public string? IsDecimal { get; set; }

    [IsFloat]
    public string? IsFloat { get; set; }

    [IsDate]
    public string? IsDate { get; set; }

    [IsDate(Format = "dd/MM/yyyy")]
    public string? DayFirst { get; set; }

    [IsTime]
    public string? IsTime { get; set; }

    [IsDateTime]
    public string? IsDateTime { get; set; }

    [IsDuration]
    public string? IsDuration { get; set; }

    [IsIso8601]
    public string? IsIso8601 { get; set; }
}
