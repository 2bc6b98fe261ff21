namespace AspNetValidation.Generators.Discovery;

/// <summary>How a type appears in the source, which decides what it gets when it has no rules.</summary>
internal enum TypeUse
{
    /// <summary>It is only declared, and gets nothing.</summary>
    Declared,

    /// <summary>A handler takes it. It is noted as having no rules, so that an application without reflection need not wonder.</summary>
    Parameter,

    /// <summary>It is given to the library, and gets a schema all the same.</summary>
    Judged,
}
