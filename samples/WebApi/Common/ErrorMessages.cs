namespace WebApi.Common;

/// <summary>Names the translations in <c>ErrorMessages.de.resx</c>.</summary>
public sealed class ErrorMessages;
