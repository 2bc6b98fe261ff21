namespace AspNetValidation;

/// <summary>Switches rules off for a handler, action or controller. Binding errors and limits still apply.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class WithoutValidationAttribute : Attribute;
