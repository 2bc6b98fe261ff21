using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using AspNetValidation.Binding;
using AspNetValidation.Contracts;
using AspNetValidation.Values;
using AspNetValidation.Walking;

namespace AspNetValidation;

/// <summary>The validator. It is safe to share between threads.</summary>
public sealed class DeclarativeValidator : IDeclarativeValidator
{
    private static readonly JsonSerializerOptions WebJson = new(JsonSerializerDefaults.Web);

    private readonly ValidationSettings _settings;
    private readonly IServiceProvider? _services;
    private readonly ContractCatalog _catalog;

    /// <summary>Makes a validator.</summary>
    /// <param name="settings">How to read and judge. They are copied.</param>
    /// <param name="json">Decides names and converters. The web defaults, with camel case, unless given.</param>
    /// <param name="services">What rules and sanitizers take their services from.</param>
    public DeclarativeValidator(ValidationSettings? settings = null, JsonSerializerOptions? json = null, IServiceProvider? services = null)
        : this(ContractCatalog.For(json ?? WebJson), settings?.Copy() ?? new(), services)
    {
    }

    internal DeclarativeValidator(ContractCatalog catalog, ValidationSettings settings, IServiceProvider? services) =>
        (_catalog, _settings, _services) = (catalog, settings, services);

    /// <summary>A validator with the default settings and no services.</summary>
    public static DeclarativeValidator Default { get; } = new();

    /// <inheritdoc/>
    public Validated<T> Validate<T>(T value)
    {
        var run = new ValidationRun(_settings, _services);
        new RuleWalker(_catalog.Plans, run).Walk(_catalog.RootFor(typeof(T)).Plan, value, null);
        return new(value, run.Violations);
    }

    /// <inheritdoc/>
    public bool IsValid<T>(T value) => Validate(value).IsValid;

    /// <inheritdoc/>
    public T Sanitize<T>(T value) =>
        (T)new SanitizerWalker(_catalog.Plans, _settings, _services).Clean(_catalog.RootFor(typeof(T)).Plan, value, TypeFacts.NameOf(typeof(T)))!;

    /// <inheritdoc/>
    public Validated<T> Parse<T>([StringSyntax(StringSyntaxAttribute.Json)] string json)
    {
        ArgumentNullException.ThrowIfNull(json);

        // As UTF-16, so that half a surrogate pair is an error and not U+FFFD.
        return Parse<T>(json.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? MemoryMarshal.AsBytes(("\uFEFF" + json.TrimStart('\uFEFF')).AsSpan()).ToArray()
            : Encoding.UTF8.GetBytes(json));
    }

    /// <inheritdoc/>
    public Validated<T> Parse<T>(ReadOnlyMemory<byte> json)
    {
        var run = new ValidationRun(_settings, _services);
        var root = _catalog.RootFor(typeof(T));
        var (value, gaps) = ValueReader.FromJson(root, json, null, run);
        value = Judge.CleanAndCheck(_catalog.Plans, root.Plan, value, gaps, run);
        return new(run.Count == 0 ? (T?)value : default, run.Violations);
    }
}
