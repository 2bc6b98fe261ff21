namespace AspNetValidation;

/// <summary>Trims an e-mail address and puts it in lower case. A quoted local part, and text that is no address, stay as they are.</summary>
public sealed class NormalizeEmailAttribute : SanitizerAttribute<string>
{
    private static readonly IsEmailAttribute Email = new();

    /// <summary>Whether the part before the <c>@</c> keeps its case.</summary>
    public bool KeepLocalCase { get; set; }

    /// <summary>Whether a <c>+tag</c> is removed.</summary>
    public bool RemoveTag { get; set; }

    /// <summary>Whether Gmail addresses lose their dots, and googlemail.com becomes gmail.com.</summary>
    public bool FoldGmail { get; set; }

    /// <inheritdoc/>
    public override string Sanitize(string value)
    {
        // Only ASCII gets past this, so that a look-alike such as the Kelvin sign cannot become somebody else's address.
        var address = value.Trim();
        if (!Email.IsValid(address))
        {
            return value;
        }

        var at = address.LastIndexOf('@');
        var (local, domain) = (address[..at], address[(at + 1)..].ToLowerInvariant());
        if (local[0] == '"')
        {
            return $"{local}@{domain}";
        }

        if (RemoveTag && local.IndexOf('+') is > 0 and var plus)
        {
            local = local[..plus].TrimEnd('.');
        }

        if (FoldGmail && domain is "gmail.com" or "googlemail.com")
        {
            (local, domain) = (local.Replace(".", "", StringComparison.Ordinal), "gmail.com");
        }

        return $"{(KeepLocalCase ? local : local.ToLowerInvariant())}@{domain}";
    }
}
