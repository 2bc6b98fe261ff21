using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace AspNetValidation;

/// <summary>A refusal that is about to be written, for <see cref="DeclarativeValidationOptions.CustomizeProblem"/>.</summary>
public sealed class ViolationProblemContext
{
    /// <summary>The request that is refused.</summary>
    public required HttpContext HttpContext { get; init; }

    /// <summary>The document, with <c>errors</c> and <c>violations</c> among its extensions. Its status becomes the response's.</summary>
    public required ProblemDetails ProblemDetails { get; init; }

    /// <summary>What is wrong.</summary>
    public required IReadOnlyList<Violation> Violations { get; init; }
}
