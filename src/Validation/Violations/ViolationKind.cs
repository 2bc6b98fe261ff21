namespace AspNetValidation.Violations;

/// <summary>Why input is refused. Over HTTP this picks the status; a later kind outranks an earlier one.</summary>
internal enum ViolationKind
{
    Invalid,
    Unreadable,
    TimedOut,
    TooLarge,
    Unsupported,
    Forbidden,
}
