namespace AspNetValidation.Generators.Emitting;

/// <summary>The code for one type. It is only text, so the compiler can cache it.</summary>
/// <param name="Type">The type's name in code.</param>
/// <param name="Body">The members of its class: <c>Schema()</c>, <c>Check</c> and the rules.</param>
/// <param name="HasCheck">Whether there is a straight-line check.</param>
/// <param name="IsStandIn">Whether to use it only when there is no better: the compiler sees less of another assembly's type than reflection does.</param>
/// <param name="IsEmpty">Whether it only notes that the type has no rules.</param>
internal sealed record SchemaSource(string Type, string Body, bool HasCheck, bool IsStandIn, bool IsEmpty = false);
