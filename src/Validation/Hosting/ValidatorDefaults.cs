using System.Text.Json;

namespace AspNetValidation.Hosting;

/// <summary>What a host with options of its own gives the validator to start from.</summary>
internal sealed record ValidatorDefaults(ValidationSettings Settings, JsonSerializerOptions Json);
